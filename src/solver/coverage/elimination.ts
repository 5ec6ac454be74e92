// Nonserial dynamic programming: builds a decision diagram of a core's best solutions, by eliminating its items.
//
// A table T belongs to a group of sites. Its scope is the items that sites outside the group reach too, and it has an entry
// for each pattern P ⊆ scope that the group can cover. An item is settled once all its sites are in one table.
//
//   one site j   T(its items in scope) = weight(its other items) − price(j),   T(∅) = 0
//   a join       T(P) = max { A(Q) + B(R) + weight((Q ∪ R) \ scope) : (Q ∪ R) ∩ scope = P }
//   its losses   L(P) = min { L(Q) + L(R) + repeated(Q ∩ R) + uncovered(the settled items outside Q ∪ R) }
//
// An item with a demand d is in a scope up to d times in a row, and a pattern has as many of those as the group's sites reach it.
// A join adds them up. Two rules keep the tables small.
//
//   by bound      P goes if L(P) + the least L of every other table > slack. So the hard parts, which come last, get least.
//   by dominance  P goes if T(P′) − weight(P \ P′) ≥ T(P) + tolerance for some P′.
import { Partition } from '../../graph/components';
import { MaxHeap } from '../../graph/max-heap';
import { lengthOf } from '../model/lists';
import { Diagram, NO_NODE } from './diagram';
import { KeyTable } from './key-table';
import { holdersOf } from './problem';
import type { ReducedCosts } from './reduced-costs';
import { sitePricesOf } from './tariff';

/** The work of a join, beside that of its pairs and patterns. */
const JOIN_WORK = 300;
const PAIR_WORK = 6;
/** An entry is compared with so many of the best others. */
const MOST_RIVALS = 256;

interface Table {
  readonly scope: readonly number[];
  /** entry × words + word → a bit for each item of the scope that it covers */
  readonly patterns: readonly number[];
  /** entry → its least loss, ascending */
  readonly loss: readonly number[];
  /** entry → the weight of the settled items that it covers, less its sites' prices */
  readonly value: readonly number[];
  /** The diagram's node for the first entry. The others follow it. */
  readonly firstNode: number;
}

/** The items that both tables of a join have: those for which one site is enough, and the others. */
interface Shared {
  readonly single: number[];
  readonly counted: number[];
}

export interface Pruning {
  readonly slack: number;
  readonly tolerance: number;
}

export interface Eliminated {
  /** Absent if no solution is left, or the work ran out. */
  readonly diagram?: Diagram;
  /** Whether the work sufficed. */
  readonly isComplete: boolean;
}

export function eliminate(core: ReducedCosts, pruning: Pruning, mostWork: number): Eliminated {
  return new Elimination(core, pruning, mostWork).run();
}

const wordsFor = (bits: number): number => (bits + 31) >> 5;
const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

class Elimination {
  private readonly diagram: Diagram;
  /** item → the number of tables that have it in their scope, and the logarithm of the product of their sizes */
  private readonly tableCount: Int32Array;
  private readonly crowding: Float64Array;
  private readonly queue: MaxHeap;
  /** During a join: item → its first bit in the new scope, and its place among the shared items of its kind; or −1 */
  private readonly scopeBit: Int32Array;
  private readonly sharedBit: Int32Array;
  /** During a join: item → how often the two scopes have it */
  private readonly copies: Int32Array;
  private readonly keys = new KeyTable();
  /** What is left of the slack once each table has its least loss. */
  private slack: number;
  private work = 0;

  constructor(
    private readonly core: ReducedCosts,
    private readonly pruning: Pruning,
    private readonly mostWork: number,
  ) {
    const { length } = core.problem.weight;
    const holders = holdersOf(core.problem);
    this.slack = pruning.slack + core.margin;
    this.diagram = new Diagram(core.problem);
    this.tableCount = new Int32Array(length).map((_, i) => lengthOf(holders, i));
    this.crowding = new Float64Array(length);
    this.queue = new MaxHeap(length);
    this.scopeBit = new Int32Array(length).fill(-1);
    this.sharedBit = new Int32Array(length).fill(-1);
    this.copies = new Int32Array(length);
  }

  run(): Eliminated {
    const { queue, diagram } = this;
    const { problem } = this.core;
    const { start, entries } = holdersOf(problem);
    const groups = new Partition(problem.reach.siteCount);
    /** a group's first site → its table */
    const tables = Array.from(sitePricesOf(problem, this.core), (price, site) =>
      this.enter(this.tableOf(site, price)),
    );
    while (queue.size > 0 && this.slack >= 0) {
      // The two smallest tables at the item whose tables have the fewest combinations.
      let first = -1;
      let second = -1;
      for (let at = start[queue.top]; at < start[queue.top + 1]; at++) {
        const group = groups.find(entries[at]);
        if (group === first || group === second) continue;
        const size = tables[group].loss.length;
        if (first < 0 || size < tables[first].loss.length) {
          second = first;
          first = group;
        } else if (second < 0 || size < tables[second].loss.length) second = group;
      }
      tables[first] = tables[second] = this.join(tables[first], tables[second]);
      groups.merge(first, second);
      if (this.work > this.mostWork) return { isComplete: false };
    }
    // What is left are independent parts. Joining them in pairs keeps the diagram shallow.
    const parts = tables.filter((_, site) => groups.find(site) === site);
    for (let at = 0; at + 1 < parts.length && this.slack >= 0; at += 2)
      parts.push(this.join(parts[at], parts[at + 1]));
    if (parts.length === 0) diagram.addArc(diagram.nodeCount++, NO_NODE, NO_NODE, 0);
    return { diagram: this.slack >= 0 ? diagram : undefined, isComplete: this.work <= this.mostWork };
  }

  /** A site's own table. Items that no other site holds are settled at once. */
  private tableOf(site: number, price: number): Table {
    const { diagram, tableCount } = this;
    const { problem, chosen, unchosen, uncovered } = this.core;
    const { start, entries } = problem.sets;
    const scope: number[] = [];
    let gain = 0;
    let lossWithout = unchosen[site];
    for (let at = start[site]; at < start[site + 1]; at++) {
      const i = entries[at];
      if (tableCount[i] > 1) scope.push(i);
      else if (problem.demand[i] === 1) {
        gain += problem.weight[i];
        lossWithout += uncovered[i];
      }
    }
    const full = Array.from(
      { length: wordsFor(scope.length) },
      (_, word) => (-1 >>> Math.max(0, 32 * (word + 1) - scope.length)) | 0,
    );
    const ways = [
      {
        site,
        gain,
        loss: chosen[site],
        value: gain - price,
        pattern: full,
      },
      { site: NO_NODE, gain: 0, loss: lossWithout, value: 0, pattern: full.map(() => 0) },
    ];
    if (ways[1].loss < ways[0].loss) ways.reverse();
    const firstNode = diagram.nodeCount;
    // Without a scope, the two ways look alike from outside.
    const kept = scope.length > 0 ? ways : [{ ...ways[0], value: Math.max(ways[0].value, ways[1].value) }];
    ways.forEach((way, at) => diagram.addArc(firstNode + (at % kept.length), NO_NODE, way.site, way.gain));
    diagram.nodeCount += kept.length;
    this.slack -= ways[0].loss;
    return {
      scope,
      patterns: ways[0].pattern.concat(ways[1].pattern),
      loss: kept.map(({ loss }) => loss),
      value: kept.map(({ value }) => value),
      firstNode,
    };
  }

  private enter(table: Table): Table {
    const size = Math.log(table.loss.length + 1);
    const { scope } = table;
    for (let at = 0; at < scope.length; at++)
      if (at === 0 || scope[at] !== scope[at - 1])
        this.queue.set(scope[at], -(this.crowding[scope[at]] += size));
    return table;
  }

  private join(a: Table, b: Table): Table {
    const { scopeBit, sharedBit, diagram, keys } = this;
    const { scope, shared } = this.unite(a, b);
    const { pairs, loss, value } = this.pairUp(a, b, shared, wordsFor(scope.length));
    for (const i of scope) scopeBit[i] = -1;
    for (const i of shared.single) sharedBit[i] = -1;
    for (const i of shared.counted) sharedBit[i] = -1;

    const kept = this.unbeaten(scope, loss, value);
    const firstNode = diagram.nodeCount;
    diagram.nodeCount += kept.length;
    const entryOf = new Array<number>(loss.length).fill(-1);
    const patterns: number[] = [];
    kept.forEach((key, entry) => {
      entryOf[key] = entry;
      for (let word = 0; word < keys.width; word++) patterns.push(keys.words[key * keys.width + word]);
    });
    for (let at = 0; at < pairs.length; at += 4) {
      const [key, p, q, gain] = [pairs[at], pairs[at + 1], pairs[at + 2], pairs[at + 3]];
      if (
        entryOf[key] >= 0 &&
        a.value[p] + b.value[q] + gain >= value[key] - this.pruning.tolerance - this.core.margin
      )
        diagram.addArc(firstNode + entryOf[key], a.firstNode + p, b.firstNode + q, gain);
    }
    this.slack -= (loss[kept[0]] ?? Infinity) - a.loss[0] - b.loss[0];
    this.work += JOIN_WORK + 10 * scope.length;
    return this.enter({
      scope,
      patterns,
      loss: kept.map((key) => loss[key]),
      value: kept.map((key) => value[key]),
      firstNode,
    });
  }

  /** The scope of a join. It sets each item's bits, and counts the two tables as one from now on. */
  private unite(a: Table, b: Table): { scope: number[]; shared: Shared } {
    const { scopeBit, sharedBit, copies, tableCount, crowding } = this;
    const { demand } = this.core.problem;
    const shared: Shared = { single: [], counted: [] };
    const scope: number[] = [];
    const [sizeA, sizeB] = [Math.log(a.loss.length + 1), Math.log(b.loss.length + 1)];
    for (const i of a.scope) if (copies[i]++ === 0) crowding[i] -= sizeA;
    let previous = -1;
    for (const i of b.scope) {
      if (i !== previous) crowding[i] -= sizeB;
      if (copies[i]++ > 0 && i !== previous) {
        sharedBit[i] = (demand[i] === 1 ? shared.single : shared.counted).push(i) - 1;
        if (--tableCount[i] === 1) this.queue.remove(i);
      }
      previous = i;
    }
    const place = (i: number): void => {
      if (copies[i] > 0 && tableCount[i] > 1) {
        scopeBit[i] = scope.length;
        for (let left = Math.min(copies[i], demand[i]); left > 0; left--) scope.push(i);
      }
      copies[i] = 0;
    };
    for (const i of b.scope) if (sharedBit[i] < 0) place(i);
    for (const i of a.scope) place(i);
    return { scope, shared };
  }

  /**
   * The patterns of the entries within the slack. Each has words for the new scope, words for the shared single items, and
   * a count for each shared counted one, which is not in the new scope yet.
   */
  private respelled(
    { scope, patterns, loss }: Table,
    scopeWords: number,
    firstCount: number,
    width: number,
  ): number[] {
    const { scopeBit, sharedBit } = this;
    const { demand } = this.core.problem;
    const oldWords = wordsFor(scope.length);
    const words: number[] = [];
    for (let entry = 0; entry < loss.length && loss[entry] - loss[0] <= this.slack; entry++) {
      const at = words.length;
      for (let word = 0; word < width; word++) words.push(0);
      for (let word = 0, previous = -1, bit = 0; word < oldWords; word++) {
        for (let bits = patterns[entry * oldWords + word]; bits !== 0; bits &= bits - 1) {
          const i = scope[32 * word + lowestBit(bits)];
          if (sharedBit[i] >= 0 && demand[i] > 1) {
            words[at + firstCount + sharedBit[i]]++;
            continue;
          }
          bit = i === previous ? bit + 1 : scopeBit[i];
          previous = i;
          if (bit >= 0) words[at + (bit >> 5)] |= 1 << bit;
          if (sharedBit[i] >= 0) words[at + scopeWords + (sharedBit[i] >> 5)] |= 1 << sharedBit[i];
        }
      }
      this.work += scope.length;
    }
    return words;
  }

  /** Each pair within the slack as its key, its two entries and its gain; and each key's least loss and best value. */
  private pairUp(
    a: Table,
    b: Table,
    { single, counted }: Shared,
    scopeWords: number,
  ): { pairs: number[]; loss: number[]; value: number[] } {
    const { keys, tableCount, scopeBit, pruning } = this;
    const { weight, demand } = this.core.problem;
    const { uncovered, repeated } = this.core;
    const sharedWords = wordsFor(single.length);
    const firstCount = scopeWords + sharedWords;
    const width = firstCount + counted.length;
    const wordsA = this.respelled(a, scopeWords, firstCount, width);
    const wordsB = this.respelled(b, scopeWords, firstCount, width);
    const settling = new Array<number>(sharedWords).fill(0);
    let settledWeight = 0;
    for (let bit = 0; bit < single.length; bit++) {
      if (tableCount[single[bit]] > 1) continue;
      settling[bit >> 5] |= 1 << bit;
      settledWeight += weight[single[bit]];
    }
    const union = new Array<number>(scopeWords).fill(0);

    keys.reset(scopeWords);
    const found = { pairs: [] as number[], loss: [] as number[], value: [] as number[] };
    const floor = a.loss[0] + b.loss[0];
    const most = floor + this.slack;
    for (
      let p = 0;
      p < a.loss.length && a.loss[p] - a.loss[0] <= this.slack && this.work <= this.mostWork;
      p++
    ) {
      for (
        let q = 0;
        q < b.loss.length && b.loss[q] - b.loss[0] <= this.slack && a.loss[p] + b.loss[q] <= most;
        q++
      ) {
        let loss = a.loss[p] + b.loss[q];
        let gain = settledWeight;
        this.work += PAIR_WORK + sharedWords + counted.length;
        for (let word = 0; word < sharedWords && loss <= most; word++) {
          const inA = wordsA[p * width + scopeWords + word];
          const inB = wordsB[q * width + scopeWords + word];
          for (let twice = inA & inB; twice !== 0; twice &= twice - 1)
            loss += repeated[single[32 * word + lowestBit(twice)]];
          for (let never = settling[word] & ~(inA | inB); never !== 0; never &= never - 1) {
            const i = single[32 * word + lowestBit(never)];
            loss += uncovered[i];
            gain -= weight[i];
          }
        }
        if (loss > most) continue;
        for (let word = 0; word < scopeWords; word++)
          union[word] = wordsA[p * width + word] | wordsB[q * width + word];
        for (let own = 0; own < counted.length && loss <= most; own++) {
          const i = counted[own];
          const count = wordsA[p * width + firstCount + own] + wordsB[q * width + firstCount + own];
          if (count > demand[i]) loss += (count - demand[i]) * repeated[i];
          if (scopeBit[i] >= 0)
            for (let bit = scopeBit[i] + Math.min(count, demand[i]); bit-- > scopeBit[i];)
              union[bit >> 5] |= 1 << bit;
          else if (count >= demand[i]) gain += weight[i];
          else loss += uncovered[i] + count * repeated[i];
        }
        if (loss > most) continue;
        const key = keys.numberOf(union);
        const value = a.value[p] + b.value[q] + gain;
        this.work += PAIR_WORK + 2 * scopeWords;
        found.loss[key] = Math.min(loss, found.loss[key] ?? loss);
        found.value[key] = Math.max(value, found.value[key] ?? value);
        if (value < found.value[key] - pruning.tolerance - this.core.margin) continue;
        found.pairs.push(key, p, q, gain);
      }
    }
    return found;
  }

  /** The keys that no other beats by the tolerance, by ascending loss. */
  private unbeaten(scope: readonly number[], loss: readonly number[], value: readonly number[]): number[] {
    const { words, width } = this.keys;
    const { weight } = this.core.problem;
    const kept: number[] = [];
    for (const key of [...loss.keys()].sort((p, q) => loss[p] - loss[q])) {
      let isBeaten = false;
      let at = 0;
      for (; at < kept.length && at < MOST_RIVALS && !isBeaten; at++) {
        const rival = kept[at];
        let lead = value[rival] - value[key] - this.pruning.tolerance;
        for (let word = 0, previous = -1; word < width && lead >= 0; word++)
          for (
            let only = words[key * width + word] & ~words[rival * width + word];
            only !== 0 && lead >= 0;
            only &= only - 1
          ) {
            const i = scope[32 * word + lowestBit(only)];
            if (i !== previous) lead -= weight[i];
            previous = i;
          }
        isBeaten = lead >= 0;
      }
      this.work += 3 * at + 30;
      if (!isBeaten) kept.push(key);
    }
    return kept;
  }
}
