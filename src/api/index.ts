// What `import … from 'maxed'` gives.
import { fileFigure } from '../figure/file-figure';
import { openPlan } from '../files/plan-files';
import { MEASURES } from '../formats/core/measures';
import { openFile } from '../formats/decode';
import { readEachGraph as readEach } from '../formats/many-graphs';
import { listText } from '../formats/writers/edge-list';
import { figureOptionsIn } from '../options/figure';
import { demand, shown } from '../options/values';
import { markingUnder } from '../plan/marking';
import { solvedKind } from '../plan/under-plan';
import { overviewOf } from '../report/overview';
import { readingOptionsIn } from '../report/reading-options';
import { answer, prepared } from './calls';
import { graphOf, type Known, readings, readOptionsIn, sourceOf } from './graphs';
import type {
  Cover,
  CoverOptions,
  Curve,
  CurveOptions,
  DrawOptions,
  EvaluateOptions,
  Evaluation,
  GivenEdge,
  Graph,
  GraphStats,
  ReadOptions,
  Solution,
  SolveOptions,
  TargetOptions,
  TargetSolution,
} from './types';

export type * from './types';

/**
 * Reads the text or the bytes of a graph file, or an array of edges, in which a problem's line counts the items.
 * It throws only for an option that makes no sense, or if the bytes do not fit a given `encoding`.
 */
export function readGraph(content: string | Uint8Array | readonly GivenEdge[], given?: ReadOptions): Graph {
  const options = readOptionsIn(given);
  if (typeof content === 'string' || ArrayBuffer.isView(content))
    return graphOf(sourceOf(content, options), options);
  const isEdge = (item: unknown): boolean => typeof item === 'object' && item !== null;
  demand(
    (Array.isArray as (value: unknown) => boolean)(content) && content.every(isEdge),
    'A graph is read from a text, from bytes, or from an array of edges that are each an array or an object.',
  );
  const links = content.map((edge) =>
    'source' in edge ? edge : { source: edge[0], target: edge[1], weight: edge[2] },
  );
  const measures = MEASURES.filter((measure) => links.some((link) => measure in link));
  // As text, since JSON would make null of a number that is not finite, and so hide the fault.
  const items = links.map((link: Exclude<GivenEdge, readonly unknown[]>) => ({
    ...link,
    weight: String(link.weight ?? 1),
    ...Object.fromEntries(
      measures.map((measure) => [
        measure,
        String(link[measure] ?? (measure === 'cost' ? 1 : (link.weight ?? 1))),
      ]),
    ),
  }));
  const named = Object.fromEntries(measures.map((measure) => [measure, measure]));
  return graphOf(sourceOf(`{"links":${listText(items)}}`, {}), { ...named, ...options, format: 'json' });
}

/** Every graph of a graph6 or sparse6 file, one at a time; of any other file, its one graph. */
export function* readEachGraph(content: string | Uint8Array, given?: ReadOptions): Iterable<Graph> {
  const options = readOptionsIn(given);
  demand(
    typeof content === 'string' || ArrayBuffer.isView(content),
    'Graphs are read from a text or from bytes.',
  );
  const source = sourceOf(content, options);
  let graph = 0;
  for (const reading of readEach(source, options))
    yield graphOf(source, { ...options, graph: ++graph }, reading);
}

/** Reads a file with those that belong beside it, as a Shapefile's do. It throws if the file cannot be opened. */
export function readFile(file: string, given?: ReadOptions): Graph {
  demand(typeof file === 'string', `A file is read from its path, not from ${shown(file)}.`);
  const options = { ...readOptionsIn(given), fileName: file };
  return graphOf(openFile(file, options), options);
}

/** Reads the network of a plan file, as the plan says. A question about it takes the plan's terms, lists and settings. */
export function readPlan(file: string): Graph {
  demand(typeof file === 'string', `A plan is read from its path, not from ${shown(file)}.`);
  const plan = openPlan(file);
  const options = { ...readingOptionsIn(plan.options), fileName: plan.network };
  const read = graphOf(openFile(plan.network, options), options);
  const change = { line: 1, column: 1, severity: 'warning', code: 'changed-network' } as const;
  const graph = {
    ...read,
    problems: [...(plan.change ? [{ ...change, message: plan.change }] : []), ...read.problems],
  };
  readings.set(graph, { ...(readings.get(read) as Known), plan });
  return graph;
}

// Each question rejects a graph with errors, and options that make no sense.

export function solve(graph: Graph, options?: SolveOptions): Promise<Solution> {
  return answer(graph, options, (plan) =>
    solvedKind({ ...options, share: undefined }, plan) === 'target' ? 'target' : 'budget',
  );
}

export function target(graph: Graph, options?: TargetOptions): Promise<TargetSolution> {
  return answer(graph, options, () => 'target');
}

export function cover(graph: Graph, options?: CoverOptions): Promise<Cover> {
  return answer(graph, options, () => 'cover') as Promise<Cover>;
}

export function evaluate(graph: Graph, options?: EvaluateOptions): Promise<Evaluation> {
  return answer(graph, options, () => 'evaluation');
}

export function curve(graph: Graph, options?: CurveOptions): Promise<Curve> {
  return answer(graph, options, () => 'curve');
}

/** The text of the figure that `maxed draw` writes. It throws for a graph with errors, and for options that make no sense. */
export function draw(graph: Graph, options?: DrawOptions): string {
  const { call, plan, reading, linesOf } = prepared(graph, options);
  const to = options?.to ?? 'svg';
  demand(to === 'svg' || to === 'tikz', `to must be one of svg, tikz, not ${shown(to)}.`);
  const marking = markingUnder(plan, reading, { ...call, edges: linesOf('edges') });
  return fileFigure(reading, to, { ...plan?.settings, ...figureOptionsIn(call) }, marking).text;
}

/** What `maxed check --stats` adds. It throws for a graph with errors. */
export function stats(graph: Graph): GraphStats {
  return overviewOf(prepared(graph, {}).reading);
}
