import { adjacencyOf } from '../../graph/adjacency';
import type { Random } from '../../graph/random';
import { type Clique, type LinearProgramme, NO_COLUMN } from './linear-programme';

const LEAST_VIOLATION = 0.05;
const LARGEST_CLIQUE = 16;
/** A search from each edge reads its ends' neighbours, which is too slow between hubs. */
const LARGEST_DEGREE = 400;
/** The solution is approximate, so a vertex this near to 0 or 1 counts as uncovered or covered. */
const WHOLE_WITHIN = 0.02;
/** Breaks near ties at random, so that later rounds find other cliques. */
const JITTER = 0.05;
/** A larger clique costs more, so it must be violated by this much more. */
const LEAST_IMPROVEMENT = 0.01;

/** Finds clique cuts that a fractional solution breaks. */
export class CliqueSeparator {
  /** vertex → a random number; these make a cut's key */
  private readonly tag: Int32Array;
  /** vertex → its edge to the vertex whose neighbours are marked */
  private readonly markedEdge: Int32Array;
  private readonly markedBy: Int32Array;

  constructor(
    private readonly programme: LinearProgramme,
    private readonly random: Random,
  ) {
    const { vertexCount } = programme.instance;
    this.tag = new Int32Array(vertexCount).map(() => random.below(2 ** 30));
    this.markedEdge = new Int32Array(vertexCount);
    this.markedBy = new Int32Array(vertexCount).fill(-1);
  }

  /** Grows a clique from each edge, always by the vertex that is covered most and overlaps least. */
  separate(solution: Float64Array): Clique[] {
    const { instance, chosenColumn, overlapColumn } = this.programme;
    const { start, neighbour, edge } = adjacencyOf(instance);
    const twice = new Float64Array(instance.edgeCount).map((_, e) =>
      overlapColumn[e] === NO_COLUMN
        ? Infinity
        : solution[overlapColumn[e]] + (chosenColumn[e] === NO_COLUMN ? 0 : solution[chosenColumn[e]]),
    );
    const usable = (v: number): boolean =>
      solution[v] > WHOLE_WITHIN && start[v + 1] - start[v] <= LARGEST_DEGREE;
    const known = new Set(this.programme.cuts.map((cut) => this.keyOf(cut)));
    const cuts: Clique[] = [];
    for (let u = 0; u < instance.vertexCount; u++) {
      if (!usable(u) || solution[u] > 1 - WHOLE_WITHIN) continue;
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        const v = neighbour[arc];
        if (!usable(v) || (v < u && solution[v] <= 1 - WHOLE_WITHIN) || twice[edge[arc]] === Infinity)
          continue;
        const cut = this.grow(u, v, edge[arc], solution, twice);
        if (cut && known.size < known.add(this.keyOf(cut)).size) cuts.push(cut);
      }
    }
    return cuts;
  }

  private grow(
    u: number,
    v: number,
    first: number,
    covered: Float64Array,
    twice: Float64Array,
  ): Clique | undefined {
    const { start, neighbour, edge } = adjacencyOf(this.programme.instance);
    let options: { vertex: number; edges: number[]; overlap: number }[] = [];
    this.mark(u);
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      const vertex = neighbour[arc];
      if (this.markedBy[vertex] !== u || covered[vertex] <= WHOLE_WITHIN) continue;
      const overlap = twice[edge[arc]] + twice[this.markedEdge[vertex]];
      if (overlap < Infinity) options.push({ vertex, edges: [edge[arc], this.markedEdge[vertex]], overlap });
    }

    const vertices = [u, v];
    const edges = [first];
    let coverage = covered[u] + covered[v];
    let overlap = twice[first];
    let best = { violation: LEAST_VIOLATION, size: 0, level: 0 };
    while (options.length > 0 && vertices.length < LARGEST_CLIQUE) {
      const pull = Math.max(1, coverage);
      let next = options[0];
      let strongest = -Infinity;
      for (const option of options) {
        const strength = pull * covered[option.vertex] - option.overlap + JITTER * this.random.fraction();
        if (strength > strongest) [next, strongest] = [option, strength];
      }
      vertices.push(next.vertex);
      edges.push(...next.edges);
      coverage += covered[next.vertex];
      overlap += next.overlap;
      const level = Math.max(1, Math.floor(coverage));
      const violation = level * coverage - (level * (level + 1)) / 2 - overlap;
      if (violation > best.violation + LEAST_IMPROVEMENT) best = { violation, size: vertices.length, level };

      if (options.length === 1) break;
      this.mark(next.vertex);
      options = options.filter((option) => {
        if (this.markedBy[option.vertex] !== next.vertex) return false;
        option.edges.push(this.markedEdge[option.vertex]);
        return (option.overlap += twice[this.markedEdge[option.vertex]]) < Infinity;
      });
    }
    const { size, level } = best;
    if (size === 0) return undefined;
    return { vertices: vertices.slice(0, size), edges: edges.slice(0, (size * (size - 1)) / 2), level };
  }

  /** Two cuts with one key only cost a cut. */
  private keyOf({ vertices, level }: Clique): number {
    return vertices.reduce((key, vertex) => key ^ this.tag[vertex], level);
  }

  private mark(v: number): void {
    const { start, neighbour, edge } = adjacencyOf(this.programme.instance);
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      this.markedBy[neighbour[arc]] = v;
      this.markedEdge[neighbour[arc]] = edge[arc];
    }
  }
}
