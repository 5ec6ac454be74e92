import type { Random } from '../graph/random';
import type { Component } from './components';
import type { Pivots } from './pivots';
import { distanceBetween, isKnown, scale, type Points } from './points';

/*
 * Stress is the sum of weight * (drawn distance - graph distance)² over pairs of vertices. The sparse form
 * keeps the edges, of weight 1, and the pairs with a pivot; when every vertex is a pivot it is the whole sum.
 */

/** Added to a drawn distance, so that two vertices in one place divide nothing by zero. */
const TINY = 1e-9;
/** Stepping past the best place for a vertex (over-relaxation) saves about half of the sweeps. */
const OVERSHOOT = 1.6;
/** A sweep in which no vertex moves this many edge lengths is the last. */
const SETTLED = 0.002;

export function stressOf({ start, neighbour, length }: Component, pivots: Pivots, points: Points): number {
  const count = pivots.vertex.length;
  let sum = 0;
  for (let v = 0; v < points.x.length; v++) {
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      sum += (distanceBetween(points, v, neighbour[arc]) - (length?.[arc] ?? 1)) ** 2;
    }
    for (let p = 0, pair = v * count; p < count; p++, pair++) {
      sum +=
        pivots.weight[pair] * (distanceBetween(points, v, pivots.vertex[p]) - pivots.distance[pair]) ** 2;
    }
  }
  return sum;
}

/** Scales a drawing so that its distances from the first pivot add up to those in the graph. */
export function scaleToGraph(pivots: Pivots, points: Points): void {
  let drawn = 0;
  let wanted = 0;
  for (let v = 0; v < points.x.length; v++) {
    drawn += distanceBetween(points, v, pivots.vertex[0]);
    wanted += pivots.distance[v * pivots.vertex.length];
  }
  if (drawn > 0) scale(points, wanted / drawn);
}

/** Lowers the stress by moving one vertex at a time towards where its pairs, on average, want it. */
export function relax(
  component: Component,
  pivots: Pivots,
  points: Points,
  sweeps: number,
  pins?: Points,
): void {
  const { start, neighbour, length } = component;
  const { vertex: pivotVertex, distance, weight } = pivots;
  const { x, y } = points;
  const count = pivotVertex.length;
  for (let sweep = 0, longestMove = Infinity; sweep < sweeps && longestMove > SETTLED; sweep++) {
    longestMove = 0;
    for (let v = 0; v < x.length; v++) {
      if (pins && isKnown(pins, v)) continue;
      const ownX = x[v];
      const ownY = y[v];
      let pullX = 0;
      let pullY = 0;
      let totalWeight = start[v + 1] - start[v];
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const dx = x[neighbour[arc]] - ownX;
        const dy = y[neighbour[arc]] - ownY;
        const pull = 1 - (length ? length[arc] : 1) / (Math.sqrt(dx * dx + dy * dy) + TINY);
        pullX += pull * dx;
        pullY += pull * dy;
      }
      for (let p = 0, pair = v * count; p < count; p++, pair++) {
        const dx = x[pivotVertex[p]] - ownX;
        const dy = y[pivotVertex[p]] - ownY;
        const pull = weight[pair] * (1 - distance[pair] / (Math.sqrt(dx * dx + dy * dy) + TINY));
        pullX += pull * dx;
        pullY += pull * dy;
        totalWeight += weight[pair];
      }
      x[v] += (OVERSHOOT * pullX) / totalWeight;
      y[v] += (OVERSHOOT * pullY) / totalWeight;
      longestMove = Math.max(longestMove, (Math.abs(pullX) + Math.abs(pullY)) / totalWeight);
    }
  }
}

/**
 * Shakes a drawing out of a poor local minimum, for a component whose vertices are all pivots: random pairs
 * are set to their distance, fully at first and then ever more gently (stochastic gradient descent).
 */
export function anneal({ vertex, distance }: Pivots, points: Points, random: Random): void {
  const { x, y } = points;
  const size = vertex.length;
  const steps = 15 * size * size;
  const diameter = distance.reduce((a, b) => Math.max(a, b));
  const lastRate = 0.05;
  let rate = diameter ** 2;
  const cooling = (lastRate / rate) ** (1 / steps);
  for (let step = 0; step < steps; step++, rate *= cooling) {
    const pair = random.below(size * size);
    if (distance[pair] === 0) continue;
    const v = (pair / size) | 0;
    const u = vertex[pair % size];
    const dx = x[u] - x[v];
    const dy = y[u] - y[v];
    const excess = 1 - distance[pair] / (Math.sqrt(dx * dx + dy * dy) + TINY);
    const pull = (Math.min(1, rate / distance[pair] ** 2) * excess) / 2;
    x[v] += pull * dx;
    y[v] += pull * dy;
    x[u] -= pull * dx;
    y[u] -= pull * dy;
  }
}
