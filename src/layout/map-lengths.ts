import type { Component } from './components';
import { quickSketch } from './pivot-mds';
import { distanceBetween } from './points';

/** Below this size, even edges leave the most room for labels. */
const FEWEST_VERTICES = 300;
/** Road networks have 1 to 1.4 edges a vertex. A grid or mesh has more, and its weights would only dent it. */
const MOST_EDGES_PER_VERTEX = 1.6;
/** As multiples of the mean. */
const SHORTEST = 0.05;
const LONGEST = 50;
/** Weights count as lengths if that cuts the distortion to this share. */
const CLEARLY_BETTER = 0.7;

/**
 * Weights may be lengths, as on a road map, or something else, such as traffic. This gives a component its
 * weights as edge lengths if it lies clearly flatter with them, and otherwise returns it as it is.
 */
export function withMapLengths(component: Component, weight: Float64Array): Component {
  const { vertices, start, edge } = component;
  const edges = edge.subarray(start[0], start[vertices.length]);
  if (vertices.length < FEWEST_VERTICES || edges.length / 2 > MOST_EDGES_PER_VERTEX * vertices.length)
    return component;
  if (edges.every((e) => weight[e] === weight[edges[0]])) return component;

  const mean = edges.reduce((sum, e) => sum + weight[e] / edges.length, 0) || 1;
  const measured = {
    vertices,
    start: start.map((arc) => arc - start[0]),
    neighbour: component.neighbour.subarray(start[0], start[vertices.length]),
    edge: edges,
    length: Float32Array.from(edges, (e) => Math.max(SHORTEST, Math.min(LONGEST, weight[e] / mean))),
  };
  return distortion(measured) < CLEARLY_BETTER * distortion(component) ? measured : component;
}

/** How badly a quick sketch, at its best scale, keeps the distances to its pivots: from 0 to 1. */
function distortion(component: Component): number {
  const { pivots, points: sketch } = quickSketch(component);
  const count = pivots.vertex.length;
  let [both, drawnSquares, wantedSquares] = [0, 0, 0];
  pivots.distance.forEach((wanted, pair) => {
    const drawn = distanceBetween(sketch, (pair / count) | 0, pivots.vertex[pair % count]);
    both += drawn * wanted;
    drawnSquares += drawn ** 2;
    wantedSquares += wanted ** 2;
  });
  return 1 - both ** 2 / (drawnSquares * wantedSquares);
}
