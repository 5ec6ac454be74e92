// `maxed cover` on graphs whose fewest dominating edges are published.
import type { CoverReport } from '../../../src/questions/cover';
import { dominatedBy, type PublishedCover, publishedCovers } from '../../support/published-covers';
import { selectCases, type Suite } from '../suite';
import { writeGraphFile } from '../support/graph-files';
import { fixed, printProgress, printTable, printTargets } from '../support/markdown';
import { measureMaxed } from '../support/measure';

const TARGET_SIDE = 12;
const TARGET_SECONDS = 15;
/** Once a family is out of reach, its larger members show only the size that they get to. */
const SECONDS_BEYOND_REACH = 2;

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
  const limit = Math.max(...(options.limits ?? [TARGET_SECONDS]));
  const outOfReach = new Set<string>();
  const runs = [];
  for (const known of selectCases(publishedCovers(), options)) {
    const isCutShort = !options.limits && outOfReach.has(known.family);
    const outcome = await run(known, isCutShort ? SECONDS_BEYOND_REACH : limit);
    if (!outcome.report.optimal) outOfReach.add(known.family);
    runs.push({ ...known, ...outcome });
  }
  printTable(
    runs.map(({ name, size, report, seconds }) => ({
      Graph: name,
      Published: size,
      Size: report.size,
      Bound: report.bound,
      Proven: report.optimal ? 'yes' : 'no',
      Seconds: fixed(seconds, 1),
    })),
  );
  const grids = runs.filter(({ family, n }) => family === 'grid' && n <= TARGET_SIDE);
  const inTime = grids.filter(({ report, seconds }) => report.optimal && seconds <= TARGET_SECONDS);
  printTargets([
    {
      target: `Every grid up to ${TARGET_SIDE} × ${TARGET_SIDE} is proven within ${TARGET_SECONDS} s`,
      measured: `${inTime.length} of ${grids.length}; slowest ${fixed(Math.max(...grids.map(({ seconds }) => seconds)), 1, ' s')}`,
      isMet: grids.length === TARGET_SIDE - 1 ? inTime.length === grids.length : undefined,
    },
  ]);
  return runs.flatMap(({ faults }) => faults);
};
