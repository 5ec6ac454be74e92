import type { Command, Uri } from 'vscode';
import type { FileOptions } from '../../formats/reading';
import { isPlain } from '../../options/terms';
import { isSameQuestion } from '../../plan/plan';
import type { Summary } from '../../protocol/server-messages';
import { questionText } from '../../questions/posing';
import { describeAnswer, type Question } from '../../questions/questions';
import { resultText, statusText } from '../../report/description';
import { sizeText } from '../../report/overview-text';
import { overridesIn } from '../../report/reading-options';
import { constraintsText } from '../../report/wording';
import { withoutIcons } from '../messages';
import type { DocumentSolution } from '../solving/solutions';

/** The lenses above a graph, from the left. */
export function lensCommands(
  uri: Uri,
  summary: Summary,
  { options, question }: { options: FileOptions; question: Question },
  progress?: string,
  solution?: DocumentSolution,
): Command[] {
  const lens = (title: string, command: string, tooltip: string, args = {}): Command => ({
    title,
    command,
    tooltip,
    arguments: [uri, args],
  });
  const { edgeCount, requiredCount, forbiddenCount, firstError } = summary;
  const size = lens(sizeText(summary), 'maxed.showPreview', 'Open the preview');
  const constraints = constraintsText(requiredCount, forbiddenCount);
  const facts = [
    size,
    ...overridesIn(options).map(({ name, text }) =>
      lens(`${withoutIcons(text)} $(close)`, 'maxed.dropOption', 'Remove this reading option', { name }),
    ),
  ];
  if (constraints) facts.push(lens(constraints, 'maxed.showConstraints', 'List, release or save them'));
  // The result says the question that it answers, and the file says its own k.
  const isSaid = solution
    ? isSameQuestion(solution.answer.question, question)
    : question.kind === 'budget' && isPlain(question) && question.k === summary.terms.k;
  if (!isSaid && questionText(question) !== '')
    facts.push(lens(questionText(question), 'maxed.showPreview', 'Change the question in the preview'));
  if (progress !== undefined)
    return [
      ...facts,
      lens('Stop and Keep Best', 'maxed.cancel', 'Stop, and keep the best answer so far'),
      { title: progress, command: '' },
    ];
  if (firstError)
    return [...facts, lens(`Error on line ${firstError.line}`, 'maxed.solve', firstError.message)];

  const solve = lens('Solve MaxED', 'maxed.solve', 'Find the k edges that dominate the most weight');
  if (!solution) return [...facts, solve];
  const description = describeAnswer(solution.answer);
  const { label, k } = description;
  if (solution.state?.stale)
    return [
      ...facts,
      solve,
      lens(`${label}: stale (was ${resultText(description)})`, 'maxed.solveAgain', 'Solve again'),
    ];

  const steps = [
    { title: 'k − 1', k: k - 1 },
    { title: 'k + 1', k: k + 1 },
  ]
    .filter(({ k }) => k >= requiredCount && k <= edgeCount && question.budget === undefined)
    .map(({ title, k }) => lens(title, 'maxed.changeQuestion', `Solve for k = ${k}`, { k }));
  if (!isPlain(question) && question.kind !== 'cover')
    steps.push(lens('Costs and reach…', 'maxed.solveWithTerms', 'Change the costs, the budget or the reach'));
  return [
    ...facts,
    solve,
    lens(`${label}: ${statusText(description)}`, 'maxed.nextChosen', 'Go to the next chosen edge'),
    ...steps,
  ];
}
