import type { Scene, SceneSolution } from '../../protocol/scene';
import { endingText } from '../../report/wording';
import { byId, element } from '../dom';

type Stats = SceneSolution['stats'];

/** The stages under the names that the literature has for them. */
export const STAGE_TITLES: Record<NonNullable<Stats['stages']>[number]['name'], string> = {
  starting: 'Starting',
  greedy: 'Greedy',
  'cut-off': 'Removing irrelevant edges',
  programme: 'Tree decomposition',
  annealing: 'Simulated annealing',
  windows: 'Large-neighbourhood search',
  'split relaxation': 'Lagrangian decomposition',
  'linear relaxation': 'Linear relaxation',
  cores: 'Exact search on the reduced graph',
  branching: 'Branch and bound',
  HiGHS: 'Branch and cut (HiGHS)',
};

/** What the solver reported of its work, as names and figures. */
export function solveFacts(stats: Stats, edgeCount: number): [name: string, figure: string][] {
  const { algorithm, ending, seconds, components, width } = stats;
  const facts: [string, string][] = [
    ['Algorithm', algorithm],
    ['Time', `${secondsText(seconds)}, ${ending ? endingText(ending) : 'still solving'}`],
  ];
  const kept = stats.candidates ?? stats.keptEdges;
  if (kept !== undefined)
    facts.push(['Edges removed', `${edgeCount - kept} of ${edgeCount}, leaving ${kept}`]);
  if (components !== undefined) facts.push(['Components', String(components)]);
  if (width > 0) facts.push(['Width', String(width)]);
  return facts;
}

function secondsText(seconds: number): string {
  if (seconds < 0.0005) return '< 1 ms';
  return seconds < 0.9995 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
}

export function showSolveFacts({ solution, edgeCount }: Scene): void {
  // A stale solution's counts are those of another graph.
  const stats = solution?.stale === false ? solution.stats : undefined;
  byId('how').hidden = !stats;
  byId('how-none').hidden = !!stats;
  if (!stats) return;
  const pair = (name: string, ...figure: (Node | string)[]): HTMLElement[] => [
    element('dt', '', name),
    element('dd', '', ...figure),
  ];
  byId('facts').replaceChildren(...solveFacts(stats, edgeCount).flatMap((fact) => pair(...fact)));

  const stages = stats.stages ?? [];
  const longest = Math.max(...stages.map(({ seconds }) => seconds)) || 1;
  byId('stages-part').hidden = stages.length === 0;
  byId('stages').replaceChildren(
    ...stages.flatMap(({ name, seconds }) => {
      const bar = element('span', 'bar');
      bar.style.width = `${(seconds / longest) * 60}%`;
      return pair(STAGE_TITLES[name], bar, secondsText(seconds));
    }),
  );
}
