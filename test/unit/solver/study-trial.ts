// A study's question put to its solver on this thread, and its answers looked up among all placements.
import fc from 'fast-check';
import { InvalidRequestError } from '../../../src/options/values';
import { poseQuestion, readingFor, solverFor, taskFor } from '../../../src/questions/posing';
import { kindNamed } from '../../../src/questions/questions';
import { sitesIn } from '../../../src/report/reported-sites';
import { readingOf } from '../../support/studies';
import { resultsOf } from './stage-trial';

export const limits = fc.oneof(
  fc.record({ k: fc.nat(5) }),
  fc.record({ budget: fc.nat(12) }),
  fc.record({ k: fc.nat(4), budget: fc.nat(12) }),
);
export const fits = ({ names, cost, isAllowed }, { k = Infinity, budget = Infinity }) =>
  isAllowed && names.length <= k && cost <= budget;
export const mostOf = (placements) => Math.max(...placements.map(({ value }) => value));
export const near = (value) => Number(value.toFixed(9));
export const nameOf = (site) => site.id ?? site.ids[0];

/** The report at each moment of a run. There are none if the question is refused. */
export async function reportsOf(study, name, given, settings = {}) {
  const [read, kind] = [readingOf(study), kindNamed(name)];
  const question = poseQuestion(name, { ...study.terms, ...given }, { terms: {}, requiredCount: 0 });
  let task;
  try {
    task = taskFor(read, question, settings);
  } catch (error) {
    if (error instanceof InvalidRequestError && !/^Line/.test(error.message)) return [];
    throw error;
  }
  const results = await resultsOf(
    await solverFor(task.question, task.graph).load(),
    task.graph,
    task.question,
    { ...settings, start: task.settings.start },
  );
  let best;
  return results.flatMap((result) => {
    best = best && kind.team ? kind.team.merge(best, result) : result;
    const run = { result: best, stats: { seconds: 0 }, notes: {}, stages: [] };
    const reading = readingFor(read, question);
    return kind.shortfall?.(reading, question, run) ? [] : kind.report(reading, question, run);
  });
}

export function placementIn(all, report) {
  const names = sitesIn(report).map(nameOf).sort().join();
  return all.find((one) => one.names.join() === names);
}
