import { adjacencyOf } from '../../graph/adjacency';
import type { Topology } from '../../graph/graph';
import { PairSet } from './pair-set';

/** A vertex keeps up to so many neighbours in slots of its own, where looking through them beats hashing. */
const SLOTS = 8;

/** A graph whose vertices are eliminated one by one: each leaves, and its neighbours become a clique. */
export class EliminationGraph {
  /** vertex → how many neighbours it has left */
  readonly degree: Int32Array;
  /** vertex → 1 once it has left */
  readonly gone: Uint8Array;
  /** Pairs of vertices looked at so far, as a measure of time. */
  work = 0;
  private readonly slots: Int32Array;
  /** vertex → 1 if it is a hub: one that has outgrown its slots. Its first slot then names its list. */
  private readonly isHub: Uint8Array;
  /** The neighbours of each hub, from which those that are gone drop out when next read. */
  private readonly lists: number[][] = [];
  private readonly hubPairs = new PairSet();

  /** `vertices` are whole components. */
  constructor(graph: Topology, vertices: Int32Array) {
    const { start, neighbour } = adjacencyOf(graph);
    this.degree = new Int32Array(graph.vertexCount);
    this.gone = new Uint8Array(graph.vertexCount);
    this.isHub = new Uint8Array(graph.vertexCount);
    this.slots = new Int32Array(SLOTS * graph.vertexCount);
    for (let i = 0; i < vertices.length; i++) {
      const v = vertices[i];
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        if (v < neighbour[arc]) this.connect(v, neighbour[arc]);
      }
    }
  }

  adjacent(u: number, v: number): boolean {
    const { isHub } = this;
    if (isHub[u] & isHub[v]) return this.hubPairs.has(u, v);
    return (isHub[u] ? this.slotOf(v, u) : this.slotOf(u, v)) >= 0;
  }

  neighbours(v: number): number[] {
    const { slots, gone } = this;
    this.work += this.degree[v];
    if (this.isHub[v]) {
      const list = slots[SLOTS * v];
      return (this.lists[list] = this.lists[list].filter((u) => !gone[u])).slice();
    }
    const found = new Array<number>(this.degree[v]);
    for (let i = 0; i < found.length; i++) found[i] = slots[SLOTS * v + i];
    return found;
  }

  /** How many edges eliminating the vertex would add. */
  fillOf(v: number): number {
    const around = this.neighbours(v);
    let fill = 0;
    for (let i = 1; i < around.length; i++) {
      for (let j = 0; j < i; j++) if (!this.adjacent(around[i], around[j])) fill++;
    }
    this.work += (around.length * around.length) >> 1;
    return fill;
  }

  /** Takes a vertex out without joining its neighbours, and returns them. */
  remove(v: number): number[] {
    const { slots, degree } = this;
    const around = this.neighbours(v);
    this.gone[v] = 1;
    for (let i = 0; i < around.length; i++) {
      const u = around[i];
      if (!this.isHub[u]) slots[this.slotOf(u, v)] = slots[SLOTS * u + degree[u] - 1];
      degree[u]--;
    }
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

  private slotOf(owner: number, neighbour: number): number {
    for (let slot = SLOTS * owner, end = slot + this.degree[owner]; slot < end; slot++)
      if (this.slots[slot] === neighbour) return slot;
    return -1;
  }

  private connect(u: number, v: number): boolean {
    if (this.adjacent(u, v)) return false;
    this.link(u, v);
    this.link(v, u);
    if (this.isHub[u] & this.isHub[v]) this.hubPairs.add(u, v);
    return true;
  }

  private link(from: number, to: number): void {
    const { slots, isHub, degree } = this;
    if (!isHub[from] && degree[from] === SLOTS) {
      const list = this.neighbours(from);
      for (const u of list) if (isHub[u]) this.hubPairs.add(from, u);
      slots[SLOTS * from] = this.lists.push(list) - 1;
      isHub[from] = 1;
    }
    if (isHub[from]) this.lists[slots[SLOTS * from]].push(to);
    else slots[SLOTS * from + degree[from]] = to;
    degree[from]++;
  }
}
