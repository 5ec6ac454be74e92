import { dot } from '../pivot-mds';

/** Springs between free vertices, and from them to fixed ground: a graph's Laplacian plus a diagonal. */
export interface Springs {
  /** vertex → its first arc; the last entry ends the arcs */
  readonly start: Int32Array;
  /** arc → the vertex at the far end */
  readonly neighbour: Int32Array;
  /** arc → the spring's stiffness, the same from both ends */
  readonly stiffness: Float64Array;
  /** vertex → the stiffness of all its springs, those to the ground included */
  readonly total: Float64Array;
}

const COARSEST_SIZE = 8;
/** Moving groups rigidly overstates their stiffness, so their correction falls short by about this factor. */
const OVERCORRECTION = 1.7;

/** Finds where springs come to rest, by conjugate gradients with a multigrid preconditioner. */
export class SpringSolver {
  /** vertex → its group, which is a vertex of the coarser level */
  private readonly group: Int32Array;
  /** arc → the coarser level's arc, or -1 within a group */
  private readonly coarseArc: Int32Array;
  private readonly coarser?: SpringSolver;
  private readonly force: Float64Array;
  private readonly shift: Float64Array;
  private readonly resisted: Float64Array;

  constructor(private readonly springs: Springs) {
    const { start, neighbour, total } = springs;
    this.force = new Float64Array(total.length);
    this.shift = new Float64Array(total.length);
    this.resisted = new Float64Array(total.length);
    this.group = new Int32Array(total.length).fill(-1);
    this.coarseArc = new Int32Array(neighbour.length).fill(-1);
    if (total.length <= COARSEST_SIZE) return;

    const members = this.formGroups();
    const coarseStart = new Int32Array(members.length + 1);
    const coarseNeighbour: number[] = [];
    const arcTo = new Int32Array(members.length).fill(-1);
    members.forEach((own, g) => {
      for (const v of own) {
        for (let arc = start[v]; arc < start[v + 1]; arc++) {
          const other = this.group[neighbour[arc]];
          if (other === g) continue;
          if (arcTo[other] < coarseStart[g]) arcTo[other] = coarseNeighbour.push(other) - 1;
          this.coarseArc[arc] = arcTo[other];
        }
      }
      coarseStart[g + 1] = coarseNeighbour.length;
    });
    this.coarser = new SpringSolver({
      start: coarseStart,
      neighbour: Int32Array.from(coarseNeighbour),
      stiffness: new Float64Array(coarseNeighbour.length),
      total: new Float64Array(members.length),
    });
  }

  /** Call this whenever the stiffnesses have been set. */
  update(): void {
    if (!this.coarser) return;
    const { start, stiffness, total } = this.springs;
    const coarse = this.coarser.springs;
    coarse.stiffness.fill(0);
    coarse.total.fill(0);
    for (let v = 0; v < total.length; v++) {
      coarse.total[this.group[v]] += total[v];
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        if (this.coarseArc[arc] < 0) coarse.total[this.group[v]] -= stiffness[arc];
        else coarse.stiffness[this.coarseArc[arc]] += stiffness[arc];
      }
    }
    this.coarser.update();
  }

  /** Moves one coordinate towards rest. `load` is each vertex's stiffness to the ground times the ground's place. */
  settle(place: Float64Array, load: Float64Array, steps: number): void {
    const { force, shift } = this;
    const direction = new Float64Array(place.length);
    const resistance = new Float64Array(place.length);
    resist(this.springs, place, force);
    blend(force, -1, load, 1);
    for (let step = 0, lastWork = Infinity; step < steps; step++) {
      this.estimateShift();
      const work = dot(force, 0, shift);
      if (!(work > 1e-20)) return;
      blend(direction, work / lastWork, shift, 1);
      resist(this.springs, direction, resistance);
      const stride = work / dot(resistance, 0, direction);
      blend(place, 1, direction, stride);
      blend(force, 1, resistance, -stride);
      lastWork = work;
    }
  }

  /** Groups each vertex whose neighbours are all still free with them; the rest join a neighbour. */
  private formGroups(): number[][] {
    const { start, neighbour } = this.springs;
    const { group } = this;
    const members: number[][] = [];
    for (let v = 0; v < group.length; v++) {
      if (group[v] >= 0) continue;
      const around = neighbour.subarray(start[v], start[v + 1]);
      if (around.some((u) => group[u] >= 0)) continue;
      for (const u of [v, ...around]) group[u] = members.length;
      members.push([v, ...around]);
    }
    const core = group.slice();
    for (let v = 0; v < group.length; v++) {
      if (group[v] >= 0) continue;
      let arc = start[v];
      while (core[neighbour[arc]] < 0) arc++;
      members[(group[v] = core[neighbour[arc]])].push(v);
    }
    return members;
  }

  /** Roughly the `shift` that `force` causes: a sweep forwards, the coarser level's answer, a sweep back. */
  private estimateShift(): void {
    const { springs, force, shift, group, coarser, resisted } = this;
    shift.fill(0);
    sweep(springs, force, shift, 1);
    if (coarser) {
      resist(springs, shift, resisted);
      coarser.force.fill(0);
      for (let v = 0; v < group.length; v++) coarser.force[group[v]] += force[v] - resisted[v];
      coarser.estimateShift();
      for (let v = 0; v < group.length; v++) shift[v] += OVERCORRECTION * coarser.shift[group[v]];
    }
    sweep(springs, force, shift, -1);
  }
}

/** Moves each vertex in turn to where its springs balance its force (Gauss–Seidel). */
function sweep(
  { start, neighbour, stiffness, total }: Springs,
  force: Float64Array,
  shift: Float64Array,
  way: 1 | -1,
): void {
  for (let v = way > 0 ? 0 : total.length - 1, left = total.length; left > 0; left--, v += way) {
    let sum = force[v];
    for (let arc = start[v], end = start[v + 1]; arc < end; arc++)
      sum += stiffness[arc] * shift[neighbour[arc]];
    shift[v] = sum / total[v];
  }
}

/** Sets `force` to what it takes to hold the vertices at `shift`. */
function resist(
  { start, neighbour, stiffness, total }: Springs,
  shift: Float64Array,
  force: Float64Array,
): void {
  for (let v = 0; v < total.length; v++) {
    let sum = total[v] * shift[v];
    for (let arc = start[v], end = start[v + 1]; arc < end; arc++)
      sum -= stiffness[arc] * shift[neighbour[arc]];
    force[v] = sum;
  }
}

function blend(vector: Float64Array, kept: number, other: Float64Array, added: number): void {
  for (let v = 0; v < vector.length; v++) vector[v] = kept * vector[v] + added * other[v];
}
