// What `import … from 'maxed'` gives.
import { chunksOf, writeWhole } from '../files/disk';
import { decodeFile } from '../formats/decode';
import { listedLines } from '../formats/edge-list-file';
import { withListedConstraints } from '../formats/edge-names';
import { readEachGraph as readEach, readGraph as read } from '../formats/read-graph';
import type { Reading, Source } from '../formats/reading';
import { listText } from '../formats/writers/edge-list';
import { totalWeight } from '../graph/domination';
import { describeAnswer, type Question, type ReportOf, type SolutionKindName } from '../questions/questions';
import { shareFrom } from '../questions/target';
import { planningOf } from '../report/planning';
import { anyOf, optionsNamedBy, withAdvice } from '../report/reading-options';
import { EXPORT_ENDINGS, exportFormatOf, exportLines } from '../report/solution-export';
import { reportEdge, type SolutionReport } from '../report/solve-report';
import { requiredEdges } from '../solver/model/whole-instance';
import { demand, InvalidRequestError } from '../solver/settings';
import { ask, refuseErrors } from '../worker/ask';
import type {
  AskOptions,
  ChoiceOptions,
  Cover,
  CoverOptions,
  Curve,
  CurveOptions,
  EdgeList,
  EvaluateOptions,
  Evaluation,
  GivenEdge,
  Graph,
  Problem,
  ReadOptions,
  Solution,
  SolveOptions,
  TargetOptions,
  TargetSolution,
} from './types';

export type * from './types';

const readings = new WeakMap<Graph, Reading>();

/**
 * Reads the text or the bytes of a graph file, or an array of edges, in which a problem's line counts the items.
 * It throws only if the bytes do not fit a given `encoding`.
 */
export function readGraph(
  content: string | Uint8Array | readonly GivenEdge[],
  options: ReadOptions = {},
): Graph {
  if (typeof content === 'string' || ArrayBuffer.isView(content))
    return graphOf(read(sourceOf(content, options), options));
  const links = content.map((edge) => {
    const link = Array.isArray(edge)
      ? { source: edge[0] as unknown, target: edge[1] as unknown, weight: edge[2] as unknown }
      : edge;
    // JSON would make null of a weight that is not finite, and so hide the fault.
    return { ...link, weight: String((link as { weight?: number }).weight ?? 1) };
  });
  return graphOf(read(`{"links":${listText(links)}}`, { ...options, format: 'json' }));
}

/** Every graph of a graph6 or sparse6 file, one at a time; of any other file, its one graph. */
export function* readEachGraph(content: string | Uint8Array, options: ReadOptions = {}): Iterable<Graph> {
  for (const reading of readEach(sourceOf(content, options), options)) yield graphOf(reading);
}

function sourceOf(content: string | Uint8Array, { encoding, fileName }: ReadOptions): Source {
  return typeof content === 'string' ? { text: content, fileName } : decodeFile(content, encoding, fileName);
}

function graphOf(reading: Reading): Graph {
  const problems = reading.problems.map((problem): Problem => {
    const { line, column, severity, code, choices, option } = problem;
    const names = optionsNamedBy(problem).map((name) => `'${name}'`);
    const message = withAdvice(problem, names.length > 0 ? [`the option ${anyOf(names)}`] : []);
    return { line, column, severity, message, code, ...(choices && { choices }), ...(option && { option }) };
  });
  const { vertexCount, edgeCount } = reading.graph;
  const graph: Graph = {
    format: reading.format,
    vertexCount,
    edgeCount,
    totalWeight: totalWeight(reading.graph),
    reading: reading.sentence,
    k: reading.budget,
    problems,
    edges: () => Array.from({ length: edgeCount }, (_, edge) => reportEdge(reading, edge)),
  };
  readings.set(graph, reading);
  return graph;
}

// Each question is answered on worker threads. It rejects a graph with errors, and options that make no sense.

export async function solve(graph: Graph, options: SolveOptions = {}): Promise<Solution> {
  const reading = constrained(graph, options);
  const k = options.add === undefined ? options.k : requiredEdges(reading.graph).length + options.add;
  return choose(reading, { kind: 'budget', k: budgetOf(reading, k) }, options);
}

export async function target(graph: Graph, options: TargetOptions): Promise<TargetSolution> {
  return choose(constrained(graph, options), { kind: 'target', share: shareFrom(options.share) }, options);
}

export async function cover(graph: Graph, options: CoverOptions = {}): Promise<Cover> {
  const { radius = 1, epsilon } = options;
  return choose(constrained(graph, options), { kind: 'cover', radius, epsilon }, options);
}

export async function evaluate(graph: Graph, options: EvaluateOptions): Promise<Evaluation> {
  const reading = constrained(graph, options);
  if (options.edges === undefined) throw new InvalidRequestError('No placement: give edges.');
  return choose(reading, { kind: 'evaluation', edges: linesOf(reading, options.edges, 'edges') }, options);
}

export async function curve(graph: Graph, options: CurveOptions = {}): Promise<Curve> {
  const reading = constrained(graph, options);
  return answer(reading, { kind: 'curve', k: budgetOf(reading, options.k) }, options);
}

function constrained(graph: Graph, { require = [], forbid = [] }: AskOptions<never>): Reading {
  const reading = readings.get(graph);
  if (!reading) throw new TypeError('A question takes a graph from readGraph.');
  refuseErrors(reading);
  return withListedConstraints(reading, {
    require: linesOf(reading, require, 'require'),
    forbid: linesOf(reading, forbid, 'forbid'),
  });
}

function linesOf(reading: Reading, list: EdgeList, option: string): string[] {
  if (list.length === 0) return [];
  return listedLines(typeof list === 'string' ? list : listText(list), reading, option);
}

function budgetOf(reading: Reading, k = reading.budget): number {
  if (k === undefined) throw new InvalidRequestError('No budget: the file has none, so give k.');
  return k;
}

async function answer<Q extends Question>(
  reading: Reading,
  question: Q,
  options: AskOptions<ReportOf<Q['kind']>> & Pick<SolveOptions, 'algorithm'>,
): Promise<ReportOf<Q['kind']>> {
  const { algorithm, timeLimit, memoryLimit, threads, signal, onProgress } = options;
  const job = ask(
    reading,
    question,
    { algorithm, timeLimit, memoryLimit, threads },
    onProgress && (({ report }) => onProgress(report)),
  );
  const stop = (): void => job.stop();
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  const { report } = await job.result.finally(() => signal?.removeEventListener('abort', stop));
  return report;
}

async function choose<Q extends Question<SolutionKindName>>(
  reading: Reading,
  question: Q,
  options: ChoiceOptions<ReportOf<Q['kind']>>,
): Promise<ReportOf<Q['kind']>> {
  const format = options.export === undefined ? undefined : exportFormatOf(options.export);
  demand(options.export === undefined || format !== undefined, `export must end in ${EXPORT_ENDINGS}.`);
  const found = await answer(reading, question, options);
  const description = describeAnswer({ question, report: found });
  const report = { ...(found as SolutionReport), ...planningOf(reading, found.edges, description, options) };
  if (format && options.export)
    await writeWhole(options.export, chunksOf(exportLines({ reading, report, description }, format)));
  return report as ReportOf<Q['kind']>;
}
