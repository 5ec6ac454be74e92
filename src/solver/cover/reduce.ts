import { lengthOf, type Lists } from '../model/lists';
import type { CoverProblem } from './problem';
import { listed, type SetSystem } from './set-system';

/** Look-ups in a list; the reductions stop where they are after so many. */
const MOST_WORK = 4e7;

export interface Reduction {
  /** With a smallest cover of `rest`, these are a smallest cover. */
  readonly taken: readonly number[];
  readonly rest: CoverProblem;
}

/** The rows or the columns of a set system, as they drop out. */
class Side {
  readonly live: Uint8Array;
  /** edge → the live entries of its list */
  readonly size: Int32Array;
  private readonly waiting: number[];
  private readonly isWaiting: Uint8Array;

  constructor(readonly lists: Lists) {
    this.size = lists.start.subarray(1).map((_, e) => lengthOf(lists, e));
    this.live = new Uint8Array(this.size.length).map((_, e) => Math.sign(this.size[e]));
    this.waiting = listed(lists);
    this.isWaiting = this.live.slice();
  }

  /** A live edge whose list has shrunk since it was last returned. */
  next(): number | undefined {
    for (let e = this.waiting.pop(); e !== undefined; e = this.waiting.pop()) {
      this.isWaiting[e] = 0;
      if (this.live[e]) return e;
    }
    return undefined;
  }

  drop(e: number, other: Side): void {
    const { start, entries } = this.lists;
    this.live[e] = 0;
    for (let i = start[e]; i < start[e + 1]; i++) {
      const entry = entries[i];
      other.size[entry]--;
      if (!other.isWaiting[entry]) other.waiting.push(entry);
      other.isWaiting[entry] = 1;
    }
  }

  liveEntries(e: number, other: Side): number[] {
    const { start, entries } = this.lists;
    const found: number[] = [];
    for (let i = start[e]; i < start[e + 1]; i++) if (other.live[entries[i]]) found.push(entries[i]);
    return found;
  }

  has(e: number, entry: number): boolean {
    const { start, entries } = this.lists;
    for (let from = start[e], to = start[e + 1]; from < to;) {
      const middle = (from + to) >> 1;
      if (entries[middle] === entry) return true;
      if (entries[middle] < entry) from = middle + 1;
      else to = middle;
    }
    return false;
  }
}

/**
 * Takes an edge that alone dominates a needed one, disallows an edge that dominates no more than another, and stops
 * needing an edge that is dominated whenever another is.
 */
export function reduce(problem: CoverProblem, system: SetSystem): Reduction {
  const rows = new Side(system.rows);
  const columns = new Side(system.columns);
  const taken: number[] = [];
  let work = 0;

  /** Visits the other live lists that hold all of this one, for as long as it is live. */
  const forSupersets = (e: number, side: Side, other: Side, visit: (superset: number) => void): void => {
    const own = side.liveEntries(e, other);
    const rarest = own.reduce((a, b) => (other.size[b] < other.size[a] ? b : a));
    const { start, entries } = other.lists;
    work += lengthOf(side.lists, e) + lengthOf(other.lists, rarest);
    for (let i = start[rarest]; i < start[rarest + 1] && side.live[e]; i++) {
      const rival = entries[i];
      if (rival === e || !side.live[rival] || side.size[rival] < own.length) continue;
      let held = 0;
      while (held < own.length && side.has(rival, own[held])) held++;
      work += held;
      if (held === own.length) visit(rival);
      // What one rival lacks, the next mostly lacks too.
      else [own[0], own[held]] = [own[held], own[0]];
    }
  };

  while (work < MOST_WORK) {
    const [row, column] = [rows.next(), columns.next()];
    if (row === undefined && column === undefined) break;
    if (column !== undefined) {
      if (columns.size[column] === 0) columns.drop(column, rows);
      else forSupersets(column, columns, rows, () => columns.drop(column, rows));
    }
    if (row === undefined) continue;
    if (rows.size[row] === 1) taken.push(rows.liveEntries(row, columns)[0]);
    forSupersets(row, rows, columns, (superset) => rows.drop(superset, columns));
    if (rows.size[row] === 1) rows.drop(row, columns);
  }
  return { taken, rest: { ...problem, allowed: columns.live, needed: rows.live } };
}
