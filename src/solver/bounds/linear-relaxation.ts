import { Random } from '../../graph/random';
import { MatchingState } from '../heuristics/matching-state';
import { type Instance, type Matching, vertexWorth } from '../model/instance';
import type { ReducedCosts } from '../model/restrict';
import { CliqueSeparator } from './clique-cuts';
import { type Clique, LinearProgramme, NO_COLUMN } from './linear-programme';
import { PrimalDual } from './primal-dual';
import { dualReducedCosts } from './reduced-costs';

/** One entry of the matrix in one iteration, in units of work. */
const ENTRY_COST = 2;
const FIRST_EPOCH = 24;
const EPOCHS_WITHOUT_CUTS = 1;
const LONGEST_EPOCH = 400;
/** An epoch is idle if it closes less than this share of the gap. */
const LEAST_GAIN = 0.003;
const MOST_IDLE_EPOCHS = 4;
/** The cuts may have this many entries for each one of the other rows, or a small matrix's worth. */
const MOST_GROWTH = 2;
const SMALL_MATRIX = 50_000;
const EPOCH_GROWTH = 1.15;
/** Rounding looks at the edges that the fractional solution uses more than this. */
const LEAST_SHARE = 0.05;
/** One that is at most half used must gain nearly the price, which is itself approximate. */
const NEARLY = 0.99;

/** A bound that needs no decomposition: Lagrangian multipliers for the linear programme, tightened by clique cuts. */
export class LinearRelaxation {
  readonly programme: LinearProgramme;
  /** From the best multipliers so far. */
  reducedCosts: ReducedCosts;
  private readonly method: PrimalDual;
  private readonly separator: CliqueSeparator;
  private readonly cutEntries: number;
  private epochs = 0;
  private idleEpochs = 0;
  private epochLength = FIRST_EPOCH;

  constructor(
    readonly instance: Instance,
    price: number,
    start: Matching,
  ) {
    this.programme = new LinearProgramme(instance);
    this.method = startingPoint(this.programme, price, start);
    this.separator = new CliqueSeparator(this.programme, new Random(instance.k));
    this.cutEntries = Math.max(SMALL_MATRIX, MOST_GROWTH * this.programme.column.length);
    this.reducedCosts = this.currentReducedCosts();
  }

  /** What the last edge gains, as the multipliers have it. */
  get price(): number {
    return this.method.multipliers[this.programme.budgetRow];
  }

  /** Whether more epochs are unlikely to help. */
  get stalled(): boolean {
    return this.idleEpochs >= MOST_IDLE_EPOCHS;
  }

  /** Runs one epoch towards a bound below `target`, and returns the work that it took. */
  improve(cutoff: number): number {
    const { programme, method } = this;
    if (this.epochs++ >= EPOCHS_WITHOUT_CUTS) this.renewCuts();
    const work = ENTRY_COST * (this.epochLength + FIRST_EPOCH) * programme.column.length;
    method.runEpoch(this.epochLength);
    this.epochLength = Math.min(LONGEST_EPOCH, Math.ceil(this.epochLength * EPOCH_GROWTH));
    const reducedCosts = this.currentReducedCosts();
    const gain = this.reducedCosts.bound - reducedCosts.bound;
    if (gain > 0) this.reducedCosts = reducedCosts;
    this.idleEpochs = gain > LEAST_GAIN * (reducedCosts.bound - cutoff + 1) ? 0 : this.idleEpochs + 1;
    return work;
  }

  /** A matching from the edges that the fractional solution uses most. It may be under the budget. */
  rounded(): Matching {
    const { chosenColumn } = this.programme;
    const share = (e: number): number =>
      chosenColumn[e] === NO_COLUMN ? 0 : this.method.solution[chosenColumn[e]];
    const used: number[] = [];
    for (let e = 0; e < chosenColumn.length; e++) if (share(e) > LEAST_SHARE) used.push(e);
    const state = new MatchingState(this.instance);
    for (const e of used.sort((a, b) => share(b) - share(a))) {
      const pays = share(e) > 0.5 || state.gainOf(e) >= this.price * NEARLY;
      if (state.count < this.instance.k && state.isOpen(e) && pays) state.add(e);
    }
    return state.matching();
  }

  /** Drops the cuts that do nothing, and adds those that the fractional solution breaks while there is room. */
  private renewCuts(): void {
    const { programme, method } = this;
    const { firstCutRow, cuts } = programme;
    const found = this.separator.separate(method.solution);
    const active = cuts.filter((_, i) => method.multipliers[firstCutRow + i] > 0);
    if (found.length === 0 && active.length === cuts.length) return;
    const entries = ({ vertices, edges }: Clique): number => vertices.length + 2 * edges.length;
    let room = active.reduce((left, cut) => left - entries(cut), this.cutEntries);
    programme.setCuts(active.concat(found.filter((cut) => (room -= entries(cut)) >= 0)));
    const multipliers = new Float64Array(programme.rowCount);
    multipliers.set(method.multipliers.filter((multiplier, row) => row < firstCutRow || multiplier > 0));
    method.reload(multipliers);
  }

  private currentReducedCosts(): ReducedCosts {
    return dualReducedCosts(this.programme, this.method.multipliers, this.method.reducedProfits());
  }
}

/** Starts at a good solution, with each vertex paying half of the price. */
function startingPoint(programme: LinearProgramme, price: number, start: Matching): PrimalDual {
  const multipliers = new Float64Array(programme.rowCount);
  multipliers.set(vertexWorth(programme.instance).map((worth) => worth - price / 2));
  multipliers[programme.budgetRow] = price;
  return new PrimalDual(programme, programme.columnsOf(start), multipliers);
}
