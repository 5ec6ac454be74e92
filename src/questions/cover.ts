// How few sites dominate every item? For edges such a set is an edge dominating set. Any is a cover for short.
import { quoted } from '../formats/core/characters';
import { listLineOf } from '../formats/edge-names';
import type { Reading } from '../formats/reading';
import { siteLineOf } from '../formats/site-names';
import { audit, overrunOf } from '../graph/audit';
import { Constraint } from '../graph/graph';
import { allowedSites, isAboutEdges, kindsOf, requiredSites, sitesOf } from '../graph/sites';
import {
  COVERAGE_TERMS,
  LIMITS,
  pickReach,
  pickTerms,
  PLAIN_TERMS,
  type Terms,
  termsInEffect,
} from '../options/terms';
import { demand, type Given } from '../options/values';
import { reportSites, sitesIn } from '../report/reported-sites';
import { type SolutionReport, UNSOLVED } from '../report/solve-report';
import {
  counted,
  dominateText,
  everyText,
  percentText,
  reasonText,
  siteNouns,
  termsSuffix,
  termsText,
} from '../report/wording';
import type { CoverResult } from '../solver/cover/best-cover';
import { type CoverQuestion, firstUndominated } from '../solver/cover/question';
import { meetsAny } from '../solver/coverage/problem';
import { smallCover } from '../solver/small-graphs';
import { checkPieces, isMatchingFree } from './feasibility';
import { promptFor } from './prompts';
import type { Prompter, Run, Situation, SolutionKind } from './question-kind';

const OFFERED_EPSILONS = [0.1, 0.25, 0.5, 1];

/** What `maxed cover --json` prints. */
export interface CoverReport extends SolutionReport, Terms {
  readonly size: number;
  /** No cover has fewer sites. */
  readonly bound: number;
  readonly optimal: boolean;
}

export const coverKind: SolutionKind<CoverQuestion, CoverResult, CoverReport> = {
  command: { id: 'maxed.cover', title: 'Find Smallest Edge Dominating Set' },
  word: 'cover',
  cliCommand: 'cover',
  parameters: ['epsilon', 'all', 'start'],
  ignores: LIMITS,
  usual: { radius: 1 },
  async prompt(given, situation, prompter) {
    const isGiven = ['radius', 'within', 'direction', 'epsilon'].some(
      (name) => (given[name] ?? undefined) !== undefined,
    );
    return isGiven ? {} : promptForCover(prompter, situation);
  },
  check: checkCoverable,

  solvers: [
    {
      honours: ['radius', ...PLAIN_TERMS],
      suits: isMatchingFree,
      load: async () => (await import('../solver/cover/find-cover')).findCover,
    },
    {
      honours: COVERAGE_TERMS,
      isGeneral: true,
      load: async () => (await import('../solver/cover/find-site-cover')).findSiteCover,
    },
  ],
  atOnce: smallCover,

  shortfall(reading, question, { result, stats }) {
    if (!result.isShort) return undefined;
    const { atMost, per = '', matching } = question;
    const quota = atMost === undefined ? [] : [`at most ${atMost} for each ${quoted(per)}`];
    const demands = [...(matching ? ['disjoint edges'] : []), ...quota].join(' and ');
    const missed = itemText(reading, firstUndominated(reading.graph, question, result.edges)?.item ?? 0);
    const verdict = result.isImpossible
      ? `No cover has ${demands}`
      : `No cover with ${demands} was found${reasonText(stats)}`;
    return `${verdict}. The best attempt misses the ${missed}.`;
  },
  report: reportCover,
  tiesWith: () => ({ isCover: true }),
  activity: (file) => `Finding the smallest cover of ${file}`,
  describe(question, report) {
    const { size, bound, optimal, stats, place, watch } = report;
    const terms = termsText(question);
    return {
      label: `cover${termsSuffix(question)}`,
      name: `the ${(place ?? watch) ? 'cover' : 'edge dominating set'}${terms && (/^radius \d+$/.test(terms) ? ` of ${terms}` : ` (${terms})`)}`,
      objective: 'edges',
      value: size,
      bound,
      optimal,
      k: size,
      ...pickReach(question),
      remarks: costNotes(report),
      ...(question.epsilon !== undefined &&
        stats.ending === 'exhausted' && {
          guarantee: `at most ${percentText(question.epsilon)} more than the fewest`,
        }),
    };
  },
  unproven: (reading, question, sites) =>
    (firstUndominated(reading.graph, question, sites) ?? overrunOf(reading.graph, sites, question))
      ? undefined
      : { ...coverOf(reading, question, sites, 0), optimal: false, stats: UNSOLVED },
  conclusion: (question, report) => [
    `${dominateText(report.size, report)} ${everyText(report)}.`,
    proofLine(question, report),
    ...costNotes(report),
  ],
};

/** Throws if even all the sites that may be chosen leave an item undominated. */
function checkCoverable(reading: Reading, question: CoverQuestion): void {
  const { graph } = reading;
  const { radius, times = 1 } = question;
  const isPlain = isAboutEdges(graph) && termsInEffect(question).every((name) => name === 'radius');
  if (isPlain && !sitesOf(graph).constraint.includes(Constraint.Forbidden)) return;
  checkPieces(reading, question);
  const required = question.matching ? requiredSites(graph) : [];
  const isBarred = meetsAny(graph, required);
  const sites = allowedSites(graph).filter((site) => !isBarred?.(site));
  const missed = firstUndominated(graph, question, [...required, ...sites]);
  if (!missed) return;
  const [[one, many], count] = [siteNouns(kindsOf(graph)), times - missed.lack];
  const load = question.maxLoad === undefined ? '' : `, with a load of at most ${question.maxLoad}`;
  const disjoint = required.length > 0 ? ', as a matching has no edge that meets a required one' : '';
  const part = question.partial ? 'part of it' : 'it';
  const cause = isPlain
    ? `it is forbidden, and so is every edge within radius ${radius} of it`
    : count === 0
      ? `no ${one} that may be chosen reaches ${part}`
      : `only ${counted(count, `${one} that may be chosen reaches`, `${many} that may be chosen reach`)} ${part}`;
  demand(
    false,
    `The ${itemText(reading, missed.item)} cannot be dominated${times === 1 ? '' : times === 2 ? ' twice' : ` ${times} times`}: ${cause}${load}${disjoint}.`,
  );
}

/** It asks for a radius unless the terms or a table say what a site reaches. */
async function promptForCover(
  prompter: Prompter,
  { terms, watch }: Situation<CoverQuestion>,
): Promise<Given | undefined> {
  const prompt = 'Radius: 1 dominates what a chosen site touches, 2 also what touches that, and so on.';
  const hasReach = (terms.within ?? terms.direction) !== undefined || watch === 'table';
  const radius = hasReach ? null : await promptFor(prompter, 'radius', prompt, terms.radius ?? 1);
  if (radius === undefined) return undefined;
  const accuracy = await prompter.pick('How close to the smallest?', [
    { label: 'Exact', description: 'the fewest edges, with a proof', epsilon: undefined },
    ...OFFERED_EPSILONS.map((epsilon) => ({
      label: `At most ${percentText(epsilon)} more edges`,
      description: `the approximation scheme, ε = ${epsilon}`,
      epsilon,
    })),
  ]);
  return accuracy && { radius, epsilon: accuracy.epsilon };
}

function costNotes(report: CoverReport): string[] {
  const [, sites] = siteNouns(report);
  return sitesIn(report)[0]?.cost === undefined
    ? []
    : [`A cover counts ${sites}, and takes no costs. A target of 100% finds the cheapest ${sites}.`];
}

function proofLine({ epsilon }: CoverQuestion, { size, bound, optimal, stats, place }: CoverReport): string {
  if (optimal) return 'Proven optimal.';
  const least = `No cover has fewer than ${counted(bound, ...siteNouns({ place }))}.`;
  if (epsilon !== undefined && size <= (1 + epsilon) * bound)
    return `Proven within ${percentText(epsilon)} of the fewest. ${least}`;
  return `Not proven${reasonText(stats)}. ${least}`;
}

/** Throws unless the sites keep to the constraints and the quotas, and dominate every item. */
function reportCover(reading: Reading, question: CoverQuestion, run: Run<CoverResult>): CoverReport {
  const { graph } = reading;
  const { edges, bound, width } = run.result;
  const missed = firstUndominated(graph, question, edges);
  if (missed) throw new Error(`The cover misses the ${itemText(reading, missed.item)}.`);
  audit(graph, edges, question, (site) => siteLineOf(reading, site));

  const cover = coverOf(reading, question, edges, bound);
  const isBaker =
    question.epsilon !== undefined &&
    isAboutEdges(graph) &&
    isMatchingFree(graph, question) &&
    termsInEffect(question).every((name) => coverKind.solvers[0].honours.includes(name));
  const stats = { ...run.stats, algorithm: isBaker ? 'baker' : 'exact', width };
  return {
    ...cover,
    stats: cover.optimal ? { ...stats, ending: 'proven' } : stats,
    reading: reading.sentence,
  };
}

function coverOf(
  reading: Reading,
  terms: Terms,
  sites: readonly number[],
  bound: number,
): Omit<CoverReport, 'stats'> {
  const size = sites.length;
  return {
    ...kindsOf(reading.graph),
    ...pickTerms(terms),
    size,
    bound,
    optimal: bound === size,
    ...reportSites(reading, sites),
  };
}

/** "edge a -- b (line 3)", "vertex a" or "item 'spill 7'". */
function itemText(reading: Reading, item: number): string {
  const { graph, itemNames, vertexName, edgeLine } = reading;
  if (itemNames) return `item ${quoted(itemNames[item])}`;
  return graph.vertexWeight
    ? `vertex ${quoted(vertexName(item))}`
    : `edge ${listLineOf(reading, item)} (line ${edgeLine[item]})`;
}
