import type { RunProgress } from '../protocol/preview-messages';
import type { Scene, SceneSolution } from '../protocol/scene';
import { verdictText } from '../report/description';
import { rounded } from '../report/numbers';
import { readingLines, timeLeftText, withUnit } from '../report/wording';
import { byId, element } from './dom';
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
      element(
        'p',
        'detail',
        `Total weight ${withUnit(rounded(scene.totalWeight), scene.unit)} · not solved yet`,
      ),
      ...reading,
    ];
  }
  const { figure, rest } = headlineText(solution);
  const value = element('strong', 'value', rounded(figure));
  value.title = String(figure);
  return [
    element('p', 'headline', value, ` ${rest} `, badge(solution)),
    element('p', 'detail', `${runText(solution)} · ${sizeText(scene)}`),
    ...solution.remarks.map((remark) => element('p', 'detail', remark)),
    ...reading,
  ];
}

function badge(solution: SceneSolution): HTMLElement {
  // What was proven of the old graph says nothing of this one.
  if (solution.stale) return element('span', 'badge', 'stale');
  return element('span', solution.optimal ? 'badge proven' : 'badge', verdictText(solution));
}

/** The value and the bound of a run, with a bar that fills as they close. */
export function showProgress(run: RunProgress | undefined): void {
  byId('progress').hidden = !run;
  if (!run) return;
  const { label, value, bound, secondsLeft } = run;
  // A count of edges comes down to its bound, and a weight goes up to it.
  const known = Number.isFinite(bound) && Math.max(value, bound) > 0;
  const closeness = known ? Math.min(value, bound) / Math.max(value, bound) : 0;
  const subject = label === undefined ? 'Solving' : `Solving ${label}`;
  const figures = `best ${rounded(value)} · bound ${rounded(bound, bound > value ? 'ceil' : 'floor')}`;
  byId('progress-text').textContent = known
    ? `${subject} · ${figures}${timeLeftText(secondsLeft)}`
    : `${subject}…`;
  byId('progress-bar').style.width = `${closeness * 100}%`;
}
