// In a graph with hubs nearly all vertices are a few hops apart, so a drawing that is true to distances is a disc. This one
// is true to neighbourhoods instead: edges pull, random pairs push, and tight groups come apart (Noack's LinLog, with sampled pairs).
import { Random } from '../graph/random';
import { alignTo, straighten } from './align';
import type { Component } from './components';
import { pivotMds } from './pivot-mds';
import { choosePivots } from './pivots';
import { boxOf, knownCount, longerSide, type Points, scale, translate } from './points';

/** A graph has hubs if the far end of an edge has so many neighbours on average, and so many times as many as a vertex has. */
const HUB_DEGREE = 10;
const HUB_RATIO = 1.25;
/** Fewer vertices than this can be told apart in any drawing. */
const FEWEST_VERTICES = 100;
const PIVOTS = 30;
/** Each edge pulls once in a round. The rounds share a budget of pulls. */
const PULLS = 2_500_000;
const [FEWEST_ROUNDS, MOST_ROUNDS] = [12, 400];
/** A pull is as strong at any distance, and a push fades with it. */
const [PULL, PUSH] = [0.5, 0.2];
const LONGEST_MOVE = 3;
/** The side of the first drawing, in the distance below which a pull weakens. */
const FIRST_SIDE = 12;
/** How far each vertex is moved towards a drawing of even density. Without it a group would shrink to a dot. */
const EVENNESS = 0.5;
/** The side of the drawing, for each vertex along it. */
const ROOM = 1.25;
/** Vertices further out than so many mean distances from the middle are drawn in noticeably. */
const STRAGGLING = 1.5;

export function hasHubs({ vertices, start }: Component): boolean {
  const size = vertices.length;
  const arcs = start[size] - start[0];
  let squares = 0;
  for (let v = 0; v < size; v++) squares += (start[v + 1] - start[v]) ** 2;
  return size >= FEWEST_VERTICES && squares / arcs >= Math.max(HUB_DEGREE, (HUB_RATIO * arcs) / size);
}

/** A drawing with about a unit of area for each vertex, turned to resemble `previous`. */
export function byCommunities(component: Component, previous: Points): Points {
  const size = component.vertices.length;
  const random = new Random(0);
  const points = pivotMds(choosePivots(component, Math.min(size, PIVOTS), random), random);
  scale(points, FIRST_SIDE / (longerSide(boxOf(points)) || 1));
  for (let v = 0; v < size; v++) {
    points.x[v] += 0.1 * random.fraction();
    points.y[v] += 0.1 * random.fraction();
  }
  embed(component, points, random);
  gatherIn(points);
  evenOut(component, points);
  scale(points, (ROOM * Math.sqrt(size)) / longerSide(boxOf(points)));
  if (knownCount(previous) >= 2) alignTo(points, previous);
  else straighten(points);
  return points;
}

function embed({ start, neighbour }: Component, { x, y }: Points, random: Random): void {
  const size = x.length;
  const rounds = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, Math.round(PULLS / (start[size] - start[0]))));
  const held = (move: number): number => Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, move));
  // A hub that was pushed for each of its edges would take its group to the rim.
  const pushes = x.map((_, v) => 4 * (start[v + 1] - start[v]) ** 0.25);
  for (let round = 0; round < rounds; round++) {
    const rate = (1 - round / rounds) ** 1.5;
    for (let v = 0; v < size; v++) {
      let [ownX, ownY] = [x[v], y[v]];
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const u = neighbour[arc];
        const dx = x[u] - ownX;
        const dy = y[u] - ownY;
        const pull = (PULL * rate) / Math.sqrt(1 + dx * dx + dy * dy);
        ownX += pull * dx;
        ownY += pull * dy;
        x[u] -= pull * dx;
        y[u] -= pull * dy;
      }
      for (let push = pushes[v]; push > 0; push--) {
        const other = random.below(size);
        const awayX = ownX - x[other];
        const awayY = ownY - y[other];
        const square = awayX * awayX + awayY * awayY;
        const force = other === v ? 0 : PUSH / (0.01 + square);
        ownX += rate * held(force * awayX);
        ownY += rate * held(force * awayY);
      }
      x[v] = ownX;
      y[v] = ownY;
    }
  }
}

/** Draws stragglers in, so that all lies within a distance of 1 from the origin. */
function gatherIn({ x, y }: Points): void {
  const mean = (values: Float64Array): number => values.reduce((sum, value) => sum + value) / values.length;
  translate({ x, y }, -mean(x), -mean(y));
  const radius = x.map((across, v) => Math.hypot(across, y[v]));
  const reach = STRAGGLING * mean(radius);
  radius.forEach((own, v) => {
    const factor = own > 0 ? Math.tanh(own / reach) / own : 0;
    x[v] *= factor;
    y[v] *= factor;
  });
}

/** Halves the edges' ends and a disc again and again, which gives each vertex room for its edges, in the same order. */
function evenOut({ start }: Component, { x, y }: Points): void {
  const room = x.map((_, v) => start[v + 1] - start[v]);
  const place = (vertices: Int32Array, left: number, right: number, low: number, high: number): void => {
    if (vertices.length === 1) {
      const [v] = vertices;
      const [across, up] = [(left + right) / 2, (low + high) / 2];
      // The square from −1 to 1, pressed into a disc.
      x[v] += EVENNESS * (across * Math.sqrt(1 - up ** 2 / 2) - x[v]);
      y[v] += EVENNESS * (up * Math.sqrt(1 - across ** 2 / 2) - y[v]);
      return;
    }
    const isWide = right - left >= high - low;
    const along = isWide ? x : y;
    vertices.sort((a, b) => along[a] - along[b]);
    const total = vertices.reduce((sum, v) => sum + room[v], 0);
    let [half, before] = [1, room[vertices[0]]];
    while (half < vertices.length - 1 && 2 * before < total) before += room[vertices[half++]];
    const [middleX, middleY] = [
      left + ((right - left) * before) / total,
      low + ((high - low) * before) / total,
    ];
    place(vertices.subarray(0, half), left, isWide ? middleX : right, low, isWide ? high : middleY);
    place(vertices.subarray(half), isWide ? middleX : left, right, isWide ? low : middleY, high);
  };
  place(Int32Array.from(x.keys()), -1, 1, -1, 1);
}
