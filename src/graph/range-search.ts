// Which stretches of the edges lie within a distance of some sites. A site on an edge stands at its middle.
import { type Adjacency, adjacencyOf } from './adjacency';
import { type Graph, Way } from './graph';
import { MaxHeap } from './max-heap';
import type { Reach } from './reach-search';
import { decimalScale } from './weight-sum';

/** A stretch is measured from its edge's source, in the search's units. */
type Visit = (edge: number, from: number, to: number) => void;

const UNMET = -1;

export class RangeSearch {
  /** edge → its length in units. These are whole if the lengths have few digits, and so are their halves. */
  private readonly length: Float64Array;
  private readonly unit: number;
  private readonly limit: number;
  private readonly arcs: Adjacency;
  private readonly heap: MaxHeap;
  /** vertex → what is left of the distance there */
  private readonly left: Float64Array;
  /** edge → how much of it is in range from its source and from its target, and 1 if a site stands on it */
  private readonly fromSource: Float64Array;
  private readonly fromTarget: Float64Array;
  private readonly hasSite: Uint8Array;

  constructor(
    private readonly graph: Graph,
    private readonly reach: Reach,
  ) {
    const { vertexCount, edgeCount } = graph;
    const stated = graph.length ?? graph.weight;
    const all = new Float64Array(edgeCount + 1).fill(reach.within ?? 0);
    all.set(stated);
    const scale = decimalScale(all);
    const units = scale === undefined ? all : all.map((length) => 2 * Math.round(length * scale));
    [this.length, this.limit, this.unit] = [units, units[edgeCount], scale === undefined ? 1 : 2 * scale];
    this.arcs = adjacencyOf(graph, reach.direction);
    this.heap = new MaxHeap(vertexCount);
    this.left = new Float64Array(vertexCount).fill(UNMET);
    this.fromSource = new Float64Array(edgeCount).fill(UNMET);
    this.fromTarget = new Float64Array(edgeCount).fill(UNMET);
    this.hasSite = new Uint8Array(edgeCount);
  }

  /** Where an edge's stretches end at most. One without length is in range as a whole or not at all. */
  spanOf(edge: number): number {
    return this.length[edge] || 1;
  }

  /** How long so many units of an edge are. */
  lengthOf(edge: number, units: number): number {
    return this.length[edge] > 0 ? units / this.unit : 0;
  }

  /** Their share of its weight. */
  weightOf(edge: number, units: number): number {
    const { weight, length = weight } = this.graph;
    if (units >= this.spanOf(edge)) return weight[edge];
    return weight[edge] === length[edge]
      ? this.lengthOf(edge, units)
      : weight[edge] * (units / this.spanOf(edge));
  }

  /** An edge's stretches come in order, and do not touch. */
  from(sites: readonly number[], visit: Visit): void {
    const { fromSource, fromTarget, hasSite, limit } = this;
    for (const e of this.walk(sites)) {
      const length = this.length[e];
      const [toSource, toTarget] = hasSite[e] ? this.waysFrom(e) : [];
      let [from, to] = [0, fromSource[e]];
      const extend = (start: number, end: number): void => {
        if (start > to && to > from) visit(e, from, to);
        if (start > to) from = start;
        to = Math.max(to, end);
      };
      if (length === 0) to = 1;
      const last = fromTarget[e] > 0 ? Math.max(0, length - fromTarget[e]) : length;
      if (length > 0 && hasSite[e])
        extend(
          Math.max(0, Math.min(last, length / 2 - (toSource ? limit : 0))),
          length / 2 + (toTarget ? limit : 0),
        );
      if (last < length) extend(last, length);
      to = Math.min(to, this.spanOf(e));
      if (to > from) visit(e, from, to);
      fromSource[e] = fromTarget[e] = UNMET;
      hasSite[e] = 0;
    }
  }

  /** Whether a site on the edge looks towards its source, and towards its target. */
  private waysFrom(edge: number): [boolean, boolean] {
    const { direction } = this.reach;
    const way = this.graph.ways?.[edge];
    if (direction === undefined || way === Way.Both) return [true, true];
    const isToSource = (direction === 'upstream') !== (way === Way.Backward);
    return [isToSource, !isToSource];
  }

  /** Dijkstra's search. Returns the edges that it has entered. */
  private walk(sites: readonly number[]): number[] {
    const { heap, left, length, limit, fromSource, fromTarget, hasSite } = this;
    const { source, target, vertexSites } = this.graph;
    const { start, neighbour, edge } = this.arcs;
    const [met, entered]: number[][] = [[], []];
    const meet = (v: number, rest: number): void => {
      if (rest < 0 || rest <= left[v]) return;
      if (left[v] === UNMET) met.push(v);
      heap.set(v, (left[v] = rest));
    };
    for (const site of sites) {
      if (vertexSites) {
        meet(site, limit);
        continue;
      }
      hasSite[site] = 1;
      entered.push(site);
      const [toSource, toTarget] = this.waysFrom(site);
      if (toSource) meet(source[site], limit - length[site] / 2);
      if (toTarget) meet(target[site], limit - length[site] / 2);
    }
    while (heap.size > 0) {
      const v = heap.top;
      heap.remove(v);
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const e = edge[arc];
        if (!hasSite[e] && fromSource[e] === UNMET && fromTarget[e] === UNMET) entered.push(e);
        (source[e] === v ? fromSource : fromTarget)[e] = left[v];
        meet(neighbour[arc], left[v] - length[e]);
      }
    }
    for (const v of met) left[v] = UNMET;
    return entered;
  }
}
