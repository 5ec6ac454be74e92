// What a link has beside its weight: a cost and a length. An edge has the least of each among its links.
import { Constraint, type Graph } from '../../graph/graph';
import type { ReadOptions } from '../reading';
import type { EdgeTable } from './edge-table';
import type { EntryList } from './entry-list';
import type { Links } from './links';
import type { ProblemList } from './problem-list';

export const MEASURES = ['cost', 'length'] as const;
export type Measure = (typeof MEASURES)[number];
/** What a number in a file stands for, as a message calls it. */
export type Quantity = Measure | 'weight';

/** What a link costs that cannot be chosen, since it has no such thing as the cost is taken from. */
export const PRICELESS = Infinity;

export class Measures {
  /** entry → its value, where the text states one */
  readonly cost: number[] = [];
  readonly length: number[] = [];
  /** entry → what its link costs, once settled, if there are costs */
  linkCost?: (entry: number) => number;
  readonly costless = new Set<number>();
  /** The edges that were given a bad number. */
  readonly unread: Record<Quantity, number[]> = { weight: [], cost: [], length: [] };

  constructor(
    private readonly edges: EdgeTable,
    private readonly entries: EntryList,
    private readonly links: Links,
  ) {}

  /** Gives the latest entry a value. A bad one has been reported, and is NaN. */
  set(measure: Measure, value: number): void {
    const entry = this.entries.count - 1;
    // What a joined table has given stays.
    this[measure][entry] ??= value || 0;
    if (Number.isNaN(value)) this.unread[measure].push(this.entries.edge[entry]);
  }

  /** Once the links are settled. A link without a cost costs 1, and one without a length is as long as it weighs. */
  settle({ cost: costName, unweighted }: ReadOptions, problems: ProblemList): Pick<Graph, Measure> {
    const { edges, entries, links } = this;
    const weightOf = (entry: number): number =>
      unweighted ? 1 : (links.parallel.get(entry) ?? edges.weight[entries.edge[entry]]);
    const costIsWeight = costName?.toLowerCase() === 'weight';
    if (this.cost.length > 0 || costIsWeight)
      this.linkCost = (entry) => this.cost[entry] ?? (costIsWeight ? weightOf(entry) : 1);
    const cost = this.linkCost && this.least(this.linkCost);
    const hasTwins = links.parallel.size > 0 && !unweighted;
    const length =
      this.length.length > 0 || hasTwins
        ? this.least((entry) => this.length[entry] ?? weightOf(entry))
        : undefined;

    cost?.forEach((value, edge) => {
      if (value !== PRICELESS) return;
      cost[edge] = 0;
      edges.constraint[edge] = Constraint.Forbidden;
      this.costless.add(edge);
    });
    if (cost && cost.reduce((sum, value) => sum + value, 0) === Infinity) {
      problems.error(
        'cost-overflow',
        'The costs add up to more than a number can hold. Scale them down.',
        entries.span(0),
      );
      cost.fill(0);
    }
    return { ...(cost && { cost }), ...(length && { length }) };
  }

  private least(valueOf: (entry: number) => number): Float64Array {
    const { edges, entries } = this;
    const least = new Float64Array(edges.count).fill(Infinity);
    for (let entry = 0; entry < entries.count; entry++)
      least[entries.edge[entry]] = Math.min(least[entries.edge[entry]], valueOf(entry));
    return least;
  }
}
