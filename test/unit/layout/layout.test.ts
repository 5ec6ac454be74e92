import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Graph } from '../../../src/graph/graph';
import { splitIntoComponents } from '../../../src/layout/components';
import { layOut } from '../../../src/layout/layout';
import { boxOf, distanceBetween, makePoints, pick, type Points, rotate } from '../../../src/layout/points';
import { type EdgeRow, graphFromRows } from '../../support/made-graphs';
import { SEED } from '../../support/seed';

const range = (count: number) => [...Array(count).keys()];

function gridRows(columns: number, rows: number) {
  return range(columns * rows).flatMap((v) => [
    ...(v % columns > 0 ? [[v - 1, v] as EdgeRow] : []),
    ...(v >= columns ? [[v - columns, v] as EdgeRow] : []),
  ]);
}

function edgeLengths(graph: Graph, points: Points) {
  return range(graph.edgeCount).map((e) => distanceBetween(points, graph.source[e], graph.target[e]));
}

function assertBetween(values: number[], low: number, high: number) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  assert.ok(least >= low && most <= high, `${least} to ${most} is not within ${low} to ${high}`);
}

function pinsAt(count: number, places: [vertex: number, x: number, y: number][]) {
  const pins = makePoints(count, NaN);
  for (const [v, x, y] of places) [pins.x[v], pins.y[v]] = [x, y];
  return pins;
}

const anyGraph = fc.integer({ min: 1, max: 30 }).chain((count) =>
  fc
    .uniqueArray(fc.tuple(fc.nat(count - 1), fc.nat(count - 1)), {
      maxLength: 40,
      size: 'max',
      selector: String,
    })
    .map((pairs) =>
      graphFromRows(
        count,
        pairs.filter(([u, v]) => u < v),
      ),
    ),
);

describe('layout', () => {
  for (const [columns, rows] of [
    [6, 4],
    [50, 30],
  ]) {
    it(`draws a ${columns} by ${rows} grid level, evenly and without a fold`, () => {
      const graph = graphFromRows(columns * rows, gridRows(columns, rows));
      const points = layOut(graph);
      const { x, y } = points;
      const turns = range(columns * (rows - 1))
        .filter((v) => v % columns < columns - 1)
        .map((v) =>
          Math.sign(
            (x[v + 1] - x[v]) * (y[v + columns] - y[v]) - (y[v + 1] - y[v]) * (x[v + columns] - x[v]),
          ),
        );
      assert.equal(new Set(turns).size, 1);
      assertBetween(edgeLengths(graph, points), 0.7, 1.6);
      assertBetween([(y[columns - 1] - y[0]) / columns], -0.08, 0.08);
    });
  }

  it('draws a cycle as a circle', () => {
    const points = layOut(
      graphFromRows(
        40,
        range(40).map((v) => [v, (v + 1) % 40]),
      ),
    );
    const diameters = range(20).map((v) => distanceBetween(points, v, v + 20));
    assertBetween(diameters, diameters[0] * 0.95, diameters[0] * 1.05);
  });

  it('draws a long path straight', () => {
    const points = layOut(
      graphFromRows(
        2000,
        range(1999).map((v) => [v, v + 1]),
      ),
    );
    assertBetween([distanceBetween(points, 0, 1999)], 1950, 2050);
  });

  it('keeps the leaves of a star apart', () => {
    const points = layOut(
      graphFromRows(
        21,
        range(20).map((v) => [v, 20]),
      ),
    );
    assertBetween(
      range(21).flatMap((v) => range(v).map((u) => distanceBetween(points, u, v))),
      0.35,
      4,
    );
  });

  it('takes weights as lengths where they describe a map', () => {
    // A brick wall whose bricks grow tenfold towards one corner.
    const side = 24;
    const map = makePoints(side * side);
    for (const v of range(side * side)) {
      const [radius, angle] = [1.1 ** (v % side), 0.1 * Math.floor(v / side)];
      [map.x[v], map.y[v]] = [radius * Math.cos(angle), radius * Math.sin(angle)];
    }
    const rows = gridRows(side, side)
      .filter(([u, v]) => v === u + 1 || (u + Math.floor(u / side)) % 2 === 0)
      .map(([u, v]): EdgeRow => [u, v, distanceBetween(map, u, v)]);
    const graph = graphFromRows(side * side, rows);
    const points = layOut(graph, { weight: graph.weight });
    const arc = (ring: number) => distanceBetween(points, ring, ring + 10 * side);
    assertBetween([arc(side - 2) / arc(2)], 4, 9);
  });

  it('does not let weights dent a grid', () => {
    const graph = graphFromRows(400, gridRows(20, 20));
    const weight = graph.weight.map((_, e) => 1 + ((e * e) % 17));
    assert.deepEqual(layOut(graph, { weight }), layOut(graph));
  });

  it('accepts a graph without vertices', () => {
    assert.deepEqual(layOut(graphFromRows(0, [])), makePoints(0));
  });

  it('draws a graph the same way each time', () => {
    const graph = graphFromRows(25, gridRows(5, 5));
    assert.deepEqual(layOut(graph), layOut(graph));
  });

  it('gives each component a box of its own', () => {
    const check = (graph: Graph) => {
      const points = layOut(graph);
      assert.ok([...points.x, ...points.y].every(Number.isFinite));
      const boxes = splitIntoComponents(graph).map(({ vertices }) => boxOf(pick(points, vertices)));
      for (const [i, a] of boxes.entries()) {
        for (const b of boxes.slice(0, i)) {
          assert.ok(Math.max(a.minX - b.maxX, b.minX - a.maxX, a.minY - b.maxY, b.minY - a.maxY) > 0.99);
        }
      }
    };
    fc.assert(fc.property(anyGraph, check), { seed: SEED, numRuns: 150 });
  });

  it('puts pinned vertices exactly in their places, and the others somewhere', () => {
    const coordinate = fc.oneof(fc.nat(2), fc.double({ min: -1e70, max: 1e70, noNaN: true }));
    const anyPlaces = fc.array(fc.tuple(fc.nat(29), coordinate, coordinate), { maxLength: 30 });
    fc.assert(
      fc.property(anyGraph, anyPlaces, (graph, places) => {
        const count = graph.vertexCount;
        const pins = pinsAt(
          count,
          places.map(([v, x, y]) => [v % count, x, y]),
        );
        const pinned = places.map(([v]) => v % count);
        for (const previous of [undefined, layOut(graph, { pins })]) {
          const points = layOut(graph, { pins, previous });
          assert.deepEqual(pick(points, pinned), pick(pins, pinned));
          assert.ok([...points.x, ...points.y].every(Number.isFinite));
        }
      }),
      { seed: SEED, numRuns: 400 },
    );
  });

  it('draws free vertices and free components at the scale of the pins', () => {
    const graph = graphFromRows(27, [...gridRows(5, 5), [25, 26]]);
    const pins = pinsAt(27, [
      [0, 0, 0],
      [4, 400, 0],
      [20, 0, 400],
      [24, 400, 400],
    ]);
    const points = layOut(graph, { pins });
    assertBetween([points.x[12], points.y[12]], 190, 210);
    assertBetween(edgeLengths(graph, points), 70, 130);
    assertBetween([points.x[25], points.x[26]], 410, 700);
  });

  for (const side of [5, 20]) {
    it(`moves a ${side} by ${side} grid little when an edge is added`, () => {
      const count = side * side;
      const before = layOut(graphFromRows(count, gridRows(side, side)));
      rotate(before, 1);
      const edited = graphFromRows(count + 1, [...gridRows(side, side), [2, count]]);
      const after = layOut(edited, { previous: pick(before, [...range(count), -1]) });
      assertBetween(
        range(count).map((v) => Math.hypot(after.x[v] - before.x[v], after.y[v] - before.y[v])),
        0,
        0.6,
      );
    });
  }
});
