// One call of the API: its options are checked, the graph is read again under them, and the question is answered.
import { chunksOf, fileErrorClause, wholePath, writeWhole } from '../files/disk';
import { type OpenedPlan, openPlan, replaceablePlan, saveAnswer } from '../files/plan-files';
import { decodeFile } from '../formats/decode';
import { withListedConstraints } from '../formats/site-names';
import { asTable } from '../formats/joins/user-table';
import { readGraph as read } from '../formats/read-graph';
import type { FileOptions, ListedConstraints, Reading, Source } from '../formats/reading';
import { listedLines, type ListOptions } from '../formats/sites/edge-list-file';
import { listText } from '../formats/writers/edge-list';
import { figureOptionsIn } from '../options/figure';
import { EXTRAS, SETTINGS } from '../options/table';
import { TERM_NAMES } from '../options/terms';
import { checked, demand, InvalidRequestError, picked, shown } from '../options/values';
import { checkKinds, poseUnder } from '../plan/under-plan';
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
import { planningOf } from '../report/planning';
import { overlaid, readingOptionsIn, withPaths } from '../report/reading-options';
import { EXPORT_ENDINGS, exportFormatOf, exportLines } from '../report/solution-export';
import { mapWarning } from '../report/solution-map';
import { DEFAULT_SETTINGS, type Settings } from '../solver/settings';
import { answerAtOnce, ask } from '../worker/ask';
import { stoppedBy } from '../worker/supervisor';
import { keepThreadsWarm } from '../worker/worker-pool';
import { optionsIn, readings, worded } from './graphs';
import type { AskOptions, ChoiceOptions, EdgeList, Graph } from './types';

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

type Call = ChoiceOptions<never> & { edges?: EdgeList; start?: EdgeList; all?: number };

/** A call's checked options, and the graph as it is read under them. */
interface Prepared {
  readonly call: Call;
  readonly plan?: OpenedPlan;
  readonly network: string;
  readonly options: FileOptions;
  readonly lists: ListedConstraints;
  readonly reading: Reading;
  /** It adds to the notes. */
  readonly linesOf: (name: ListOptions['purpose'] | 'start') => string[] | undefined;
  readonly notes: string[];
}

export function prepared(graph: Graph, given: Call | undefined): Prepared {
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

export async function answer<K extends KindName>(
  graph: Graph,
  given: Call | undefined,
  kindUnder: (plan: OpenedPlan | undefined) => K,
): Promise<ReportOf<K>> {
  const { call, plan, network, options, lists, reading, linesOf, notes } = prepared(graph, given);
  const standing = { terms: reading.terms, ...constraintCounts(reading) };
  const listed = { ...call, edges: linesOf('edges'), start: linesOf('start') };
  const question: Question = poseUnder(plan, kindUnder(plan), listed, standing);
  for (const name of ['all', 'start'] as const)
    demand(name in question || call[name] === undefined, `This question takes no '${name}'.`);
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
