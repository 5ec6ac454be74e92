// The graphs that the API has handed out, with the readings behind them.
import { wholePath } from '../files/disk';
import type { OpenedPlan } from '../files/plan-files';
import { decodeFile, onDisk } from '../formats/decode';
import { readGraph as read } from '../formats/read-graph';
import type { FileOptions, Problem as ReadProblem, Reading, Source } from '../formats/reading';
import { totalWeight } from '../graph/domination';
import { demand, shown } from '../options/values';
import { anyOf, optionsNamedBy, readingOptionsIn, withAdvice, withPaths } from '../report/reading-options';
import { reportEdge } from '../report/reported-sites';
import type { Graph, Problem, ReadOptions } from './types';

type FileChoices = FileOptions & Pick<ReadOptions, 'fileName'>;

export interface Known {
  readonly reading: Reading;
  readonly source: Source;
  readonly options: FileChoices;
  readonly plan?: OpenedPlan;
}

export const readings = new WeakMap<Graph, Known>();

export function optionsIn<Options extends object>(given: Options | undefined): Partial<Options> {
  demand(typeof (given ?? {}) === 'object', `The options must be an object, not ${shown(given)}.`);
  return given ?? {};
}

export function readOptionsIn(given: ReadOptions | undefined): FileChoices {
  const fileName = optionsIn(given).fileName ?? undefined;
  demand(
    fileName === undefined || typeof fileName === 'string',
    `fileName must be a text, not ${shown(fileName)}.`,
  );
  return { ...withPaths(readingOptionsIn(optionsIn(given)), (table) => wholePath(table)), fileName };
}

export function sourceOf(content: string | Uint8Array, { fileName, ...part }: FileChoices): Source {
  return onDisk(
    typeof content === 'string' ? { text: content, fileName } : decodeFile(content, part, fileName),
    false,
  );
}

export function worded(problem: ReadProblem): string {
  const names = optionsNamedBy(problem).map((name) => `'${name}'`);
  return withAdvice(problem, names.length > 0 ? [`the option ${anyOf(names)}`] : []);
}

export function graphOf(source: Source, options: FileChoices, reading = read(source, options)): Graph {
  const problems = reading.problems.map((problem): Problem => {
    const { line, column, severity, code, choices, option } = problem;
    return {
      line,
      column,
      severity,
      message: worded(problem),
      code,
      ...(choices && { choices }),
      ...(option && { option }),
    };
  });
  const { vertexCount, edgeCount } = reading.graph;
  const graph: Graph = {
    format: reading.format,
    ...(reading.code && { code: reading.code }),
    vertexCount,
    edgeCount,
    totalWeight: totalWeight(reading.graph),
    reading: reading.sentence,
    k: reading.terms.k,
    terms: reading.terms,
    problems,
    edges: () => Array.from({ length: edgeCount }, (_, edge) => reportEdge(reading, edge)),
  };
  readings.set(graph, { reading, source, options });
  return graph;
}
