import { sumWeights } from '../graph/weight-sum';
import { hasLimit, type Terms } from '../options/terms';
import type { HistoryEntry, Limit } from '../protocol/preview-messages';
import type { Scene, SceneSolution } from '../protocol/scene';
import { boundText, extentText } from '../report/description';
import { grouped, rounded } from '../report/numbers';
import { costClause, counted, endingText, shareText, siteNouns, withUnit } from '../report/wording';

/** Something that the user should know before trusting the picture. */
export interface Notice {
  readonly severity: 'error' | 'warning';
  readonly text: string;
}

export function sizeText({ vertexCount, edgeCount }: Scene): string {
  return `${grouped(vertexCount, 'vertex', 'vertices')} · ${grouped(edgeCount, 'edge')}`;
}

/** The figure that was asked for, and the words after it. */
export function headlineText(solution: SceneSolution): { figure: number; rest: string } {
  const { objective, value, dominated } = solution;
  const [one, many] = siteNouns(solution);
  if (objective === 'weight' && dominated)
    return {
      figure: value,
      rest: `of ${withUnit(rounded(dominated.totalWeight), dominated.unit)} dominated (${shareText(dominated)})${costClause(solution)}`,
    };
  if (objective === 'cost')
    return {
      figure: value,
      rest: `is the cost of ${grouped(solution.k, `${one} that dominates`, `${many} that dominate`)} ${extentText(solution)}`,
    };
  return {
    figure: value,
    rest: `${value === 1 ? `${one} dominates` : `${many} dominate`} ${extentText(solution)}`,
  };
}

/** The question and, short of a proof, why there is none. */
export function runText({
  label,
  name,
  dominated,
  objective,
  optimal,
  bound,
  guarantee,
  stats: { ending },
}: SceneSolution): string {
  // Without weights, the headline has said all that the label would.
  const question = dominated ? label : name.replace(/^the /, '');
  if (guarantee) return `${question} · ${guarantee}`;
  if (optimal) return question;
  // A count's bound is in its badge.
  return `${question}${objective === 'weight' ? ` · bound ${boundText({ objective, bound })}` : ''} · ${ending ? endingText(ending) : 'still solving…'}`;
}

export function noticesOf({ firstError, firstDoubt, colourFault, solution, vertexCount }: Scene): Notice[] {
  const notices: Notice[] = [];
  if (firstError) {
    const sentence = firstError.message.replace(/(?<![.?!])$/, '.');
    const rest = vertexCount > 0 ? ' The picture shows what could be read.' : '';
    notices.push({ severity: 'error', text: `Line ${firstError.line}: ${sentence}${rest}` });
  } else if (firstDoubt)
    notices.push({ severity: 'warning', text: `Line ${firstDoubt.line}: ${firstDoubt.message}` });
  if (colourFault && !firstError) notices.push({ severity: 'warning', text: colourFault });
  if (solution?.stale) {
    notices.push({
      severity: 'warning',
      text: solution.cause ?? '',
    });
  }
  return notices;
}

export function emptyText({ firstError, isEditable }: Scene): string {
  if (firstError) return 'There is nothing to draw until the error is fixed.';
  return `The graph is empty. Write an edge in the text, such as “a -- b 3”${isEditable ? ', or begin here' : ', to see it here'}.`;
}

type Answer = Pick<HistoryEntry, 'value' | 'edges' | 'place'>;

/** How the solution on screen differs from another. */
export function comparisonText(here: Answer, there: Answer): string {
  const others = new Set(there.edges);
  const shared = here.edges.filter((edge) => others.has(edge)).length;
  const difference = Math.abs(sumWeights([here.value, -there.value]));
  const amount =
    difference === 0
      ? 'the same weight'
      : `${rounded(difference)} ${here.value > there.value ? 'more' : 'less'}`;
  const apart = `${here.edges.length - shared} only here, ${others.size - shared} only there`;
  return `The solution shown dominates ${amount}. ${counted(shared, ...siteNouns(here))} in both, ${apart}.`;
}

/** The limit that the chart is against, and its value: the money if there is a budget, and otherwise k. */
export function limitOf(question: Terms, solution?: SceneSolution): { name: keyof Limit; value?: number } {
  const spent = solution?.objective === 'cost' ? solution.cost : solution?.budget;
  const budget = hasLimit(question) ? question.budget : spent;
  return budget === undefined
    ? { name: 'k', value: question.k ?? solution?.k }
    : { name: 'budget', value: budget };
}
