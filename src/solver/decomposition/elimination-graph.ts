import { adjacencyOf } from '../../graph/adjacency';
import type { Topology } from '../../graph/graph';
import { PairSet } from './pair-set';

const END = -1;

/** A graph whose vertices are eliminated one by one: each leaves, and its neighbours become a clique. */
export class EliminationGraph {
  /** vertex → how many neighbours it has left */
  readonly degree: Int32Array;
  /** vertex → 1 once it has left */
  readonly gone: Uint8Array;
  /** Pairs of vertices looked at so far, as a measure of time. */
  work = 0;
  private readonly pairs: PairSet;
  /** Neighbours are linked lists, from which those that are gone drop out when next read. */
  private readonly firstLink: Int32Array;
  private readonly nextLink: number[] = [];
  private readonly linked: number[] = [];

  /** `vertices` are whole components. */
  constructor(graph: Topology, vertices: Int32Array) {
    const { start, neighbour } = adjacencyOf(graph);
    this.degree = new Int32Array(graph.vertexCount);
    this.gone = new Uint8Array(graph.vertexCount);
    this.firstLink = new Int32Array(graph.vertexCount).fill(END);
    this.pairs = new PairSet(vertices.reduce((arcs, v) => arcs + start[v + 1] - start[v], 0) / 2);
    for (let i = 0; i < vertices.length; i++) {
      const v = vertices[i];
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        if (v < neighbour[arc]) this.connect(v, neighbour[arc]);
      }
    }
  }

  adjacent(u: number, v: number): boolean {
    return this.pairs.has(u, v);
  }

  neighbours(v: number): number[] {
    const { firstLink, nextLink, linked, gone } = this;
    const found: number[] = [];
    for (let link = firstLink[v], previous = END; link !== END; link = nextLink[link]) {
      if (!gone[linked[link]]) {
        found.push(linked[link]);
        previous = link;
      } else if (previous === END) firstLink[v] = nextLink[link];
      else nextLink[previous] = nextLink[link];
    }
    this.work += found.length;
    return found;
  }

  /** How many edges eliminating the vertex would add. */
  fillOf(v: number): number {
    const around = this.neighbours(v);
    let fill = 0;
    for (let i = 1; i < around.length; i++) {
      for (let j = 0; j < i; j++) if (!this.pairs.has(around[i], around[j])) fill++;
    }
    this.work += (around.length * around.length) >> 1;
    return fill;
  }

  /** Takes a vertex out without joining its neighbours, and returns them. */
  remove(v: number): number[] {
    const around = this.neighbours(v);
    this.gone[v] = 1;
    for (const u of around) this.degree[u]--;
    return around;
  }

  /** Returns the vertex's neighbours. */
  eliminate(v: number, onFill?: (a: number, b: number) => void): number[] {
    const around = this.remove(v);
    for (let i = 1; i < around.length; i++) {
      for (let j = 0; j < i; j++) if (this.connect(around[i], around[j])) onFill?.(around[i], around[j]);
    }
    this.work += (around.length * around.length) >> 1;
    return around;
  }

  private connect(u: number, v: number): boolean {
    if (!this.pairs.add(u, v)) return false;
    this.link(u, v);
    this.link(v, u);
    return true;
  }

  private link(from: number, to: number): void {
    this.nextLink.push(this.firstLink[from]);
    this.firstLink[from] = this.linked.push(to) - 1;
    this.degree[from]++;
  }
}
