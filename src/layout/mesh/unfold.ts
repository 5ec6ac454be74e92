import type { Component } from '../components';
import { quickSketch } from '../pivot-mds';
import { distanceBetween, makePoints, scale, type Points } from '../points';
import { meshOf, type Mesh } from './faces';
import { SpringSolver, type Springs } from './springs';

/*
 * Stress folds a mesh whose triangles differ in size, because it wants all edges equally long. But with the rim
 * held on a circle and a spring for each edge, a sheet comes to rest without a crossing, whatever the
 * stiffnesses (Tutte). So they can be tuned until the triangles are about equally large.
 */

/** A drawing is flat if at most this share of its edges are creases. */
const MOST_CREASES = 0.01;
/** A vertex is crushed if its faces have less than this share of the mean area. Only so many may be. */
const CRUSHED_AREA = 0.002;
const MOST_CRUSHED = 0.02;
const ROUNDS = 9;
const STEPS = 4;
const LAST_STEPS = 12;
/** A spring changes by the 3/4 power of how much too large its triangles are, and by at most this factor a round. */
const MOST_CHANGE = 4;
/** Holes get shorter sides than triangles do, or they would squeeze the sheet between them. */
const HOLE_TIGHTNESS = 2;
/** For an edge without a face, which should not bend the sheet. */
const SLACK = 1e-4;
/** Of a triangle whose sides are 1. */
const UNIT_AREA = Math.sqrt(3) / 4;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A flat drawing, with edges about 1 long, if the component is a mesh that stress would fold. */
export function unfolded(component: Component): Points | undefined {
  const mesh = meshOf(component);
  if (!mesh || creaseShare(mesh, quickSketch(component).points) <= MOST_CREASES) return undefined;
  const points = new Sheet(mesh).stretch();
  return points && creaseShare(mesh, points) <= MOST_CREASES ? points : undefined;
}

function signedArea({ x, y }: Points, a: number, b: number, c: number): number {
  return ((x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a])) / 2;
}

/** The share of edges whose two faces do not lie on opposite sides of them. */
function creaseShare({ start, neighbour, apex }: Mesh, points: Points): number {
  let creases = 0;
  for (let v = 0; v < points.x.length; v++) {
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      if (apex[2 * arc + 1] < 0) continue;
      const one = signedArea(points, v, neighbour[arc], apex[2 * arc]);
      if (!(one * signedArea(points, v, neighbour[arc], apex[2 * arc + 1]) < 0)) creases++;
    }
  }
  return creases / neighbour.length;
}

class Sheet {
  private readonly points: Points;
  private readonly onRim: Uint8Array;
  /** arc → its edge's stiffness */
  private readonly stiffness: Float64Array;

  constructor(private readonly mesh: Mesh) {
    const { start, neighbour, apex, rim } = mesh;
    this.points = makePoints(start.length - 1);
    this.onRim = new Uint8Array(start.length - 1);
    this.stiffness = new Float64Array(neighbour.length).map((_, arc) => (apex[2 * arc] < 0 ? SLACK : 1));
    rim.forEach((v, i) => {
      this.onRim[v] = 1;
      this.points.x[v] = Math.cos((2 * Math.PI * i) / rim.length);
      this.points.y[v] = Math.sin((2 * Math.PI * i) / rim.length);
    });
  }

  /** Undefined if too much of the sheet stays crushed. */
  stretch(): Points | undefined {
    const { points, onRim, stiffness } = this;
    const { start, neighbour } = this.mesh;
    const size = onRim.length;
    const springs = { start, neighbour, stiffness: stiffness.slice(), total: new Float64Array(size) };
    const solver = new SpringSolver(springs);
    for (let round = 0; round < ROUNDS; round++) {
      if (round > 0) this.retune();
      const load = this.ground(springs);
      solver.update();
      const steps = round === 0 || round === ROUNDS - 1 ? LAST_STEPS : STEPS;
      solver.settle(points.x, load.x, steps);
      solver.settle(points.y, load.y, steps);
    }
    const { area, mean } = this.areas();
    scale(points, Math.sqrt(UNIT_AREA / mean));
    // What hangs from the sheet by one vertex has come to rest on top of it.
    const crushed = [...area.keys()].filter((v) => !(area[v] > CRUSHED_AREA * mean));
    if (crushed.length > MOST_CRUSHED * size) return undefined;
    for (const v of crushed) {
      points.x[v] += 0.4 * Math.cos(v * GOLDEN_ANGLE);
      points.y[v] += 0.4 * Math.sin(v * GOLDEN_ANGLE);
    }
    return points;
  }

  /** Sets `springs` with the rim as their ground, and returns its load. A rim vertex is cut off and held in place. */
  private ground(springs: Springs): Points {
    const { points, onRim, stiffness } = this;
    const { start, neighbour } = this.mesh;
    const size = onRim.length;
    const load = makePoints(size);
    springs.total.fill(0);
    for (let v = 0; v < size; v++) {
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const ground = onRim[v] ? v : neighbour[arc];
        springs.total[v] += stiffness[arc];
        springs.stiffness[arc] = onRim[ground] ? 0 : stiffness[arc];
        if (!onRim[ground]) continue;
        load.x[v] += stiffness[arc] * points.x[ground];
        load.y[v] += stiffness[arc] * points.y[ground];
      }
    }
    return load;
  }

  /** Stiffens the springs where triangles, or the sides of a hole, are too large, and eases them elsewhere. */
  private retune(): void {
    const { start, neighbour, apex } = this.mesh;
    const { area, mean } = this.areas();
    for (let v = 0; v < area.length; v++) {
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        if (apex[2 * arc] < 0) continue;
        const u = neighbour[arc];
        const own =
          apex[2 * arc + 1] < 0
            ? HOLE_TIGHTNESS * UNIT_AREA * distanceBetween(this.points, u, v) ** 2
            : (area[u] + area[v]) / 2;
        this.stiffness[arc] *= Math.max(
          1 / MOST_CHANGE,
          Math.min(MOST_CHANGE, Math.sqrt((own / mean) * Math.sqrt(own / mean))),
        );
      }
    }
  }

  /** The mean area of the faces at each vertex, NaN if it has none, and the mean of those. */
  private areas(): { area: Float64Array; mean: number } {
    const { start, neighbour, apex } = this.mesh;
    const area = new Float64Array(this.onRim.length);
    let [sum, count] = [0, 0];
    for (let v = 0; v < area.length; v++) {
      let faces = 0;
      for (let side = 2 * start[v]; side < 2 * start[v + 1]; side++) {
        if (apex[side] < 0) continue;
        area[v] += Math.abs(signedArea(this.points, v, neighbour[side >> 1], apex[side]));
        faces++;
      }
      sum += area[v];
      count += faces;
      area[v] /= faces;
    }
    return { area, mean: sum / count };
  }
}
