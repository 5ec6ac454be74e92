import { type Choice, UNWEIGHTED } from '../reading';
import { quoted, shortened } from './characters';
import { isIdentifier, isTime, isWeightLike, keyOf } from './titles';

export const SAMPLED_LINKS = 3;
const MOST_CHOICES = 20;

export type SampleLink = readonly [source: string, target: string, weight?: string];

/** A column or an attribute that could hold the weights. */
export interface WeightCandidate {
  /** Empty if it has none. */
  readonly title: string;
  /** What the option `weight` calls it. */
  readonly weight: string;
  readonly samples: readonly SampleLink[];
  /** The share of links that have a number in it. */
  readonly filledShare: number;
}

export function sampleText(links: readonly SampleLink[]): string {
  const shown = links
    .slice(0, SAMPLED_LINKS)
    .map((link) => link.map((cell = '') => shortened(cell.trim(), 20)));
  return shown.map(([u, v, weight]) => `${u} – ${v}${weight ? `: ${weight}` : ''}`).join('  |  ');
}

/** The likeliest first: complete quantities, those with gaps, no weights at all, times, and last of all ids. */
export function weightChoices(candidates: readonly WeightCandidate[]): Choice[] {
  const ranked = candidates
    .map((candidate) => ({ rank: rankOf(candidate), choice: choiceOf(candidate) }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_CHOICES);
  return [...ranked, { rank: Rank.None, choice: UNWEIGHTED }]
    .sort((a, b) => a.rank - b.rank)
    .map(({ choice }) => choice);
}

/** The candidates' titles for a message. */
export function titleList(titles: readonly string[]): string {
  return (
    titles.slice(0, MOST_CHOICES).map(quoted).join(', ') + (titles.length > MOST_CHOICES ? ' and more' : '')
  );
}

const Rank = { Complete: 0, Gappy: 3, None: 6, Time: 7, Id: 8 } as const;

function rankOf({ title, filledShare }: WeightCandidate): number {
  const key = keyOf(title);
  if (title !== '' && (isIdentifier(key) || /(?<!pa|gr|flu|liqu)id$/.test(key))) return Rank.Id;
  if (isTime(key)) return Rank.Time;
  return (filledShare < 1 ? Rank.Gappy : Rank.Complete) + (isWeightLike(key) ? 0 : 1) + (1 - filledShare);
}

function choiceOf({ title, weight, samples, filledShare }: WeightCandidate): Choice {
  const gaps = filledShare < 1 ? ` (a number for ${Math.floor(100 * filledShare)}% of the links)` : '';
  const name = title === '' ? `column ${weight}` : quoted(title);
  return { label: `Weights from ${name}${gaps}`, sample: sampleText(samples), options: { weight } };
}
