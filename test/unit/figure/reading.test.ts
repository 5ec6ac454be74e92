// What makes a figure readable: its labels, its strokes and, for hubs, its layout.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { batchesOf } from '../../../src/figure/batches';
import { placeLabels } from '../../../src/figure/labels';
import { textWidth } from '../../../src/figure/lettering';
import { PAPER } from '../../../src/figure/shapes';
import { figureSvg } from '../../../src/figure/svg';
import { legible } from '../../../src/figure/tints';
import { pageView } from '../../../src/figure/view';
import { rolesWithin } from '../../../src/graph/watching';
import { gridGraph, randomGraph } from '../../../src/graph/generators';
import { Random } from '../../../src/graph/random';
import { layOut } from '../../../src/layout/layout';
import { distanceBetween } from '../../../src/layout/points';
import { graphFromRows } from '../../support/made-graphs';
import { check } from '../../support/small-graphs';

function viewOf(bare, chosen: number[], showsWeight = false) {
  const graph = {
    ...bare,
    names: Array.from({ length: bare.vertexCount }, (_, v) => `${'Station'.slice(0, 1 + (v % 7))}${v}`),
  };
  return pageView({ graph, ...rolesWithin(graph, chosen, {}), showsWeight }, layOut(graph));
}
const widthOf = (batches, edge: number) =>
  batches.find(({ edges }) => edges.includes(edge)).strokes.at(-1).width;

describe('a readable figure', () => {
  it('has no name nearer another vertex than its own', () => {
    let names = 0;
    check(fc.tuple(fc.integer({ min: 8, max: 70 }), fc.nat()), 40, ([size, seed]) => {
      const view = viewOf(randomGraph(size, 2 * size, seed), [0, 1]);
      for (const { kind, text, x, y } of placeLabels(view, textWidth)) {
        if (kind !== 'name' && kind !== 'chosenName') continue;
        const distances = Array.from(view.x, (_, v) => Math.hypot(view.x[v] - x, view.y[v] - y));
        assert.equal(view.graph.names[distances.indexOf(Math.min(...distances))], text);
        names++;
      }
    });
    assert.ok(names > 1000, `only ${names} names`);
  });

  it('names the ends of a few chosen edges from afar, and slims many', () => {
    const grid = gridGraph(130, 130);
    const [few, many] = [[5000, 20_000], Array.from({ length: 3000 }, (_, i) => 11 * i)].map((chosen) =>
      viewOf(grid, chosen),
    );
    assert.deepEqual(
      [few, many].map((view) => placeLabels(view, textWidth).length),
      [4, 0],
    );
    assert.ok(widthOf(batchesOf(many, PAPER).thick, 11) < 0.35 * many.spacing);
    assert.ok(widthOf(batchesOf(few, PAPER).thick, 5000) > 3);
  });

  it('draws a weight of 60 far thicker than one of 2, if asked', () => {
    const path = graphFromRows(3, [
      [0, 1, 60],
      [1, 2, 2],
    ]);
    const ratios = [true, false].map((on) => {
      const { thin } = batchesOf(viewOf(path, [], on), PAPER);
      return widthOf(thin, 0) / widthOf(thin, 1);
    });
    assert.ok(ratios[0] > 3 && ratios[1] === 1);
  });

  it("lets a solution replace a file's own colours, and keeps it apart from an attribute's", () => {
    const view = viewOf(gridGraph(3, 3), [0]);
    const colouring = { swatches: [{ colour: '#ff0000' }], edges: view.edges.map(() => 0) };
    const looks = (some) => {
      const { thin, thick } = batchesOf({ ...view, ...some }, PAPER);
      return Object.fromEntries([...thin, ...thick].map(({ look, strokes }) => [look, strokes.at(-1)!]));
    };
    assert.equal(looks({ style: { colouring }, roles: undefined }).plain.colour, '#ff0000');
    assert.deepEqual(looks({ style: { colouring } }), looks({}));
    const { chosen, dominated, undominated } = looks({
      style: { colouring: { ...colouring, attribute: 'age' } },
    });
    assert.deepEqual(
      [chosen, dominated.colour, undominated.colour],
      [looks({}).chosen, '#ff0000', '#ff0000'],
    );
    assert.ok(chosen.width > 1.5 * dominated.width && undominated.dash && !dominated.dash);
  });

  it('changes only the colours that the background would hide', () => {
    const changed = (background) =>
      ['#000000', '#0000ff', '#ff0000', '#ffff00', '#ffffff'].filter(
        (one) => legible(one, background) !== one,
      );
    assert.deepEqual(changed('#ffffff'), ['#ffff00', '#ffffff']);
    assert.deepEqual(changed('rgba(31, 31, 31, 1)'), ['#000000', '#0000ff']);
  });

  it('shows a comparison, also in an excerpt', () => {
    const { graph, x, y, roles } = viewOf(gridGraph(4, 4), [9, 20]);
    for (const shown of [undefined, [9, 14, 20]]) {
      const svg = figureSvg({ graph, points: { x, y }, roles, other: new Set([9, 14]), shown });
      for (const part of ['class="chosen"', 'class="onlyHere"', 'class="onlyThere"', '>only in the other<'])
        assert.ok(svg.includes(part), part);
    }
  });

  it('opens the communities of a dense graph further than a drawing by distances does', () => {
    const random = new Random(1);
    const [size, groupOf] = [240, (v) => v % 6];
    const pairs = [...Array(size).keys()].flatMap((u) => [...Array(u).keys()].map((v) => [u, v] as const));
    const graph = graphFromRows(
      size,
      pairs.filter(
        ([u, v]) => random.fraction() < (groupOf(u) === groupOf(v) ? (u < 30 || v < 30 ? 0.9 : 0.1) : 0.02),
      ),
    );
    const [auto, distances] = (['auto', 'distances'] as const).map((kind) => {
      const points = layOut(graph, { kind });
      const mean = (some) =>
        some.reduce((sum, [u, v]) => sum + distanceBetween(points, u, v), 0) / some.length;
      return mean(pairs.filter(([u, v]) => groupOf(u) === groupOf(v))) / mean(pairs);
    });
    assert.ok(auto < 0.5 && auto < 0.8 * distances, `${auto} against ${distances}`);
  });
});
