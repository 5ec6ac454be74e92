import path from 'node:path';
import type { ReadOptions } from '../../../src/formats/reading';
import { pickTerms, TERM_NAMES, type Terms } from '../../../src/options/terms';
import { underTerms } from '../../../src/questions/feasibility';
import { flagWords } from '../../../src/report/shell-words';
import { termsText } from '../../../src/report/wording';
import { describePeers, peerOutcome, type PeerOutcome } from '../peer/peer';
import type { BenchOptions } from '../suite';
import { readGraphFile } from '../support/graph-files';
import { fixed, printParagraph, printProgress, printTable, weightText } from '../support/markdown';
import { type OurRun, solveMedian } from './ours';
import { type Claim, contradictions, gapPercent, type Outcome } from './outcome';

export interface Case extends Terms {
  readonly name: string;
  readonly file: string;
  readonly options?: ReadOptions;
  /** From a table of reference values: where the optimum lies. */
  readonly known?: Claim;
}

/** From a row of a table whose `options` are flags. */
export function caseFrom(file: string, cell: (column: string) => string): Case {
  const flags = Object.fromEntries(
    Array.from(cell('options').matchAll(/-(\w+) (\S+)/g), ([, name, value]) => [name, value]),
  );
  const terms = Object.fromEntries(
    TERM_NAMES.filter((name) => name in flags).map((name) => [name, Number(flags[name])]),
  );
  return {
    name: `${path.basename(file)} ${termsText(terms)}`,
    file,
    ...terms,
    options: { weight: flags.weight, cost: flags.cost, length: flags.length },
    known: { value: Number(cell('best')), bound: Number(cell('bound')) },
  };
}

export interface Comparison extends Case {
  readonly edgeCount: number;
  /** Absent if no peer is installed, or none was asked for. */
  readonly peer?: PeerOutcome;
  /** One for each time limit, up to the first that gives a proof. */
  readonly runs: OurRun[];
  readonly faults: string[];
}

interface Limits {
  readonly ours: number[];
  readonly peer: number;
}

/** Runs both sides on each case, one process at a time, and prints the table. */
export async function compareAll(cases: Case[], limits: Limits, options: BenchOptions) {
  const comparisons: Comparison[] = [];
  for (const each of cases) {
    const comparison = await compare(each, limits, options);
    printProgress(
      [
        `${comparisons.push(comparison)}/${cases.length}`,
        ...Object.values(rowOf(comparison)),
        ...comparison.faults,
      ].join(', '),
    );
  }
  const peers =
    options.peer === 'none'
      ? 'No peer was asked for.'
      : `${describePeers()} Their limit is ${limits.peer} s.`;
  printParagraph(options.peerOnly ? peers : `Our limits are ${limits.ours.join(', ')} s. ${peers}`);
  printTable(comparisons.map(rowOf));
  return comparisons;
}

async function compare(each: Case, limits: Limits, options: BenchOptions): Promise<Comparison> {
  const { name, file, known } = each;
  const terms = pickTerms(each);
  const reading = underTerms(readGraphFile(file, each.options), terms);
  const peer =
    options.peer === 'none'
      ? undefined
      : peerOutcome({ reading, terms, limit: limits.peer }, options.peer === 'cached');
  const faults = known && peer ? contradictions('the peer', peer, 'the reference', known) : [];
  const runs: OurRun[] = [];
  for (const limit of options.peerOnly ? [] : limits.ours) {
    const { median, all } = await solveMedian({
      file,
      reading,
      ...terms,
      limit,
      threads: options.threads,
      flags: flagWords(each.options ?? {}),
    });
    for (const run of all) {
      faults.push(...run.faults);
      if (peer) faults.push(...contradictions('maxed', run, 'the peer', peer));
      if (known) faults.push(...contradictions('maxed', run, 'the reference', known));
    }
    runs.push(median);
    if (median.isProven) break;
  }
  const named = [...new Set(faults)].map((fault) => `${name}: ${fault}`);
  return { ...each, edgeCount: reading.graph.edgeCount, peer, runs, faults: named };
}

export function lastRun({ runs }: Comparison) {
  return runs[runs.length - 1];
}

/** How many times faster we are. */
export function ratioOf(comparison: Comparison) {
  return (comparison.peer?.seconds ?? NaN) / lastRun(comparison).seconds;
}

function rowOf(comparison: Comparison) {
  const { name, edgeCount, peer, runs } = comparison;
  const run = runs.at(-1);
  const ours = run && {
    Value: weightText(run.value),
    Gap: gapText(run),
    Seconds: fixed(run.seconds, 2),
    MB: fixed(run.megabytes, 0),
  };
  const theirs = peer && {
    Peer: peer.name,
    'Peer gap': gapText(peer),
    'Peer seconds': fixed(peer.seconds, 2),
  };
  return {
    Case: name,
    Edges: edgeCount,
    ...ours,
    ...theirs,
    ...(run && peer && { Ratio: ratioText(comparison, peer) }),
  };
}

function gapText(outcome: Outcome) {
  return outcome.isProven ? 'proven' : fixed(Math.ceil(1000 * gapPercent(outcome)) / 1000, 3, '%');
}

/** A side without a proof would have needed longer, so the ratio is then only a limit. */
function ratioText(comparison: Comparison, peer: Outcome) {
  const ratio = fixed(ratioOf(comparison), 1);
  if (lastRun(comparison).isProven) return peer.isProven ? ratio : `> ${ratio}`;
  return peer.isProven ? `< ${ratio}` : '–';
}
