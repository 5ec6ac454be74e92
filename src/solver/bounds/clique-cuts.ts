import { type Adjacency, adjacencyOf } from '../../graph/adjacency';
import type { Random } from '../../graph/random';
import { type Cut, WHOLE_WITHIN } from '../linear/sparse-programme';
import { CUT_SCALE_SHARE, LEAST_VIOLATION, type LinearProgramme, NO_COLUMN } from './linear-programme';

const LARGEST_CLIQUE = 40;
/** A search from each edge reads its ends' neighbours, which is too slow between hubs. */
const LARGEST_DEGREE = 400;
/** Breaks near ties at random, so that later rounds find other cliques. */
const JITTER = 0.05;
/** A larger clique costs more, so it must be violated by this much more. */
const LEAST_IMPROVEMENT = 0.01;
const NONE = -1;

/** Vertices that are all joined by weighted edges, and the cut's `level`. */
interface Clique {
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
  readonly level: number;
}

/** The weighted edges between vertices that are covered at all, and for each arc how far both its ends are. */
interface Arcs extends Adjacency {
  readonly twice: Float32Array;
}

/** Finds clique cuts that a fractional solution breaks. */
export class CliqueSeparator {
  /** Whether the last search ran out of room before it had looked everywhere. */
  wasCutShort = false;
  /** vertex → how many vertices of the growing clique it is joined to, plus `base`; and its overlap with them */
  private readonly joined: Float64Array;
  private readonly overlap: Float64Array;
  private base = 0;
  /** Where the next search starts, so that every part of the graph has its turn. */
  private next = 0;

  constructor(
    private readonly programme: LinearProgramme,
    private readonly random: Random,
  ) {
    this.joined = new Float64Array(programme.instance.vertexCount);
    this.overlap = new Float64Array(programme.instance.vertexCount);
  }

  /** Grows a clique from each edge that no new cut has yet, until the cuts have so many entries. */
  separate(solution: Float64Array, mostEntries: number): Cut[] {
    const { source, target, edgeCount } = this.programme.instance;
    const { start } = adjacencyOf(this.programme.instance);
    const arcs = this.arcsAmongCovered(solution);
    const usable = (v: number): boolean =>
      solution[v] > WHOLE_WITHIN && start[v + 1] - start[v] <= LARGEST_DEGREE;
    const isInCut = new Uint8Array(edgeCount);
    const cuts: Cut[] = [];
    let left = edgeCount;
    for (let entries = 0; left > 0 && entries < mostEntries; left--) {
      const e = (this.next = (this.next + 1) % edgeCount);
      const [u, v] = [source[e], target[e]];
      if (isInCut[e] || !usable(u) || !usable(v) || Math.min(solution[u], solution[v]) > 1 - WHOLE_WITHIN)
        continue;
      const clique = this.grow(u, v, solution, arcs);
      if (!clique) continue;
      for (const inside of clique.edges) isInCut[inside] = 1;
      entries += cuts[cuts.push(this.cutOf(clique)) - 1].columns.length;
    }
    this.wasCutShort = left > 0;
    return cuts;
  }

  private arcsAmongCovered(solution: Float64Array): Arcs {
    const { instance, chosenColumn, overlapColumn } = this.programme;
    const all = adjacencyOf(instance);
    const { length } = all.edge;
    const start = new Int32Array(all.start.length);
    const arcs = {
      start,
      neighbour: new Int32Array(length),
      edge: new Int32Array(length),
      twice: new Float32Array(length),
    };
    for (let v = 0, count = 0; v < instance.vertexCount; start[++v] = count) {
      for (let arc = all.start[v]; arc < all.start[v + 1] && solution[v] > WHOLE_WITHIN; arc++) {
        const e = all.edge[arc];
        if (overlapColumn[e] === NO_COLUMN || solution[all.neighbour[arc]] <= WHOLE_WITHIN) continue;
        arcs.neighbour[count] = all.neighbour[arc];
        arcs.edge[count] = e;
        arcs.twice[count++] =
          solution[overlapColumn[e]] + (chosenColumn[e] === NO_COLUMN ? 0 : solution[chosenColumn[e]]);
      }
    }
    return arcs;
  }

  /** Always adds the vertex that is covered most and overlaps least, and keeps the first part that is broken most. */
  private grow(u: number, v: number, covered: Float64Array, arcs: Arcs): Clique | undefined {
    const { joined, overlap } = this;
    const { start, neighbour, twice } = arcs;
    const base = (this.base += LARGEST_CLIQUE + 1);
    for (let arc = start[u]; arc < start[u + 1]; arc++) {
      joined[neighbour[arc]] = base + 1;
      overlap[neighbour[arc]] = twice[arc];
    }
    const vertices = [u];
    let coverage = covered[u];
    let overlaps = 0;
    let best = { violation: LEAST_VIOLATION, size: 0, level: 0 };
    for (let added = joined[v] > base ? v : NONE; added !== NONE && vertices.length < LARGEST_CLIQUE;) {
      const size = vertices.push(added);
      coverage += covered[added];
      overlaps += overlap[added];
      const level = Math.max(1, Math.floor(coverage));
      const violation = level * coverage - (level * (level + 1)) / 2 - overlaps;
      if (size > 2 && violation > best.violation + LEAST_IMPROVEMENT) best = { violation, size, level };

      const [from, to, pull] = [start[added], start[added + 1], Math.max(1, coverage)];
      added = NONE;
      for (let arc = from, strongest = -Infinity; arc < to; arc++) {
        const option = neighbour[arc];
        if (joined[option] !== base + size - 1) continue;
        joined[option]++;
        const strength =
          pull * covered[option] - (overlap[option] += twice[arc]) + JITTER * this.random.fraction();
        if (strength <= strongest) continue;
        added = option;
        strongest = strength;
      }
    }
    if (best.size === 0) return undefined;
    vertices.length = best.size;
    return { vertices, edges: this.edgesAmong(vertices, arcs), level: best.level };
  }

  private edgesAmong(vertices: readonly number[], { start, neighbour, edge }: Arcs): number[] {
    const mark = (this.base += LARGEST_CLIQUE + 1);
    const edges: number[] = [];
    // Each vertex looks for those before it, so the ones with the longest lists go first and stop at once.
    const longestFirst = vertices.toSorted((a, b) => start[b + 1] - start[b] - (start[a + 1] - start[a]));
    for (const [before, v] of longestFirst.entries()) {
      for (
        let arc = start[v], wanted = edges.length + before;
        edges.length < wanted && arc < start[v + 1];
        arc++
      )
        if (this.joined[neighbour[arc]] === mark) edges.push(edge[arc]);
      this.joined[v] = mark;
    }
    return edges;
  }

  /** With c of its vertices covered, c(c − 1)/2 of a clique's edges are covered twice: at least jc − j(j + 1)/2, for any level j. */
  private cutOf({ vertices, edges, level }: Clique): Cut {
    const { instance, chosenColumn, overlapColumn } = this.programme;
    const columns = vertices.slice();
    let lightest = Infinity;
    for (const e of edges) {
      if (chosenColumn[e] !== NO_COLUMN) columns.push(chosenColumn[e]);
      columns.push(overlapColumn[e]);
      lightest = Math.min(lightest, instance.weight[e]);
    }
    const coefficients = columns.map((_, at) => (at < vertices.length ? level : -1));
    return { columns, coefficients, limit: (level * (level + 1)) / 2, scale: CUT_SCALE_SHARE * lightest };
  }
}
