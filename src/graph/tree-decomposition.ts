import { adjacencyOf } from './adjacency';
import { breadthFirstForest, ROOT } from './breadth-first';
import { Partition } from './components';
import { otherEnd, type Topology } from './graph';

/** Bags are numbered from 0, and none holds a vertex twice. `faultsOf` checks all else. */
export interface TreeDecomposition {
  /** The bags are this graph's vertices. */
  readonly tree: Topology;
  /** bag → its first member; one more entry ends the last bag */
  readonly bagStart: Int32Array;
  /** member → its vertex */
  readonly vertex: Int32Array;
}

/** A way in which bags and links fail to be a tree decomposition of a graph. */
export type Fault =
  | { readonly kind: 'cycle'; readonly link: number }
  /** No path leads from this bag to bag 0. */
  | { readonly kind: 'detached-bag'; readonly bag: number }
  | { readonly kind: 'uncovered-vertex'; readonly vertex: number }
  | { readonly kind: 'uncovered-edge'; readonly edge: number }
  /** The vertex is in both bags, but not in `gap`, which lies between them. */
  | { readonly kind: 'scattered-vertex'; readonly vertex: number; readonly bags: Pair; readonly gap: number };

type Pair = readonly [number, number];

const NONE = -1;

export function decompositionFrom(
  bags: readonly ArrayLike<number>[],
  links: readonly number[],
): TreeDecomposition {
  const bagStart = new Int32Array(bags.length + 1);
  bags.forEach((bag, b) => (bagStart[b + 1] = bagStart[b] + bag.length));
  const vertex = new Int32Array(bagStart[bags.length]);
  bags.forEach((bag, b) => vertex.set(bag, bagStart[b]));
  return { tree: treeFrom(bags.length, links), bagStart, vertex };
}

/** `links` lists the two bags of each tree edge in turn. */
export function treeFrom(bagCount: number, links: readonly number[]): Topology {
  const edgeCount = links.length / 2;
  const ends = (side: number): Int32Array =>
    new Int32Array(edgeCount).map((_, link) => links[2 * link + side]);
  return { vertexCount: bagCount, edgeCount, source: ends(0), target: ends(1) };
}

export function bagOf({ bagStart, vertex }: TreeDecomposition, bag: number): Int32Array {
  return vertex.subarray(bagStart[bag], bagStart[bag + 1]);
}

export function largestBagSize({ bagStart }: TreeDecomposition): number {
  let largest = 0;
  for (let b = 1; b < bagStart.length; b++) largest = Math.max(largest, bagStart[b] - bagStart[b - 1]);
  return largest;
}

/** One less than the size of the largest bag, and 0 if there is no vertex. */
export function widthOf(decomposition: TreeDecomposition): number {
  return Math.max(0, largestBagSize(decomposition) - 1);
}

/** Yields nothing just if this is a tree decomposition of the graph. It takes linear time. */
export function* faultsOf(graph: Topology, decomposition: TreeDecomposition): Generator<Fault> {
  const shapeFaults = treeFaults(decomposition.tree);
  if (shapeFaults.length > 0) return yield* shapeFaults;

  const { top, scattered } = topBags(decomposition, graph.vertexCount);
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    if (top[vertex] === NONE) yield { kind: 'uncovered-vertex', vertex };
  }
  yield* scattered.values();

  // Two subtrees meet just if one holds the top of the other.
  const { start, neighbour, edge } = adjacencyOf(graph);
  const covered = new Uint8Array(graph.edgeCount);
  const latestBag = new Int32Array(graph.vertexCount).fill(NONE);
  for (let bag = 0; bag < decomposition.tree.vertexCount; bag++) {
    const members = bagOf(decomposition, bag);
    for (const v of members) latestBag[v] = bag;
    for (const v of members) {
      if (top[v] !== bag) continue;
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        if (latestBag[neighbour[arc]] === bag) covered[edge[arc]] = 1;
      }
    }
  }
  const isSound = (v: number): boolean => top[v] !== NONE && !scattered.has(v);
  for (let e = 0; e < graph.edgeCount; e++) {
    if (!covered[e] && isSound(graph.source[e]) && isSound(graph.target[e]))
      yield { kind: 'uncovered-edge', edge: e };
  }
}

/** Every vertex once, in an order whose elimination is no wider than the decomposition, which must be valid. */
export function eliminationOrder(decomposition: TreeDecomposition, vertexCount: number): Int32Array {
  const order = new Int32Array(vertexCount);
  const placed = new Uint8Array(vertexCount);
  let left = vertexCount;
  for (const bag of rooted(decomposition.tree).downwards) {
    for (const v of bagOf(decomposition, bag)) {
      if (!placed[v]) order[--left] = v;
      placed[v] = 1;
    }
  }
  return order;
}

function treeFaults({ vertexCount, edgeCount, source, target }: Topology): Fault[] {
  const faults: Fault[] = [];
  const joined = new Partition(vertexCount);
  for (let link = 0; link < edgeCount; link++) {
    if (joined.find(source[link]) === joined.find(target[link])) faults.push({ kind: 'cycle', link });
    joined.merge(source[link], target[link]);
  }
  for (let bag = 1; bag < vertexCount; bag++)
    if (joined.find(bag) === bag) faults.push({ kind: 'detached-bag', bag });
  return faults;
}

/** The tree hung from bag 0, in breadth-first order. */
function rooted(tree: Topology): { downwards: Int32Array; parent: Int32Array } {
  const { order, parentEdge } = breadthFirstForest(tree);
  const parent = parentEdge.map((link, bag) => (link === ROOT ? NONE : otherEnd(tree, link, bag)));
  return { downwards: order, parent };
}

/** vertex → its highest bag. A vertex is scattered if it is in a further bag, and not in that bag's parent. */
function topBags(
  decomposition: TreeDecomposition,
  vertexCount: number,
): { top: Int32Array; scattered: Map<number, Fault> } {
  const { downwards, parent } = rooted(decomposition.tree);
  const top = new Int32Array(vertexCount).fill(NONE);
  const scattered = new Map<number, Fault>();
  const latestParent = new Int32Array(vertexCount).fill(NONE);
  let above = NONE;
  for (const bag of downwards) {
    // Siblings follow each other, so each parent is marked once.
    if (parent[bag] !== above)
      for (const v of bagOf(decomposition, (above = parent[bag]))) latestParent[v] = above;
    for (const vertex of bagOf(decomposition, bag)) {
      if (top[vertex] === NONE) top[vertex] = bag;
      else if (latestParent[vertex] !== above && !scattered.has(vertex)) {
        scattered.set(vertex, { kind: 'scattered-vertex', vertex, bags: [top[vertex], bag], gap: above });
      }
    }
  }
  return { top, scattered };
}
