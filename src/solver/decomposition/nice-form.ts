import { adjacencyOf } from '../../graph/adjacency';
import { type Components, componentsOf } from '../../graph/components';
import type { Topology } from '../../graph/graph';
import { type Bucket, splitBucket } from './split-bucket';

export const NONE = -1;

/**
 * A nice tree decomposition as a list of steps, children before parents. A step joins two children, or forgets a
 * vertex together with its edges to the vertices that remain. A vertex is introduced by the step that first needs it.
 *
 * A step's scope is its bag afterwards; its vertices are its members, and the next to be forgotten is last.
 * A step with an empty scope is a root.
 */
export interface NiceForm {
  readonly stepCount: number;
  readonly width: number;
  /** step → its child, or NONE for a leaf */
  readonly left: readonly number[];
  /** step → its second child, or NONE unless it is a join */
  readonly right: readonly number[];
  /** step → the vertex that it forgets, or NONE for a join */
  readonly forgotten: readonly number[];
  /** step → its first member; one more entry ends the last step */
  readonly scopeStart: readonly number[];
  /** member → its vertex */
  readonly vertex: readonly number[];
  /** member → the edge from its vertex to the forgotten one, or NONE */
  readonly edge: readonly number[];
  /** component → its first step; one more entry ends the last component */
  readonly componentStart: Int32Array;
  /** The vertices that are forgotten more than once, each as those steps. Empty unless `maxWidth` was reached. */
  readonly copies: readonly (readonly number[])[];
}

/**
 * Builds the steps for an elimination order of some whole components. A vertex whose bag would be wider than
 * `maxWidth` is split into copies that share out its edges, which makes the programme a relaxation.
 */
export function niceForm(
  graph: Topology,
  order: Int32Array,
  components: Components = componentsOf(graph),
  maxWidth = Infinity,
): NiceForm {
  const { start, neighbour, edge: edgeInArc } = adjacencyOf(graph);
  const position = new Int32Array(graph.vertexCount);
  for (let i = 0; i < order.length; i++) position[order[i]] = i;

  const left: number[] = [];
  const right: number[] = [];
  const forgotten: number[] = [];
  const scopeStart = [0];
  const vertex: number[] = [];
  const edge: number[] = [];
  const copies: number[][] = [];
  const componentStart = new Int32Array(components.count + 1);
  let width = 0;
  /** vertex → the latest step that waits for it to be forgotten; step → the one before */
  const waiting = new Int32Array(graph.vertexCount).fill(NONE);
  const earlierWaiting: number[] = [];
  /** vertex → the latest step with it in scope, and its edge to the vertex being forgotten */
  const lastStep = new Int32Array(graph.vertexCount).fill(NONE);
  const pendingEdge = new Int32Array(graph.vertexCount).fill(NONE);

  const scopeSize = (step: number): number => scopeStart[step + 1] - scopeStart[step];
  const scopeOf = (step: number): number[] => vertex.slice(scopeStart[step], scopeStart[step + 1] - 1);
  const include = (v: number): void => {
    const step = left.length;
    if (lastStep[v] === step) return;
    lastStep[v] = step;
    let member = vertex.push(v) - 1;
    for (; member > scopeStart[step] && position[vertex[member - 1]] < position[v]; member--) {
      vertex[member] = vertex[member - 1];
    }
    vertex[member] = v;
  };
  const includeScope = (step: number, dropped: number): void => {
    for (let member = scopeStart[step]; member < scopeStart[step + 1] - dropped; member++)
      include(vertex[member]);
  };
  const finishStep = (leftChild: number, rightChild: number, v: number): number => {
    for (let member = edge.length; member < vertex.length; member++) {
      edge.push(pendingEdge[vertex[member]]);
      pendingEdge[vertex[member]] = NONE;
    }
    scopeStart.push(vertex.length);
    right.push(rightChild);
    forgotten.push(v);
    earlierWaiting.push(NONE);
    return left.push(leftChild) - 1;
  };
  const forget = (v: number, { children, arcs }: Bucket): number => {
    if (children.length > 2) children.sort((a, b) => scopeSize(a) - scopeSize(b));
    let joined = children.length > 0 ? children[0] : NONE;
    for (let i = 1; i < children.length; i++) {
      includeScope(children[i], 0);
      includeScope(joined, 0);
      joined = finishStep(children[i], joined, NONE);
    }
    if (joined !== NONE) includeScope(joined, 1);
    for (const arc of arcs) {
      include(neighbour[arc]);
      pendingEdge[neighbour[arc]] = edgeInArc[arc];
    }
    const step = finishStep(joined, NONE, v);
    width = Math.max(width, scopeSize(step));
    if (scopeSize(step) > 0) {
      const next = vertex[vertex.length - 1];
      earlierWaiting[step] = waiting[next];
      waiting[next] = step;
    }
    return step;
  };

  const grouped = groupByComponent(order, components);
  for (let i = 0; i < grouped.length; i++) {
    const v = grouped[i];
    const bucket: Bucket = { children: [], arcs: [] };
    let largestScope = 0;
    for (let step = waiting[v]; step !== NONE; step = earlierWaiting[step]) {
      bucket.children.push(step);
      largestScope += scopeSize(step) - 1;
    }
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      if (position[neighbour[arc]] > position[v]) bucket.arcs.push(arc);
    }
    if (largestScope + bucket.arcs.length <= maxWidth) forget(v, bucket);
    else {
      const steps = splitBucket(bucket, maxWidth, scopeOf, neighbour).map((part) => forget(v, part));
      if (steps.length > 1) copies.push(steps);
    }
    componentStart[components.of[v] + 1] = left.length;
  }
  for (let c = 0; c < components.count; c++) componentStart[c + 1] ||= componentStart[c];
  return {
    stepCount: left.length,
    width,
    left,
    right,
    forgotten,
    scopeStart,
    vertex,
    edge,
    componentStart,
    copies,
  };
}

/** A stable counting sort. */
function groupByComponent(order: Int32Array, components: Components): Int32Array {
  const next = new Int32Array(components.count + 1);
  for (let i = 0; i < order.length; i++) next[components.of[order[i]] + 1]++;
  for (let c = 0; c < components.count; c++) next[c + 1] += next[c];
  const grouped = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) grouped[next[components.of[order[i]]]++] = order[i];
  return grouped;
}
