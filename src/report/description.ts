// One form for every solution, whichever question it answers, and how the editor and the preview word it.
import { counted, dominateText, proofText, type Share, shareText, withinText, withUnit } from './wording';

export interface Description {
  /** The question in a few words: "k = 3", "target 90%" or "cover, radius 2". */
  readonly label: string;
  /** What follows "Chosen in". */
  readonly name: string;
  /** What `value` and `bound` count: a weight that should be high, or edges that should be few. */
  readonly objective: 'weight' | 'edges';
  readonly value: number;
  readonly bound: number;
  readonly optimal: boolean;
  /** The number of edges that the solution was allowed, or needed. */
  readonly k: number;
  /** How far a chosen edge dominates. */
  readonly radius: number;
  /** Absent if every edge is dominated and weights play no part. */
  readonly dominated?: Share & { readonly fallsShort?: boolean };
  /** What else the user should know, as sentences. */
  readonly remarks: readonly string[];
  /** Present if the user asked for something other than a proof, and has got it. */
  readonly guarantee?: string;
}

/** The figure that was asked for: a weight, or a number of edges. */
export function resultText({ objective, value }: Description): string {
  return objective === 'edges' ? counted(value, 'edge') : `${value}`;
}

/** "optimal", "gap 2%", "proven fewest" or "at least 12 needed". */
export function verdictText(description: Description): string {
  if (description.objective === 'weight') return proofText(description);
  return description.optimal ? 'proven fewest' : `at least ${description.bound} needed`;
}

/** The result, its share and its verdict, for the status bar. */
export function statusText(description: Description): string {
  const { dominated } = description;
  const share = dominated ? [`${dominated.fallsShort ? 'only ' : ''}${shareText(dominated)}`] : [];
  return [resultText(description), ...share, verdictText(description)].join(' · ');
}

/** The best so far against its bound, for a run that has no proof yet. */
export function soFarText(description: Description): string {
  const [result, verdict] = [resultText(description), verdictText(description)];
  return description.objective === 'edges'
    ? `best ${result}, ${verdict}`
    : `best ${result}, bound ${description.bound} (${verdict})`;
}

/** What is dominated: "8 of 10 (80%)", or "every edge within radius 2". */
export function extentText({ dominated, radius }: Pick<Description, 'dominated' | 'radius'>): string {
  if (!dominated) return `every edge${withinText(radius)}`;
  return `${dominated.value} of ${withUnit(dominated.totalWeight, dominated.unit)} (${shareText(dominated)})`;
}

/** A sentence that states a solution and how good it is, for under a figure. */
export function captionText(description: Description): string {
  const { label, objective, k, dominated } = description;
  const subject = objective === 'weight' ? 'the chosen edges dominate' : dominateText(k);
  const statement = `${subject} ${extentText(description)}; ${verdictText(description)}.`;
  if (!dominated) return statement;
  const question = label.replace(/^\p{L}(?=\p{L})/u, (letter) => letter.toUpperCase());
  return `${question}${dominated.fallsShort ? ' is out of reach' : ''}: ${statement}`;
}
