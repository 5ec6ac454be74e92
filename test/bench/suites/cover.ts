// `maxed cover` on graphs whose fewest dominating edges are published.
import type { CoverReport } from '../../../src/questions/cover';
import { dominatedBy, type PublishedCover, publishedCovers } from '../../support/published-covers';
import { selectCases, type Suite } from '../suite';
import { writeGraphFile } from '../support/graph-files';
import { fixed, printProgress, printTable, printTargets } from '../support/markdown';
import { measureMaxed } from '../support/measure';

const SECONDS = 15;
/** A grid up to this side gets a second, longer run if the first has no proof. */
const PROVEN_SIDE = 17;
const PROOF_SECONDS = 120;

async function run({ name, graph, size }: PublishedCover, limit: number) {
  printProgress(name);
  const file = writeGraphFile(`cover-${name.replace(/\W+/g, '-')}`, graph);
  const args = ['cover', file, '--format', 'graph', '--json', '--time-limit', `${limit}`];
  const { stdout, failure, seconds } = await measureMaxed(args, { killAfter: limit + 60 });
  if (failure) throw new Error(`maxed cover on ${name} ${failure}`);
  const report: CoverReport = JSON.parse(stdout);
  const chosen = report.edges.map(({ line }) => line - 1);
  const faults = [
    dominatedBy(graph, chosen, 1).length < graph.edgeCount && 'the edges are no cover',
    chosen.length < size && `${chosen.length} edges are fewer than the published ${size}`,
    report.bound > size && `the bound ${report.bound} is above the published ${size}`,
    report.optimal && chosen.length !== size && `${chosen.length} is called optimal`,
    report.stats.failure !== undefined && `the solver failed: ${report.stats.failure}`,
  ].flatMap((fault) => (fault ? [`${name}: ${fault}`] : []));
  return { report, seconds, faults };
}

export const cover: Suite = async (options) => {
  const limit = Math.max(...(options.limits ?? [SECONDS]));
  const runs = [];
  for (const known of selectCases(publishedCovers(), options)) {
    const first = await run(known, limit);
    const needsProof = known.family === 'grid' && known.n <= PROVEN_SIDE;
    const last = needsProof && !first.report.optimal ? await run(known, PROOF_SECONDS) : first;
    runs.push({ ...known, first, last, needsProof });
  }
  printTable(
    runs.map(({ name, size, first, last }) => ({
      Graph: name,
      Published: size,
      [`Size within ${limit} s`]: first.report.size,
      Bound: last.report.bound,
      Proven: last.report.optimal ? 'yes' : 'no',
      Seconds: fixed(last.seconds, 1),
    })),
  );
  const allOf = (target: string, outcomes: boolean[]) => ({
    target,
    measured: `${outcomes.filter(Boolean).length} of ${outcomes.length}`,
    isMet: outcomes.length > 0 ? outcomes.every(Boolean) : undefined,
  });
  printTargets([
    allOf(
      `Each grid's published size is found within ${limit} s`,
      runs.filter(({ family }) => family === 'grid').map(({ size, first }) => first.report.size === size),
    ),
    allOf(
      `Each grid up to ${PROVEN_SIDE} × ${PROVEN_SIDE} is proven within ${PROOF_SECONDS} s`,
      runs.filter(({ needsProof }) => needsProof).map(({ last }) => last.report.optimal),
    ),
  ]);
  return runs.flatMap(({ first, last }) => [...new Set([...first.faults, ...last.faults])]);
};
