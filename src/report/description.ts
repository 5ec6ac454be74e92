// One form for every solution, whichever question it answers, and how the editor and the preview word it.
import type { Reach } from '../graph/reach-search';
import type { Kinds } from '../graph/sites';
import { grouped, rounded } from './numbers';
import {
  costClause,
  dominateText,
  everyText,
  proofText,
  type Share,
  shareText,
  siteNouns,
  withUnit,
} from './wording';

/** Its reach is how far a chosen site dominates. */
export interface Description extends Reach, Kinds {
  /** The question in a few words: "k = 3", "target 90%" or "cover, radius 2". */
  readonly label: string;
  /** What follows "Chosen in". */
  readonly name: string;
  /** What `value` and `bound` count: a weight that should be high, or a number of sites or a cost that should be low. */
  readonly objective: 'weight' | 'edges' | 'cost';
  readonly value: number;
  readonly bound: number;
  readonly optimal: boolean;
  /** The number of edges that the solution was allowed, or needed. */
  readonly k: number;
  /** What the chosen edges cost, and the most that they were allowed to, if there are costs. */
  readonly cost?: number;
  readonly budget?: number;
  /** Absent if every edge is dominated and weights play no part. */
  readonly dominated?: Share & { readonly fallsShort?: boolean };
  /** What else the user should know, as sentences. */
  readonly remarks: readonly string[];
  /** Present if the user asked for something other than a proof, and has got it. */
  readonly guarantee?: string;
  /** In place of a proof or a gap, where neither is what the user should read. */
  readonly verdict?: string;
}

/** What a figure shows on its graph. Without `chosen` it is the graph alone. */
export interface Marking {
  readonly chosen?: readonly number[];
  readonly reach: Reach;
  readonly caption?: string;
}

/** The figure that was asked for: a weight, a number of edges, or a cost. */
export function resultText(
  { objective, value, place }: Pick<Description, 'objective' | 'value' | 'place'>,
  style = rounded,
): string {
  if (objective === 'edges') return `${style(value)} ${siteNouns({ place })[value === 1 ? 0 : 1]}`;
  return objective === 'cost' ? `cost ${style(value)}` : style(value);
}

/** The bound, which a weight lies below and a count or a cost above. */
export function boundText(
  { objective, bound }: Pick<Description, 'objective' | 'bound'>,
  style = rounded,
): string {
  return style(bound, objective === 'weight' ? 'ceil' : 'floor');
}

/** "optimal", "gap 2%", "proven fewest" or "at least 12 needed". */
export function verdictText(description: Description, style = rounded): string {
  if (description.verdict) return description.verdict;
  if (description.objective === 'weight') return proofText(description, style);
  if (!description.optimal) return `at least ${boundText(description, style)} needed`;
  return description.objective === 'cost' ? 'proven cheapest' : 'proven fewest';
}

/** The result, its share and its verdict, for the status bar. */
export function statusText(description: Description): string {
  const { dominated } = description;
  const share = dominated ? [`${dominated.fallsShort ? 'only ' : ''}${shareText(dominated)}`] : [];
  const cost =
    description.objective === 'cost' || description.cost === undefined
      ? []
      : [`cost ${rounded(description.cost)}`];
  return [resultText(description), ...share, ...cost, verdictText(description)].join(' · ');
}

/** The best so far against its bound, for a run that has no proof yet. */
export function soFarText(description: Description, style = rounded): string {
  const [result, verdict] = [resultText(description, style), verdictText(description, style)];
  return description.objective !== 'weight'
    ? `best ${result}, ${verdict}`
    : `best ${result}, bound ${boundText(description, style)} (${verdict})`;
}

/** What is dominated: "8 of 10 (80%)", or "every edge within radius 2". */
export function extentText(
  { dominated, ...reach }: Pick<Description, 'dominated' | keyof Reach | keyof Kinds>,
  style = rounded,
): string {
  if (!dominated) return everyText(reach);
  return `${style(dominated.value)} of ${withUnit(style(dominated.totalWeight), dominated.unit)} (${shareText(dominated)})`;
}

/** A sentence that states a solution and how good it is, for under a figure. */
export function captionText(description: Description): string {
  const { label, objective, k, dominated } = description;
  const subject =
    objective === 'weight'
      ? `the chosen ${siteNouns(description)[1]} dominate`
      : dominateText(k, description, grouped);
  const statement = `${subject} ${extentText(description)}${costClause(description)}; ${verdictText(description)}.`;
  if (!dominated) return statement;
  const question = label.replace(/^\p{L}(?=\p{L})/u, (letter) => letter.toUpperCase());
  return `${question}${dominated.fallsShort ? ' is out of reach' : ''}: ${statement}`;
}
