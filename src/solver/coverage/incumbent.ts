import { mended } from './mending';
import { Placement } from './placement';
import { evenPrices, hasUnitDemands, lift, type Problem } from './problem';

/** The best solution so far and the best bound. Stages hand in here what they find. */
export class Incumbent {
  /** Of the whole problem. */
  sites: readonly number[] = [];

  constructor(
    public value: number,
    public bound: number,
    protected readonly onChange: () => void = () => {},
  ) {}

  /** Solutions worth less than this are of no interest, so a stage may discard them. */
  get cutoff(): number {
    return this.value + 1;
  }

  get settled(): boolean {
    return this.bound < this.cutoff;
  }

  /** The value is recomputed here. Sites that add nothing are dropped, and what breaks a limit or a quota is mended. */
  offer(problem: Problem, sites: readonly number[]): void {
    const placement = new Placement(problem);
    for (const site of sites)
      if (!placement.has(site) && placement.hasRoomFor(site) && placement.gainOf(site) > 0)
        placement.add(site);
    for (const site of sites) if (placement.isWanted(site) && !placement.has(site)) placement.add(site);
    mended(placement, evenPrices(problem));
    if (problem.quotas ?? !hasUnitDemands(problem)) placement.prune();
    if (placement.isFeasible && placement.value > this.value)
      this.take(lift(problem, placement.sites), placement.value);
  }

  /** For a solution whose value is known. */
  take(sites: readonly number[], value: number): void {
    if (value <= this.value) return;
    if (value > this.bound) throw new Error('A solution passed a bound.');
    [this.sites, this.value] = [sites, value];
    this.onChange();
  }

  /** No solution of interest is worth more. */
  tightenBound(bound: number): void {
    const rounded = Math.max(this.value, Math.floor(bound));
    if (!(rounded < this.bound)) return;
    this.bound = rounded;
    this.onChange();
  }

  /** For a search of some of the solutions: what it finds is passed on, but not what it proves. */
  forPart(): Incumbent {
    const part: Incumbent = new Incumbent(this.value, this.bound, () => this.take(part.sites, part.value));
    return part;
  }
}
