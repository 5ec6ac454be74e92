import { allVertices } from '../../graph/graph';
import { Random } from '../../graph/random';
import { greedyOrder } from '../decomposition/greedy-order';
import { type NiceForm, niceForm, NONE } from '../decomposition/nice-form';
import { sweepOrder } from '../decomposition/sweep-order';
import type { Allowance } from '../programme/plan';
import type { CoverResult } from './best-cover';
import type { CoverProblem } from './problem';

/** Offering a state to a table, in work, and keeping one, in cells. */
const STATE_WORK = 60;
const STATE_CELLS = 20;
/** Half of what a Map can hold. */
const MOST_STATES = 2 ** 23;
const WIDEST = 14;
/** The digit of a vertex that a table has not met yet. Otherwise it is 1 + 2 × distance, plus 1 once borne out. */
const UNSET = 0;

/** Chosen edges as a tree, which partial solutions share. */
interface Choice {
  readonly size: number;
  readonly edge: number;
  readonly left?: Choice;
  readonly right?: Choice;
}
const NOTHING: Choice = { size: 0, edge: NONE };

/** A digit for each vertex in scope → the fewest edges below that agree with them */
type Table = Map<number, Choice>;

const distanceOf = (digit: number): number => (digit - 1) >> 1;
const borneOut = (digit: number): number => digit + (digit & 1);

/**
 * A smallest cover for any radius, if the graph is narrow enough. Each vertex claims its distance from the cover, up to
 * the radius. A chosen edge bears out a claim of 0, and a nearer neighbour any other; a claim of the radius needs nothing.
 * Neighbours' claims differ by at most 1, so most states never arise, and the tables hold only those that do.
 */
export function distanceProgramme(problem: CoverProblem, allowance: Allowance): CoverResult | undefined {
  // A digit runs from 0 to 2 + 2 × radius. A vertex has about four states that arise, and a key has a double's 53 bits.
  const base = 2 * problem.radius + 3;
  const fitting = Math.log(allowance.work / STATE_WORK / problem.radius) / Math.log(4);
  const maxWidth = Math.floor(Math.min(WIDEST, fitting, 53 / Math.log2(base) - 1));
  const random = new Random(problem.edgeCount);
  // A sweep has few joins, which is worth one more vertex in a bag.
  const sweep = sweepOrder(problem, allVertices(problem), maxWidth, random);
  const narrower = sweep.cut.length === 0 ? sweep.width - 2 : maxWidth;
  const greedy = greedyOrder(problem, { least: 'fill', maxWidth: narrower, exactOnly: true, random });
  const ordering = [greedy, sweep].find(({ cut }) => cut.length === 0);
  if (!ordering) return undefined;
  const form = niceForm(problem, ordering.order);
  const edges = new DistanceTables(problem, form, base, allowance).solve();
  return edges && { edges, bound: edges.length, width: form.width };
}

class DistanceTables {
  /** place → what a digit there is worth in a key */
  private readonly unit: number[];
  private offersLeft: number;
  private room: number;

  constructor(
    private readonly problem: CoverProblem,
    private readonly form: NiceForm,
    private readonly base: number,
    { work, cells }: Allowance,
  ) {
    this.unit = [1];
    for (let place = 0; place <= form.width; place++) this.unit.push(this.unit[place] * base);
    this.offersLeft = work / STATE_WORK;
    this.room = Math.min(MOST_STATES, cells / STATE_CELLS / 2);
  }

  solve(): number[] | undefined {
    const { stepCount, left, right } = this.form;
    const tables = new Map<number, Table>();
    const open: Choice[] = [];
    const tableOf = (child: number, step: number): Table => {
      const table = tables.get(child) as Table;
      tables.delete(child);
      this.room += table.size;
      return this.widened(table, child, step);
    };
    for (let step = 0; step < stepCount; step++) {
      const below = left[step] === NONE ? this.leaf(step) : tableOf(left[step], step);
      const table =
        right[step] === NONE ? this.forget(step, below) : this.join(step, below, tableOf(right[step], step));
      if (this.offersLeft < 0) return undefined;
      this.room -= table.size;
      if (this.scopeSize(step) > 0) tables.set(step, table);
      else open.push(table.get(0) as Choice);
    }
    const edges: number[] = [];
    for (let choice = open.pop(); choice; choice = open.pop()) {
      if (choice.edge !== NONE) edges.push(choice.edge);
      if (choice.left) open.push(choice.left);
      if (choice.right) open.push(choice.right);
    }
    return edges;
  }

  private scopeSize(step: number): number {
    return this.form.scopeStart[step + 1] - this.form.scopeStart[step];
  }

  private digitAt(key: number, place: number): number {
    const above = Math.floor(key / this.unit[place]);
    return above - Math.floor(above / this.base) * this.base;
  }

  private claim(distance: number): number {
    return 2 * distance + (distance === this.problem.radius ? 2 : 1);
  }

  private offer(table: Table, key: number, left: Choice, edge = NONE, right = NOTHING): void {
    if (table.size > this.room) this.offersLeft = 0;
    if (--this.offersLeft < 0) return;
    const size = left.size + right.size + (edge === NONE ? 0 : 1);
    if (size < (table.get(key)?.size ?? Infinity)) {
      table.set(key, size === left.size ? left : { size, edge, left, right });
    }
  }

  private leaf(step: number): Table {
    const table: Table = new Map();
    for (let distance = 0; distance <= this.problem.radius; distance++) {
      this.offer(table, this.claim(distance) * this.unit[this.scopeSize(step)], NOTHING);
    }
    return table;
  }

  /** A child's table with its digits in the step's places. The vertex to forget comes after those. */
  private widened(table: Table, child: number, step: number): Table {
    const { vertex, scopeStart, forgotten } = this.form;
    const scope = [...vertex.slice(scopeStart[step], scopeStart[step + 1]), forgotten[step]];
    const units = vertex
      .slice(scopeStart[child], scopeStart[child + 1])
      .map((v) => this.unit[scope.indexOf(v)]);
    const wider: Table = new Map();
    for (const [key, choice] of table) {
      let moved = 0;
      for (let place = 0; place < units.length; place++) moved += this.digitAt(key, place) * units[place];
      this.offer(wider, moved, choice);
    }
    return wider;
  }

  private forget(step: number, table: Table): Table {
    const last = this.scopeSize(step);
    for (let place = 0; place < last; place++) {
      const e = this.form.edge[this.form.scopeStart[step] + place];
      if (e !== NONE) table = this.across(table, e, last, place);
    }
    const narrower: Table = new Map();
    for (const [key, choice] of table) {
      const digit = this.digitAt(key, last);
      if (digit === borneOut(digit)) this.offer(narrower, key - digit * this.unit[last], choice);
    }
    return narrower;
  }

  /** Takes in the edge between two places, the first of which has a claim already. */
  private across(table: Table, e: number, first: number, second: number): Table {
    const { radius, allowed, needed } = this.problem;
    const next: Table = new Map();
    for (const [key, choice] of table) {
      const own = this.digitAt(key, first);
      const met = this.digitAt(key, second);
      const rest = key - own * this.unit[first] - met * this.unit[second];
      const keyFor = (a: number, b: number): number => rest + a * this.unit[first] + b * this.unit[second];
      const near = distanceOf(own);
      for (let far = Math.max(0, near - 1); far <= Math.min(radius, near + 1); far++) {
        if (met !== UNSET && distanceOf(met) !== far) continue;
        if (needed[e] && near === radius && far === radius) continue;
        const other = met === UNSET ? this.claim(far) : met;
        this.offer(
          next,
          keyFor(far < near ? borneOut(own) : own, near < far ? borneOut(other) : other),
          choice,
        );
        if (allowed[e] && near + far === 0)
          this.offer(next, keyFor(borneOut(own), borneOut(other)), choice, e);
      }
    }
    return next;
  }

  /** Shared vertices claim the same on both sides, and either side may bear the claim out. */
  private join(step: number, left: Table, right: Table): Table {
    const joined: Table = new Map();
    const [[anyLeft = 0], [anyRight = 0]] = [left.keys(), right.keys()];
    const shared = [...Array(this.scopeSize(step)).keys()].filter(
      (place) => this.digitAt(anyLeft, place) !== UNSET && this.digitAt(anyRight, place) !== UNSET,
    );
    const claimsOf = (key: number): number =>
      shared.reduce((sum, place) => sum + distanceOf(this.digitAt(key, place)) * this.unit[place], 0);
    const byClaims = new Map<number, [number, Choice][]>();
    for (const entry of right) {
      const claims = claimsOf(entry[0]);
      if (!byClaims.get(claims)?.push(entry)) byClaims.set(claims, [entry]);
    }
    for (const [key, choice] of left) {
      if (this.offersLeft < 0) break;
      for (const [otherKey, other] of byClaims.get(claimsOf(key)) ?? []) {
        let rest = key;
        for (const place of shared) {
          rest -= Math.min(this.digitAt(key, place), this.digitAt(otherKey, place)) * this.unit[place];
        }
        this.offer(joined, rest + otherKey, choice, NONE, other);
      }
    }
    return joined;
  }
}
