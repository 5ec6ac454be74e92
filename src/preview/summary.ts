import type { Scene, SceneSolution } from '../protocol/scene';
import { isProven, remarksOn, verdictText } from '../report/answer-text';
import { readingLines } from '../report/wording';
import { element } from './dom';
import { headlineText, runText, sizeText } from './scene-text';

/** The lines above the picture: the answer, and what it is an answer to. */
export function summaryLines(scene: Scene): HTMLElement[] {
  const { solution } = scene;
  const reading = readingLines(scene.edgeCount > 0 ? scene.reading : undefined).map((line) =>
    element('p', 'detail reading', line),
  );
  if (!solution) {
    return [
      element('p', 'headline', element('strong', '', sizeText(scene))),
      element('p', 'detail', `Total weight ${scene.totalWeight} · not solved yet`),
      ...reading,
    ];
  }
  const { figure, rest } = headlineText(solution);
  return [
    element('p', 'headline', element('strong', 'value', String(figure)), ` ${rest} `, badge(solution)),
    element('p', 'detail', `${runText(solution)} · ${sizeText(scene)}`),
    ...remarksOn(solution).map((remark) => element('p', 'detail', remark)),
    ...reading,
  ];
}

function badge(solution: SceneSolution): HTMLElement {
  // What was proven of the old graph says nothing of this one.
  if (solution.stale) return element('span', 'badge', 'stale');
  return element('span', isProven(solution) ? 'badge proven' : 'badge', verdictText(solution));
}
