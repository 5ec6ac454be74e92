import type { Command, Uri } from 'vscode';
import type { Summary } from '../../protocol/server-messages';
import { describeAnswer } from '../../questions/questions';
import { resultText, statusText } from '../../report/description';
import { counted } from '../../report/wording';
import type { DocumentSolution } from '../solving/solutions';

/** The lenses above a graph, from the left. */
export function lensCommands(
  uri: Uri,
  summary: Summary,
  progress?: string,
  solution?: DocumentSolution,
): Command[] {
  const lens = (title: string, command: string, tooltip: string, options = {}): Command => ({
    title,
    command,
    tooltip,
    arguments: [uri, options],
  });
  const { vertexCount, edgeCount, requiredCount, forbiddenCount, firstError } = summary;
  const size = lens(
    `${counted(vertexCount, 'vertex', 'vertices')}, ${counted(edgeCount, 'edge')}`,
    'maxed.showPreview',
    'Open the preview',
  );
  const counts = [
    requiredCount && `${requiredCount} required`,
    forbiddenCount && `${forbiddenCount} forbidden`,
  ].filter(Boolean);
  const facts =
    counts.length === 0
      ? [size]
      : [size, lens(counts.join(', '), 'maxed.showConstraints', 'List, release or save them')];
  if (progress !== undefined)
    return [
      ...facts,
      lens('Stop', 'maxed.cancel', 'Stop, and keep the best answer so far'),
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
    .filter(({ k }) => k >= requiredCount && k <= edgeCount)
    .map(({ title, k }) => lens(title, 'maxed.solve', `Solve for k = ${k}`, { k }));
  return [
    ...facts,
    solve,
    lens(`${label}: ${statusText(description)}`, 'maxed.nextChosen', 'Go to the next chosen edge'),
    ...steps,
  ];
}
