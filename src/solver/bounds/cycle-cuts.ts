// Cuts on the short cycles of a graph. A mesh or a street grid is full of them, and the plain programme does not see
// that a matching cannot dominate all the edges of a square, or of most pentagons, exactly once.
import { adjacencyOf } from '../../graph/adjacency';
import type { Cut } from '../linear/sparse-programme';
import type { Instance } from '../model/instance';
import { IntList } from '../model/lists';
import { CUT_SCALE_SHARE, LEAST_VIOLATION, type LinearProgramme, NO_COLUMN } from './linear-programme';

/** A vertex of degree d lies on up to d⁴ pentagons, and where there are many, clique cuts do more. */
const LARGEST_DEGREE = 8;
const NONE = -1;

/** Cycles of one length, one after another. Edge i of a cycle leads from its vertex i to the next. */
interface Cycles {
  readonly vertices: IntList;
  readonly edges: IntList;
}

/** A cut by its coefficients at the places of a cycle: of y for the vertices, and of x and t for the edges. */
interface Pattern {
  readonly covered: readonly number[];
  readonly chosen: readonly number[];
  readonly overlap: readonly number[];
  readonly limit: number;
}

/** If an edge is chosen, the opposite one is undominated or one of the two between them is an overlap. */
const OPPOSITE_EDGE: Pattern = {
  covered: [0, 0, 1, 1],
  chosen: [1, 0, -1, 0],
  overlap: [0, -1, -1, -1],
  limit: 1,
};

/** Each list holds rivals, of which a cycle gets the one that is broken most. All are facets of their cycle's polytope. */
const SQUARE_PATTERNS: readonly (readonly Pattern[])[] = [
  // Each covered vertex beyond two makes an overlap, since no two chosen edges meet.
  [{ covered: [1, 1, 1, 1], chosen: [0, 0, 0, 0], overlap: [-1, -1, -1, -1], limit: 2 }],
  [0, 1, 2, 3].map((places) => turned(OPPOSITE_EDGE, places)),
];
const PENTAGON_PATTERNS: readonly (readonly Pattern[])[] = [
  // Each covered vertex beyond two makes an edge with both ends covered.
  [{ covered: [1, 1, 1, 1, 1], chosen: [-1, -1, -1, -1, -1], overlap: [-1, -1, -1, -1, -1], limit: 2 }],
];

function turned({ covered, chosen, overlap, limit }: Pattern, places: number): Pattern {
  const turn = (row: readonly number[]): number[] => row.map((_, at) => row[(at + places) % row.length]);
  return { covered: turn(covered), chosen: turn(chosen), overlap: turn(overlap), limit };
}

/** Finds the cuts on squares and pentagons that a fractional solution breaks. */
export class CycleSeparator {
  private readonly cycles: Record<'squares' | 'pentagons', Cycles>;

  constructor(private readonly programme: LinearProgramme) {
    this.cycles = chordlessCycles(programme.instance);
  }

  separate(solution: Float64Array): Cut[] {
    const cuts: Cut[] = [];
    for (const rivals of SQUARE_PATTERNS) this.addBroken(this.cycles.squares, rivals, solution, cuts);
    for (const rivals of PENTAGON_PATTERNS) this.addBroken(this.cycles.pentagons, rivals, solution, cuts);
    return cuts;
  }

  private addBroken(cycles: Cycles, rivals: readonly Pattern[], solution: Float64Array, cuts: Cut[]): void {
    const { chosenColumn, overlapColumn } = this.programme;
    const [vertices, edges] = [cycles.vertices.filled, cycles.edges.filled];
    const { length } = rivals[0].covered;
    for (let first = 0; first < vertices.length; first += length) {
      let worst: Pattern | undefined;
      let most = LEAST_VIOLATION;
      for (const pattern of rivals) {
        let violation = -pattern.limit;
        for (let at = 0; at < length; at++) {
          const e = edges[first + at];
          violation += pattern.covered[at] * solution[vertices[first + at]];
          violation += pattern.overlap[at] * solution[overlapColumn[e]];
          if (chosenColumn[e] !== NO_COLUMN) violation += pattern.chosen[at] * solution[chosenColumn[e]];
        }
        if (violation <= most) continue;
        worst = pattern;
        most = violation;
      }
      if (worst) cuts.push(this.cutOf(worst, cycles, first));
    }
  }

  private cutOf(
    { covered, chosen, overlap, limit }: Pattern,
    { vertices, edges }: Cycles,
    first: number,
  ): Cut {
    const { instance, chosenColumn, overlapColumn } = this.programme;
    const columns: number[] = [];
    const coefficients: number[] = [];
    const include = (column: number, coefficient: number): void => {
      if (column === NO_COLUMN || coefficient === 0) return;
      columns.push(column);
      coefficients.push(coefficient);
    };
    let lightest = Infinity;
    for (let at = 0; at < covered.length; at++) {
      const e = edges.values[first + at];
      include(vertices.values[first + at], covered[at]);
      include(chosenColumn[e], chosen[at]);
      include(overlapColumn[e], overlap[at]);
      lightest = Math.min(lightest, instance.weight[e]);
    }
    return { columns, coefficients, limit, scale: CUT_SCALE_SHARE * lightest };
  }
}

/** Each is found once, from its least vertex u: two paths u–a–b and u–d–c meet, or their ends are joined by an edge. */
function chordlessCycles(instance: Instance): Record<'squares' | 'pentagons', Cycles> {
  const { vertexCount, weight } = instance;
  const { start, neighbour, edge } = adjacencyOf(instance);
  const squares = { vertices: new IntList(), edges: new IntList() };
  const pentagons = { vertices: new IntList(), edges: new IntList() };
  const add = (cycles: Cycles, vertices: number[], arcs: number[]): void => {
    for (let at = 0; at < arcs.length; at++) {
      cycles.vertices.push(vertices[at]);
      cycles.edges.push(edge[arcs[at]]);
    }
  };
  const hasFewEdges = (v: number): boolean => start[v + 1] - start[v] <= LARGEST_DEGREE;
  const leadsOn = (arc: number, u: number): boolean =>
    neighbour[arc] > u && weight[edge[arc]] > 0 && hasFewEdges(neighbour[arc]);
  const areJoined = (v: number, w: number): boolean => {
    for (let arc = start[v]; arc < start[v + 1]; arc++) if (neighbour[arc] === w) return true;
    return false;
  };

  /** vertex → the latest path from the present u that ends at it */
  const latestPath = new Int32Array(vertexCount).fill(NONE);
  /** path → its two arcs, and the path before it with the same end */
  const [firstArc, secondArc, earlierPath] = [0, 1, 2].map(() => new Int32Array(LARGEST_DEGREE ** 2));
  for (let u = 0; u < vertexCount; u++) {
    if (!hasFewEdges(u)) continue;
    let pathCount = 0;
    for (let toA = start[u]; toA < start[u + 1]; toA++) {
      if (!leadsOn(toA, u)) continue;
      const a = neighbour[toA];
      for (let toB = start[a]; toB < start[a + 1]; toB++) {
        const b = neighbour[toB];
        if (!leadsOn(toB, u) || areJoined(u, b)) continue;
        for (let path = latestPath[b]; path !== NONE; path = earlierPath[path]) {
          const d = neighbour[firstArc[path]];
          if (!areJoined(a, d)) add(squares, [u, a, b, d], [toA, toB, secondArc[path], firstArc[path]]);
        }
        for (let toC = start[b]; toC < start[b + 1]; toC++) {
          const c = neighbour[toC];
          for (let path = latestPath[c]; path !== NONE && leadsOn(toC, u); path = earlierPath[path]) {
            const d = neighbour[firstArc[path]];
            if (areJoined(a, c) || areJoined(a, d) || areJoined(b, d)) continue;
            add(pentagons, [u, a, b, c, d], [toA, toB, toC, secondArc[path], firstArc[path]]);
          }
        }
        firstArc[pathCount] = toA;
        secondArc[pathCount] = toB;
        earlierPath[pathCount] = latestPath[b];
        latestPath[b] = pathCount++;
      }
    }
    for (let path = 0; path < pathCount; path++) latestPath[neighbour[secondArc[path]]] = NONE;
  }
  return { squares, pentagons };
}
