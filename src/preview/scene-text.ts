import type { Scene, SceneSolution } from '../protocol/scene';
import { isCover } from '../report/answer-report';
import { isProven, questionText } from '../report/answer-text';
import { counted, endingText, shareText } from '../report/wording';

/** Something that the user should know before trusting the picture. */
export interface Notice {
  readonly severity: 'error' | 'warning';
  readonly text: string;
}

export function sizeText({ vertexCount, edgeCount }: Scene): string {
  return `${counted(vertexCount, 'vertex', 'vertices')} · ${counted(edgeCount, 'edge')}`;
}

/** The figure that was asked for, and the words after it. */
export function headlineText(solution: SceneSolution): { figure: number; rest: string } {
  const subject = (count: number): string => (count === 1 ? 'edge dominates' : 'edges dominate');
  if (isCover(solution)) {
    const { size, radius } = solution;
    return {
      figure: size,
      rest: `${subject(size)} every edge${radius === 1 ? '' : ` within radius ${radius}`}`,
    };
  }
  const { k, value, totalWeight, target } = solution;
  const share = `(${shareText(solution)})`;
  if (target) return { figure: k, rest: `${subject(k)} ${value} of ${totalWeight} ${share}` };
  return { figure: value, rest: `of ${totalWeight} dominated ${share}` };
}

/** The question and, short of a proof, why there is none. */
export function runText(solution: SceneSolution): string {
  const question = isCover(solution) ? 'edge dominating set' : questionText(solution);
  if (isProven(solution)) return question;
  // A count's bound is in its badge.
  const bound = isCover(solution) || solution.target ? '' : ` · bound ${solution.bound}`;
  const { ending } = solution.stats;
  return `${question}${bound} · ${ending ? endingText(ending) : 'still solving…'}`;
}

export function noticesOf({ firstError, firstDoubt, solution, vertexCount }: Scene): Notice[] {
  const notices: Notice[] = [];
  if (firstError) {
    const sentence = firstError.message.replace(/(?<![.?!])$/, '.');
    const rest = vertexCount > 0 ? ' The picture shows what could be read.' : '';
    notices.push({ severity: 'error', text: `Line ${firstError.line}: ${sentence}${rest}` });
  } else if (firstDoubt)
    notices.push({ severity: 'warning', text: `Line ${firstDoubt.line}: ${firstDoubt.message}` });
  if (solution?.stale) {
    notices.push({
      severity: 'warning',
      text: 'The graph has changed since it was solved. Solve again to update the figures.',
    });
  }
  return notices;
}

export function emptyText({ firstError }: Scene): string {
  if (firstError) return 'There is nothing to draw until the error is fixed.';
  return 'The graph is empty. Write an edge, such as “a -- b 3”, to see it here.';
}
