import { type Adjacency, adjacencyOf } from '../../graph/adjacency';
import { type Components, componentsOf } from '../../graph/components';
import type { Topology } from '../../graph/graph';
import { IntList } from '../model/lists';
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
  readonly left: Int32Array;
  /** step → its second child, or NONE unless it is a join */
  readonly right: Int32Array;
  /** step → the vertex that it forgets, or NONE for a join */
  readonly forgotten: Int32Array;
  /** step → its first member; one more entry ends the last step */
  readonly scopeStart: Int32Array;
  /** member → its vertex */
  readonly vertex: Int32Array;
  /** member → the edge from its vertex to the forgotten one, or NONE */
  readonly edge: Int32Array;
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
  const { start, neighbour } = adjacencyOf(graph);
  const position = new Int32Array(graph.vertexCount);
  for (let i = 0; i < order.length; i++) position[order[i]] = i;

  const steps = new StepList(graph, order.length, position);
  const copies: number[][] = [];
  const componentStart = new Int32Array(components.count + 1);
  const scopeOf = (step: number): number[] => steps.othersInScope(step);

  groupByComponent(order, components).forEach((v) => {
    const bucket: Bucket = { children: [], arcs: [] };
    let largestScope = 0;
    for (let step = steps.waiting[v]; step !== NONE; step = steps.earlierWaiting.values[step]) {
      bucket.children.push(step);
      largestScope += steps.scopeSize(step) - 1;
    }
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      if (position[neighbour[arc]] > position[v]) bucket.arcs.push(arc);
    }
    if (largestScope + bucket.arcs.length <= maxWidth) steps.forget(v, bucket);
    else {
      const parts = splitBucket(bucket, maxWidth, scopeOf, neighbour).map((part) => steps.forget(v, part));
      if (parts.length > 1) copies.push(parts);
    }
    componentStart[components.of[v] + 1] = steps.left.length;
  });
  for (let c = 0; c < components.count; c++) componentStart[c + 1] ||= componentStart[c];
  return {
    stepCount: steps.left.length,
    width: steps.width,
    left: steps.left.filled,
    right: steps.right.filled,
    forgotten: steps.forgotten.filled,
    scopeStart: steps.scopeStart.filled,
    vertex: steps.vertex.filled,
    edge: steps.edge.filled,
    componentStart,
    copies,
  };
}

/** The steps so far. The members after the last step's are those of the step that is being made. */
class StepList {
  width = 0;
  readonly left: IntList;
  readonly right: IntList;
  readonly forgotten: IntList;
  readonly scopeStart: IntList;
  readonly vertex: IntList;
  readonly edge: IntList;
  /** vertex → the latest step that waits for it to be forgotten; step → the one before */
  readonly waiting: Int32Array;
  readonly earlierWaiting: IntList;
  private readonly adjacency: Adjacency;

  constructor(
    graph: Topology,
    vertexCount: number,
    private readonly position: Int32Array,
  ) {
    // Most vertices need no join, and most scopes have two or three members.
    const [steps, members] = [Math.ceil(1.5 * vertexCount), 4 * vertexCount];
    [this.left, this.right, this.forgotten] = [new IntList(steps), new IntList(steps), new IntList(steps)];
    [this.scopeStart, this.earlierWaiting] = [new IntList(steps), new IntList(steps)];
    [this.vertex, this.edge] = [new IntList(members), new IntList(members)];
    this.scopeStart.push(0);
    this.waiting = new Int32Array(graph.vertexCount).fill(NONE);
    this.adjacency = adjacencyOf(graph);
  }

  scopeSize(step: number): number {
    return this.scopeStart.values[step + 1] - this.scopeStart.values[step];
  }

  /** Without the vertex that is forgotten next. */
  othersInScope(step: number): number[] {
    const others: number[] = [];
    const { values } = this.scopeStart;
    for (let member = values[step]; member < values[step + 1] - 1; member++)
      others.push(this.vertex.values[member]);
    return others;
  }

  /** Joins a bucket's children and forgets its vertex. Returns the last of those steps. */
  forget(v: number, { children, arcs }: Bucket): number {
    if (children.length > 2) children.sort((a, b) => this.scopeSize(a) - this.scopeSize(b));
    let joined = children.length > 0 ? children[0] : NONE;
    for (let i = 1; i < children.length; i++) {
      this.includeScope(children[i], 0);
      this.includeScope(joined, 0);
      joined = this.finish(children[i], joined, NONE);
    }
    if (joined !== NONE) this.includeScope(joined, 1);
    for (let i = 0; i < arcs.length; i++)
      this.include(this.adjacency.neighbour[arcs[i]], this.adjacency.edge[arcs[i]]);
    const step = this.finish(joined, NONE, v);
    this.width = Math.max(this.width, this.scopeSize(step));
    if (this.scopeSize(step) > 0) {
      const next = this.vertex.values[this.vertex.length - 1];
      this.earlierWaiting.values[step] = this.waiting[next];
      this.waiting[next] = step;
    }
    return step;
  }

  private includeScope(step: number, dropped: number): void {
    const { values } = this.scopeStart;
    for (let member = values[step]; member < values[step + 1] - dropped; member++)
      this.include(this.vertex.values[member], NONE);
  }

  /** Puts a vertex in its place among the members, unless it is there, and notes its edge to the forgotten one. */
  private include(v: number, e: number): void {
    const { vertex, edge, position } = this;
    const first = this.scopeStart.values[this.left.length];
    let place = vertex.length;
    while (place > first && position[vertex.values[place - 1]] < position[v]) place--;
    if (place > first && vertex.values[place - 1] === v) return void (edge.values[place - 1] = e);
    vertex.push(v);
    edge.push(e);
    for (let member = vertex.length - 1; member > place; member--) {
      vertex.values[member] = vertex.values[member - 1];
      edge.values[member] = edge.values[member - 1];
    }
    vertex.values[place] = v;
    edge.values[place] = e;
  }

  private finish(left: number, right: number, forgotten: number): number {
    this.scopeStart.push(this.vertex.length);
    this.left.push(left);
    this.right.push(right);
    this.forgotten.push(forgotten);
    this.earlierWaiting.push(NONE);
    return this.left.length - 1;
  }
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
