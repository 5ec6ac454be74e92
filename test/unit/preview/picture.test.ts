import assert from 'node:assert/strict';
import { lookOf } from '../../../src/figure/batches';
import { flagged } from '../../../src/graph/subgraph';
import { graphOfScene } from '../../../src/preview/named-graph';
import { describeItem } from '../../../src/preview/picture/item';
import { itemAt } from '../../../src/preview/picture/picking';
import { drawingOf, pictureOf } from '../../../src/preview/picture/picture';
import { project } from '../../../src/preview/picture/projection';
import { traceNearPart } from '../../../src/preview/picture/renderer';
import { solutionSubset } from '../../../src/preview/picture/subset';
import { Walker } from '../../../src/preview/picture/walking';

// The path a b c d e f along the x axis, g above b, and h alone below a.
const graph = graphOfScene({
  id: '',
  names: [...'abcdefgh'],
  source: [0, 1, 2, 3, 4, 1],
  target: [1, 2, 3, 4, 5, 6],
  weight: [1, 2, 4, 8, 16, 32],
  constraint: [1, 0, 0, 0, 2, 0],
  positions: [],
  bends: [],
});
const points = { x: Float64Array.of(0, 1, 2, 3, 4, 5, 1, 0), y: Float64Array.of(0, 0, 0, 0, 0, 0, 1, -1) };
const solved = (edges: number[], figures = {}) =>
  pictureOf(drawingOf(graph, points), { chosen: edges.map((site) => ({ site })), ...figures } as never);
const picture = solved([0]);
const camera = { x: 0, y: 0, zoom: 100 };

describe('picking in the picture', () => {
  it('finds an edge, a vertex over its edges, or nothing', () => {
    assert.deepEqual(itemAt({ picture, camera }, 150, 4), { edge: 1 });
    assert.deepEqual(itemAt({ picture, camera }, 103, 0), { vertex: 1 });
    assert.deepEqual(itemAt({ picture, camera }, 100, -50), { edge: 5 });
    assert.equal(itemAt({ picture, camera }, 150, 8), undefined);
    assert.equal(itemAt({ picture, camera }, 520, 0), undefined);
  });

  it('prefers a chosen edge from far out, and still finds a lone vertex', () => {
    const far = { ...camera, zoom: 10 };
    assert.deepEqual(itemAt({ picture, camera: far }, 12, 0), { edge: 0 });
    assert.deepEqual(itemAt({ picture, camera: far }, 0, 10), { vertex: 7 });
  });

  it('does not find what is hidden', () => {
    assert.deepEqual(itemAt({ picture, camera }, 350, 0), { edge: 3 });
    assert.equal(itemAt({ picture, camera, subset: solutionSubset(picture) }, 350, 0), undefined);
  });
});

describe('an item in words', () => {
  it("has an edge's ends, weight, role and constraint", () => {
    assert.deepEqual(describeItem(picture, { edge: 4 }), ['e — f', 'weight 16, undominated, forbidden']);
    assert.deepEqual(describeItem(picture, { vertex: 1 }), ['b', 'vertex with 3 edges in the picture']);
  });

  it("says what a chosen edge dominates, within a cover's radius", () => {
    assert.equal(describeItem(picture, { edge: 0 })[2], 'dominates 3 edges of weight 35');
    assert.equal(
      describeItem(solved([0], { radius: 2 }), { edge: 0 })[2],
      'dominates 4 edges of weight 39 within radius 2',
    );
  });
});

describe('only the solution and its neighbours', () => {
  it('keeps what is dominated, and the edges of a solution to compare', () => {
    assert.deepEqual(flagged(solutionSubset(picture)!.edges), [0, 1, 5]);
    assert.deepEqual(solutionSubset(picture)!.box, { minX: 0, minY: 0, maxX: 2, maxY: 1 });
    assert.deepEqual(flagged(solutionSubset(solved([0], { radius: 2 }))!.edges), [0, 1, 2, 5]);
    assert.deepEqual(flagged(solutionSubset(picture, new Set([4]))!.edges), [0, 1, 4, 5]);
    assert.equal(solutionSubset(solved([])), undefined);
  });

  it('is all that is projected, into the arrays of the frame before', () => {
    const frame = { picture, camera, viewport: { width: 2000, height: 400 }, palette: {} as never };
    const whole = project(frame);
    const part = project({ ...frame, subset: solutionSubset(picture) }, whole);
    assert.equal(whole.edges.length, 6);
    assert.deepEqual([part.edges, part.vertices].map(String), ['0,1,5', '0,1,2,6']);
    assert.equal(part.x, whole.x);
  });
});

describe('comparing two solutions in the picture', () => {
  it('tells the edges of both from those of either', () => {
    const frame = { ...solved([0, 2]), other: new Set([0, 3]) };
    const looks = [0, 1, 2, 3, 4].map((edge) => lookOf(frame, edge));
    assert.deepEqual(looks, ['chosen', 'dominated', 'onlyHere', 'onlyThere', 'undominated']);
  });
});

describe('walking the picture by keyboard', () => {
  const walk = (steps: Parameters<Walker['step']>[2][], ground = { picture, camera } as never) => {
    const walker = new Walker();
    let item;
    return steps.map((step) =>
      Object.entries((item = walker.step(ground, item, step)) ?? {})
        .flat()
        .join(' '),
    );
  };
  const right = { right: 1, up: 0 };

  it('starts in the middle, and follows the arrows', () => {
    const up = { right: 0, up: 1 };
    const expected = ['vertex 0', 'edge 0', 'vertex 1', 'edge 5', 'vertex 6', ''];
    assert.deepEqual(walk([right, right, right, up, up, up]), expected);
  });

  it('reaches every edge of a vertex', () => {
    const around = { through: 'around', by: 1 } as const;
    const edges = walk([right, right, right, around, around, around, around]).slice(3);
    assert.deepEqual(edges, ['edge 0', 'edge 1', 'edge 5', 'edge 0']);
  });

  it('goes round the chosen edges, and skips what is hidden', () => {
    const back = { through: 'chosen', by: -1 } as const;
    const two = { picture: solved([1, 3]), camera } as never;
    assert.deepEqual(walk([back, back, back], two), ['edge 3', 'edge 1', 'edge 3']);
    const next = { through: 'edges', by: 1 } as const;
    const part = { picture, camera, subset: solutionSubset(picture) } as never;
    assert.deepEqual(walk([next, next, next], part), ['edge 0', 'edge 1', 'edge 5']);
  });
});

describe('a line that reaches far out of view', () => {
  const traced = (...ends: [number, number, number, number]) => {
    const lines: number[][] = [];
    traceNearPart((...line) => lines.push(line.map(Math.round)), ...ends);
    return lines;
  };

  it('is cut short in the same direction, or dropped', () => {
    assert.deepEqual(traced(2e40, 1e40, 0, 0), [[0, 0, 20_000, 10_000]]);
    assert.deepEqual(traced(-1e6, 5, 1e6, 5), [[-20_000, 5, 20_000, 5]]);
    assert.deepEqual(traced(1e6, 0, 1e6, 9), []);
  });
});
