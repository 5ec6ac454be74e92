import { Random } from '../graph/random';
import { alignTo, spread, straighten } from './align';
import type { Component } from './components';
import { pivotMds } from './pivot-mds';
import { choosePivots, type Pivots } from './pivots';
import { knownCount, overwrite, type Points, scale } from './points';
import { anneal, relax, scaleToGraph, stressOf } from './stress';

/** How many vertex-pivot pairs a whole graph gets. This bounds the time and memory of a layout. */
const PAIR_BUDGET = 2_000_000;
const FEWEST_PIVOTS = 16;
const MOST_PIVOTS = 250;
const SWEEPS = 50;
/** After an edit, a drawing that resembles the last one wins unless its stress is this many times higher. */
const FAMILIARITY_BONUS = 1.3;
/** With fewer edges a vertex than a honeycomb has, there are no rows for dents to show in. */
const LATTICE_DENSITY = 1.4;
/** A smoothed drawing wins unless its stress is this many times higher. */
const SMOOTHNESS_BONUS = 1.15;

/** Draws one component with edges about 1 long. */
export class ComponentLayout {
  private readonly random = new Random(0);
  private readonly pivots: Pivots;

  constructor(
    private readonly component: Component,
    graphVertexCount: number,
  ) {
    const affordable = Math.max(FEWEST_PIVOTS, Math.floor(PAIR_BUDGET / graphVertexCount));
    const count = Math.min(component.vertices.length, affordable, MOST_PIVOTS);
    this.pivots = choosePivots(component, count, this.random);
  }

  /** A drawing that resembles `previous` if it reasonably can. */
  draw(previous: Points): Points {
    const fresh = this.drawAfresh();
    if (knownCount(previous) < 2) {
      straighten(fresh);
      return fresh;
    }
    const familiar = this.everyVertexIsPivot ? this.drawFrom(previous, fresh) : fresh;
    const best = this.stress(familiar) <= FAMILIARITY_BONUS * this.stress(fresh) + 0.01 ? familiar : fresh;
    alignTo(best, previous);
    return best;
  }

  /** Puts the pinned vertices in their places and lets the others follow. */
  pin(points: Points, pins: Points): void {
    alignTo(points, pins);
    overwrite(points, pins);
    relax(this.component, this.pivots, points, SWEEPS, pins);
  }

  private get everyVertexIsPivot(): boolean {
    return this.pivots.vertex.length === this.component.vertices.length;
  }

  private drawAfresh(): Points {
    const points = pivotMds(this.pivots, this.random);
    scaleToGraph(this.pivots, points);
    const sketch = { x: points.x.slice(), y: points.y.slice() };
    // Vertices with the same distances to the pivots start in one place, and only noise can part them.
    for (let v = 0; v < points.x.length; v++) {
      points.x[v] += 0.2 * (this.random.fraction() - 0.5);
      points.y[v] += 0.2 * (this.random.fraction() - 0.5);
    }
    if (this.everyVertexIsPivot) anneal(this.pivots, points, this.random);
    relax(this.component, this.pivots, points, SWEEPS);
    const { start, vertices, length } = this.component;
    const density = (start[vertices.length] - start[0]) / 2 / vertices.length;
    if (this.everyVertexIsPivot || length || density < LATTICE_DENSITY) return points;
    const smooth = smoothed(this.component, sketch, points);
    return this.stress(smooth) <= SMOOTHNESS_BONUS * this.stress(points) ? smooth : points;
  }

  private stress(points: Points): number {
    return stressOf(this.component, this.pivots, points);
  }

  /** Starts the known vertices where they were, and the new ones where the fresh drawing has them. */
  private drawFrom(previous: Points, fresh: Points): Points {
    const start = { x: previous.x.slice(), y: previous.y.slice() };
    scale(start, Math.sqrt(spread(fresh, previous) / (spread(previous, previous) || 1)));
    const points = { x: fresh.x.slice(), y: fresh.y.slice() };
    alignTo(points, start);
    overwrite(points, start);
    relax(this.component, this.pivots, points, SWEEPS);
    return points;
  }
}

const PASSES = 3;

/**
 * Sparse stress leaves a dent at each pivot, which shows in a lattice. Its sketch has none, so this keeps the
 * broad moves from `sketch` to `points` and averages away the fine ones.
 */
function smoothed({ start, neighbour }: Component, sketch: Points, points: Points): Points {
  const smooth = (from: Float64Array, to: Float64Array): Float64Array => {
    let move = to.map((value, v) => value - from[v]);
    let next = move.slice();
    for (let pass = 0; pass < PASSES; pass++) {
      for (let v = 0; v < move.length; v++) {
        let sum = move[v];
        for (let arc = start[v]; arc < start[v + 1]; arc++) sum += move[neighbour[arc]];
        next[v] = sum / (start[v + 1] - start[v] + 1);
      }
      [move, next] = [next, move];
    }
    return move.map((value, v) => from[v] + value);
  };
  return { x: smooth(sketch.x, points.x), y: smooth(sketch.y, points.y) };
}
