import { Random } from '../../graph/random';
import { type Core, holdersOf } from '../coverage/problem';
import { lengthOf, type Lists } from '../model/lists';

/** How many chosen edges are looked at for one to drop. */
const SAMPLE = 40;
/** Looking at an entry, in units of work. */
const ENTRY_COST = 2;
const NONE = -1;
/** The work of weighing an edge, and of moving one besides its column's entries. */
const TRY_WORK = 3;
const MOVE_WORK = 10;

/** Edges in no order, with constant time to add and to remove. */
class Pool {
  readonly items: number[] = [];
  private readonly place: Int32Array;

  constructor(capacity: number) {
    this.place = new Int32Array(capacity).fill(NONE);
  }

  has(item: number): boolean {
    return this.place[item] !== NONE;
  }

  set(item: number, isIn: boolean): void {
    const { items, place } = this;
    if (isIn === this.has(item)) return;
    if (isIn) place[item] = items.push(item) - 1;
    else {
      const last = items[items.length - 1];
      items[(place[last] = place[item])] = last;
      items.pop();
      place[item] = NONE;
    }
  }
}

/**
 * Row weighting local search. It keeps one edge fewer than the best cover, and swaps edges until that is a cover again. A needed edge grows heavier
 * for as long as it is undominated, which drives the search out of local optima.
 */
export class LocalSearch {
  private readonly chosen: Pool;
  private readonly undominated: Pool;
  private readonly best: Pool;
  /** The edges on which `best` may differ from `chosen`; copying a large cover at each record would cost more. */
  private readonly touched: Pool;
  /** needed edge → its weight, how many chosen edges dominate it, and the XOR of those */
  private readonly weight: Float64Array;
  private readonly count: Int32Array;
  private readonly dominators: Int32Array;
  /** allowed edge → the weight that adding it gains or dropping it loses, and when it last came or went */
  private readonly stake: Float64Array;
  private readonly movedAt: Float64Array;
  private readonly random: Random;
  private work = 0;

  /** item → the sites that reach it, and site → its items */
  private readonly rows: Lists;
  private readonly columns: Lists;

  constructor(core: Core, cover: readonly number[], seed = 0) {
    this.random = new Random(1 + seed);
    const [siteCount, itemCount] = [core.reach.siteCount, core.weight.length];
    [this.rows, this.columns] = [holdersOf(core), core.sets];
    [this.chosen, this.best, this.touched] = [0, 1, 2].map(() => new Pool(siteCount));
    this.undominated = new Pool(itemCount);
    this.weight = new Float64Array(itemCount).fill(1);
    this.count = new Int32Array(itemCount);
    this.dominators = new Int32Array(itemCount);
    this.stake = new Float64Array(siteCount).map((_, e) => lengthOf(core.sets, e));
    this.movedAt = new Float64Array(siteCount);
    for (const e of cover) this.flip(e);
    for (const e of cover) if (this.stake[e] === 0) this.flip(e);
  }

  /** Returns the smallest cover so far, early if it has only `bound` edges. */
  run(work: number, bound: number): number[] {
    const { chosen, undominated, random, rows } = this;
    const end = this.work + work / ENTRY_COST;
    for (let added = NONE; ;) {
      if (undominated.items.length === 0) {
        this.keep();
        if (chosen.items.length <= Math.max(1, bound) || this.work > end) break;
        this.flip(this.cheapest(NONE));
        continue;
      }
      if (this.work > end) break;
      const dropped = this.cheapest(added);
      this.flip(dropped);
      added = this.bestFor(undominated.items[random.below(undominated.items.length)], dropped);
      this.flip(added);
      for (const e of undominated.items) {
        this.weight[e]++;
        this.credit(e, 1);
        this.work += lengthOf(rows, e);
      }
    }
    return this.best.items.slice();
  }

  private keep(): void {
    const { touched } = this;
    while (touched.items.length > 0) {
      const e = touched.items[0];
      this.best.set(e, this.chosen.has(e));
      touched.set(e, false);
    }
  }

  private cheapest(spared: number): number {
    const { items } = this.chosen;
    const tries = Math.min(SAMPLE, items.length);
    let best = NONE;
    for (let i = 0; i < tries; i++) {
      const e = items[tries < SAMPLE ? i : this.random.below(items.length)];
      if (e !== spared && this.beats(e, best, -1)) best = e;
    }
    this.work += TRY_WORK * tries;
    return best === NONE ? spared : best;
  }

  private bestFor(needed: number, spared: number): number {
    const { start, entries } = this.rows;
    let best = NONE;
    for (let i = start[needed]; i < start[needed + 1]; i++) {
      if (entries[i] !== spared && this.beats(entries[i], best, 1)) best = entries[i];
    }
    return best === NONE ? spared : best;
  }

  /** Ties go to the edge that has rested longer. */
  private beats(e: number, rival: number, sign: 1 | -1): boolean {
    if (rival === NONE) return true;
    const lead = sign * (this.stake[e] - this.stake[rival]);
    return lead > 0 || (lead === 0 && this.movedAt[e] < this.movedAt[rival]);
  }

  private credit(needed: number, amount: number): void {
    const { start, entries } = this.rows;
    for (let i = start[needed]; i < start[needed + 1]; i++) this.stake[entries[i]] += amount;
  }

  private flip(e: number): void {
    const { count, dominators, weight, stake, rows, columns } = this;
    const sign = this.chosen.has(e) ? -1 : 1;
    const own = stake[e];
    for (let i = columns.start[e]; i < columns.start[e + 1]; i++) {
      const needed = columns.entries[i];
      const others = sign > 0 ? count[needed] : count[needed] - 1;
      if (others === 1) stake[dominators[needed] ^ (sign > 0 ? 0 : e)] -= sign * weight[needed];
      else if (others === 0) {
        this.credit(needed, -sign * weight[needed]);
        this.undominated.set(needed, sign < 0);
        this.work += lengthOf(rows, needed);
      }
      count[needed] += sign;
      dominators[needed] ^= e;
    }
    stake[e] = own;
    this.chosen.set(e, sign > 0);
    this.touched.set(e, true);
    this.movedAt[e] = this.work += lengthOf(columns, e) + MOVE_WORK;
  }
}
