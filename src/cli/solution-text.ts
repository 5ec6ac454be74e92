import { shortened } from '../formats/core/characters';
import type { SolveReport } from '../report/solve-report';
import { counted, endingText, proofText, readingLines, shareText } from '../report/wording';
import { statsNotes } from '../report/stats-notes';
import { neutralised } from './output';
import { tableLines } from './table';

/** A table of the chosen edges, and then the verdict, which so stays on the screen. */
export function solutionLines(report: SolveReport): string[] {
  const { k, value, bound, optimal, totalWeight, edges, stats } = report;
  const subject = `${counted(edges.length, 'edge')} ${edges.length === 1 ? 'dominates' : 'dominate'}`;
  const reason = stats.ending ? `: ${endingText(stats.ending)}` : '';
  return [
    ...edgeTable(report),
    ...readingLines(report.reading),
    `k = ${k}: ${subject} ${value} of ${totalWeight} (${shareText(report)}).`,
    optimal ? 'Proven optimal.' : `Not proven${reason}. No answer exceeds ${bound} (${proofText(report)}).`,
    ...targetLines(report),
    ...statsNotes(stats),
  ];
}

export function edgeTable({ edges }: Pick<SolveReport, 'edges'>): string[] {
  const rows = edges.map(({ source, target, sourceLabel, targetLabel, weight, line }) => [
    `${shownName(source, sourceLabel)} -- ${shownName(target, targetLabel)}`,
    `${weight}`,
    `${line}`,
  ]);
  return tableLines(['Edge', 'Weight', 'Line'], rows);
}

function targetLines({ k, target }: SolveReport): string[] {
  if (!target) return [];
  const asked = `${Number((target.share * 100).toPrecision(12))}%`;
  const goal = target.reached ? asked : 'the most that is within reach';
  return [
    ...(target.reached ? [] : [`The forbidden edges put ${asked} out of reach.`]),
    target.optimal
      ? `No fewer edges dominate ${goal}.`
      : `The fewest edges that dominate ${goal} are ${target.leastK} to ${k}.`,
  ];
}

function shownName(name: string, label?: string): string {
  const written = /[\s"]|--/.test(name) ? `"${name.replace(/["\\]/g, '\\$&')}"` : name;
  return neutralised(label === undefined ? written : `${written} (${shortened(label, 30)})`);
}
