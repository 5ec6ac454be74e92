// What `import … from 'maxed'` gives.
import { fileFigure } from '../figure/file-figure';
import { chunksOf, fileErrorClause, wholePath, writeWhole } from '../files/disk';
import { type OpenedPlan, openPlan, replaceablePlan, saveAnswer } from '../files/plan-files';
import { MEASURES } from '../formats/core/measures';
import { decodeFile, onDisk, openFile } from '../formats/decode';
import { readEachGraph as readEach } from '../formats/many-graphs';
import { withListedConstraints } from '../formats/site-names';
import { asTable } from '../formats/joins/user-table';
import { readGraph as read } from '../formats/read-graph';
import type {
  FileOptions,
  ListedConstraints,
  Problem as ReadProblem,
  Reading,
  Source,
} from '../formats/reading';
import { listedLines, type ListOptions } from '../formats/sites/edge-list-file';
import { listText } from '../formats/writers/edge-list';
import { totalWeight } from '../graph/domination';
import { figureOptionsIn } from '../options/figure';
import { EXTRAS, SETTINGS } from '../options/table';
import { TERM_NAMES } from '../options/terms';
import { checked, demand, InvalidRequestError, picked, shown } from '../options/values';
import { markingUnder } from '../plan/marking';
import { checkKinds, poseUnder, solvedKind } from '../plan/under-plan';
import { refuseErrors } from '../questions/posing';
import {
  type Answer,
  describeAnswer,
  isSolutionKind,
  type KindName,
  type Question,
  type ReportOf,
  type SolutionKindName,
} from '../questions/questions';
import { constraintCounts } from '../report/graph-summary';
import { overviewOf } from '../report/overview';
import { planningOf } from '../report/planning';
import {
  anyOf,
  optionsNamedBy,
  overlaid,
  readingOptionsIn,
  withAdvice,
  withPaths,
} from '../report/reading-options';
import { EXPORT_ENDINGS, exportFormatOf, exportLines } from '../report/solution-export';
import { mapWarning } from '../report/solution-map';
import { reportEdge } from '../report/reported-sites';
import { DEFAULT_SETTINGS, type Settings } from '../solver/settings';
import { answerAtOnce, ask } from '../worker/ask';
import { stoppedBy } from '../worker/supervisor';
import { keepThreadsWarm } from '../worker/worker-pool';
import type {
  AskOptions,
  ChoiceOptions,
  Cover,
  CoverOptions,
  Curve,
  CurveOptions,
  DrawOptions,
  EdgeList,
  EvaluateOptions,
  Evaluation,
  GivenEdge,
  Graph,
  GraphStats,
  Problem,
  ReadOptions,
  Solution,
  SolveOptions,
  TargetOptions,
  TargetSolution,
} from './types';

export type * from './types';

type FileChoices = FileOptions & Pick<ReadOptions, 'fileName'>;

interface Known {
  readonly reading: Reading;
  readonly source: Source;
  readonly options: FileChoices;
  readonly plan?: OpenedPlan;
}

/** The reading options that a question takes too. */
const READ_AGAIN = [
  'place',
  'watch',
  'weight',
  'cost',
  'length',
  'only',
  'sites',
  'data',
  'vertexData',
  'covers',
  'items',
  'key',
  'default',
  'rows',
] as const;

/** After a graph of this size the thread stays for the next question, since it holds little and is slow to start. */
const MOST_WARM_EDGES = 2000;

const readings = new WeakMap<Graph, Known>();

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

function optionsIn<Options extends object>(given: Options | undefined): Partial<Options> {
  demand(typeof (given ?? {}) === 'object', `The options must be an object, not ${shown(given)}.`);
  return given ?? {};
}

function readOptionsIn(given: ReadOptions | undefined): FileChoices {
  const fileName = optionsIn(given).fileName ?? undefined;
  demand(
    fileName === undefined || typeof fileName === 'string',
    `fileName must be a text, not ${shown(fileName)}.`,
  );
  return { ...withPaths(readingOptionsIn(optionsIn(given)), (table) => wholePath(table)), fileName };
}

function sourceOf(content: string | Uint8Array, { fileName, ...part }: FileChoices): Source {
  return onDisk(
    typeof content === 'string' ? { text: content, fileName } : decodeFile(content, part, fileName),
    false,
  );
}

function worded(problem: ReadProblem): string {
  const names = optionsNamedBy(problem).map((name) => `'${name}'`);
  return withAdvice(problem, names.length > 0 ? [`the option ${anyOf(names)}`] : []);
}

function graphOf(source: Source, options: FileChoices, reading = read(source, options)): Graph {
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

// Each question is answered on worker threads. It rejects a graph with errors, and options that make no sense.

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

type Call = ChoiceOptions<never> & { edges?: EdgeList; start?: EdgeList };

/** A call's checked options, and the graph as it is read under them. */
interface Prepared {
  readonly call: Call;
  readonly plan?: OpenedPlan;
  readonly network: string;
  readonly options: FileOptions;
  readonly lists: ListedConstraints;
  readonly reading: Reading;
  /** It adds to the notes. */
  readonly linesOf: (purpose: ListOptions['purpose']) => string[] | undefined;
  readonly notes: string[];
}

function prepared(graph: Graph, given: Call | undefined): Prepared {
  const known = readings.get(graph);
  if (!known) throw new TypeError('A question takes a graph from readGraph or readPlan.');
  const call = checkedCall(optionsIn(given));
  const network = known.options.fileName ?? '';
  const plan = call.plan === undefined ? known.plan : openPlan(call.plan, network);
  if (call.savePlan !== undefined) replaceablePlan(call.savePlan, network);

  const again = Object.fromEntries(READ_AGAIN.map((name) => [name, call[name]]));
  const measures = withPaths(readingOptionsIn(again), (table) => wholePath(table));
  checkKinds(plan, {
    ...measures,
    require: call.require === undefined ? undefined : [],
    forbid: call.forbid === undefined ? undefined : [],
  });
  const options = overlaid(
    overlaid(readingOptionsIn(plan?.options ?? {}), readingOptionsIn(known.options)),
    measures,
  );
  const isAsRead =
    JSON.stringify(readingOptionsIn(options)) === JSON.stringify(readingOptionsIn(known.options));
  const unlisted = isAsRead ? known.reading : read(known.source, options);
  refuseErrors(unlisted);
  const notes: string[] = [];
  const linesOf = (name: ListOptions['purpose'] | 'start'): string[] | undefined => {
    const [list, purpose] = [call[name], name === 'start' ? 'edges' : name];
    const listed =
      list === undefined
        ? undefined
        : listedLines(listSource(list, name, options), unlisted, name, { purpose, key: options.key }, worded);
    notes.push(...(listed?.notes ?? []));
    return listed?.lines;
  };
  const lists = {
    require: linesOf('require') ?? plan?.options.require,
    forbid: linesOf('forbid') ?? plan?.options.forbid,
  };
  const reading = withListedConstraints(unlisted, lists);
  const gone = reading.problems.find(({ code }) => code === 'unknown-link');
  demand(!gone, gone?.message.replace('is passed over', 'is not in the network') ?? '');
  return { call, plan, network, options, lists, reading, linesOf, notes };
}

async function answer<K extends KindName>(
  graph: Graph,
  given: Call | undefined,
  kindUnder: (plan: OpenedPlan | undefined) => K,
): Promise<ReportOf<K>> {
  const { call, plan, network, options, lists, reading, linesOf, notes } = prepared(graph, given);
  const standing = { terms: reading.terms, ...constraintCounts(reading) };
  const listed = { ...call, edges: linesOf('edges'), start: linesOf('start') };
  const question: Question = poseUnder(plan, kindUnder(plan), listed, standing);
  const settings = { ...plan?.settings, ...picked(SETTINGS, call), ...figureOptionsIn(call) };
  const found = await run(reading, question, settings as Partial<Settings>, call);

  const { report, exported } = await completed(reading, found, call);
  if (exported && exportFormatOf(call.export ?? '') === 'geojson')
    notes.push(...[mapWarning(reading) ?? []].flat());
  try {
    if (exported) await writeWhole(call.export as string, chunksOf(exported));
    if (call.savePlan !== undefined)
      await saveAnswer(call.savePlan, network, reading, found, { ...options, ...lists, ...settings }, plan);
  } catch (cause) {
    const message =
      cause instanceof InvalidRequestError
        ? cause.message
        : `Cannot write ${call.export}: ${fileErrorClause(cause)}.`;
    throw Object.assign(new Error(`${message} The answer is in this error's \`answer\`.`, { cause }), {
      answer: report,
      code: (cause as { code?: string }).code,
    });
  }
  return { ...report, ...(notes.length > 0 && { notes }) } as ReportOf<K>;
}

/** The checks of what only the API takes. */
function checkedCall<Call extends ChoiceOptions<never>>(given: Call): Call {
  const call = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null)) as Call;
  checked(EXTRAS, call);
  // To pass over 'max-load' would be to answer another question.
  for (const name of Object.keys(call)) {
    const meant = [...TERM_NAMES, 'vertexData'].find(
      (own) =>
        own !== name && own.length > 1 && own.toLowerCase() === name.replace(/[-_]/g, '').toLowerCase(),
    );
    demand(meant === undefined, `There is no option '${name}'. It is spelled ${meant}.`);
  }
  for (const [name, type] of Object.entries({
    export: 'string',
    plan: 'string',
    savePlan: 'string',
    onProgress: 'function',
  })) {
    const value = call[name as keyof Call];
    demand(value === undefined || typeof value === type, `${name} must be a ${type}, not ${shown(value)}.`);
  }
  demand(
    call.signal === undefined || typeof call.signal.addEventListener === 'function',
    'signal must be an AbortSignal.',
  );
  if (call.export === undefined) return call;
  demand(exportFormatOf(call.export) !== undefined, `export must end in ${EXPORT_ENDINGS}.`);
  return call;
}

function listSource(list: EdgeList, option: string, { sheet, layer }: FileOptions): Source {
  if (ArrayBuffer.isView(list)) return asTable(decodeFile(list, { sheet, layer, isTable: true }));
  demand(
    typeof list === 'string' || Array.isArray(list),
    `${option} must be the text of a list, its bytes, or an array of ids and pairs of ends, not ${shown(list)}.`,
  );
  return { text: typeof list === 'string' ? list : listText(list) };
}

async function run(
  reading: Reading,
  question: Question,
  settings: Partial<Settings>,
  { signal, onProgress }: AskOptions<never>,
): Promise<Answer> {
  const small = answerAtOnce(reading, question, settings);
  if (small) return small;
  keepThreadsWarm(reading.graph.edgeCount <= MOST_WARM_EDGES ? 1 : 0);
  const job = ask(reading, question, settings, onProgress && (({ report }) => onProgress(report as never)));
  return stoppedBy(signal, job);
}

/** A set of edges gets the tables that were asked for, and the lines of its export. */
async function completed(
  reading: Reading,
  found: Answer,
  call: ChoiceOptions<never>,
): Promise<{ report: object; exported?: Iterable<string> }> {
  if (!isSolutionKind(found.question.kind)) return { report: found.report };
  const solution = found as Answer<SolutionKindName>;
  const description = describeAnswer(solution);
  const { timeLimit = DEFAULT_SETTINGS.timeLimit, signal } = call;
  const haste = { seconds: (timeLimit || Infinity) - solution.report.stats.seconds, signal };
  const report = {
    ...solution.report,
    ...(await planningOf(reading, solution.report, description, call, haste)),
  };
  const format = call.export === undefined ? undefined : exportFormatOf(call.export);
  return { report, exported: format && exportLines({ reading, report, description }, format) };
}
