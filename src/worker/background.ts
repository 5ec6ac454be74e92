// The process that the extension forks for its tasks, one at a time. The solver runs on threads, so this one stays free to stop it.
import { Worker } from 'node:worker_threads';
import { fileErrorClause } from '../files/disk';
import { onDisk, openFile } from '../formats/decode';
import { readEachGraph } from '../formats/many-graphs';
import { readGraph } from '../formats/read-graph';
import type { Reading, Source } from '../formats/reading';
import { writeGraph } from '../formats/writers';
import { writeLp } from '../formats/writers/lp';
import { InvalidRequestError } from '../options/values';
import { type DocumentAnswer, provenanceOf } from '../plan/answers';
import type {
  FromBackground,
  Order,
  Outcome,
  QuestionOrder,
  Task,
  ToBackground,
} from '../protocol/background-messages';
import { refuseErrors } from '../questions/posing';
import { isSolutionKind, kindNamed, progressText } from '../questions/questions';
import { summarise } from '../report/graph-summary';
import { rounded } from '../report/numbers';
import { packBags } from '../report/packed-bags';
import { editorMessage } from '../report/reading-options';
import { textOfLines } from '../report/solution-export';
import { checkedUnder } from '../questions/feasibility';
import { answerAtOnce, ask } from './ask';
import { type Job, NoAnswerError } from './supervisor';
import { keepThreadsWarm, prepareSolve } from './worker-pool';

/** A shorter text is read in a moment, and is not worth a thread to watch the parent. */
const LONG_TEXT = 2 ** 20;
/** A process that has grown larger ends with its task, which gives the memory back. */
const MOST_WAITING_BYTES = 250 * 2 ** 20;
const SWEEP_PAUSE_MS = 100;

let job: Job<unknown> | undefined;
let isStopped = false;
let isWatched = false;
let takeOrder: ((order: Order) => void) | undefined;

keepThreadsWarm();
process.on('disconnect', () => process.exit());
process.on('message', (message: ToBackground) => {
  if (message.type === 'start') void perform(message.task).then(finish, refuse);
  else if (message.type === 'order') takeOrder?.(message.order);
  else {
    isStopped = true;
    job?.stop();
  }
});

async function perform(task: Task): Promise<Outcome> {
  [job, isStopped] = [undefined, false];
  prepareSolve();
  if (!('text' in task) || task.text.length > LONG_TEXT) watchParent();
  const source = sourceOf(task);
  const reading = readGraph(source, task.readOptions);
  const order =
    task.order ??
    (await new Promise<Order>((resolve) => {
      takeOrder = resolve;
      send({ type: 'read', summary: summarise(reading), guessedEncoding: source.guessedEncoding });
    }));
  refuseErrors(reading, editorMessage);
  if (order.type === 'answer') return answer(reading, order);
  return order.type === 'answerEach'
    ? answerEach(readEachGraph(source, task.readOptions), order)
    : convert(reading, order);
}

function sourceOf(task: Task): Source {
  if ('text' in task) return onDisk({ text: task.text, fileName: task.fileName });
  try {
    return openFile(task.path, { ...task.readOptions, encoding: task.encoding });
  } catch (error) {
    throw new InvalidRequestError(`Cannot read the file: ${fileErrorClause(error)}.`);
  }
}

async function answer(reading: Reading, { question, settings }: QuestionOrder): Promise<DocumentAnswer> {
  const { kind } = question;
  const started = ask(reading, question, settings, ({ report }) => {
    const best = { question, report, ...provenance };
    send({ type: 'progress', text: progressText(best, rounded), best });
  });
  job = started;
  const provenance = provenanceOf(reading, question);
  const { report, run } = await started.result;
  return {
    question,
    report,
    ...provenance,
    ...(run.bags && { bags: packBags(reading, run.bags) }),
    ...(!isSolutionKind(kind) && {
      fileText: textOfLines(kindNamed(kind).fileLines(reading, run.result)),
    }),
  };
}

/** Stop keeps the best answer for the graph at hand, and skips the rest. */
async function answerEach(
  readings: Iterable<Reading>,
  { question, settings }: QuestionOrder,
): Promise<Outcome<'answerEach'>> {
  const reports: Outcome<'answerEach'> = [];
  let pauseAt = 0;
  for (const reading of readings) {
    const { report } =
      answerAtOnce(reading, question, settings) ?? (await begin(ask(reading, question, settings)));
    reports.push({ ...(reading.code && { graph: reading.code }), ...report });
    if (performance.now() > pauseAt) {
      send({ type: 'progress', text: `${reports.length} solved` });
      // Small graphs never wait for anything, so only here can a Stop be heard.
      await new Promise(setImmediate);
      pauseAt = performance.now() + SWEEP_PAUSE_MS;
    }
    if (isStopped) break;
  }
  return reports;
}

function begin<Answer>(started: Job<Answer>): Promise<Answer> {
  job = started;
  return started.result;
}

function convert(
  reading: Reading,
  order: Extract<Order, { type: 'convert' | 'exportLp' }>,
): Outcome<'convert'> {
  const { text, losses } =
    order.type === 'convert'
      ? writeGraph({ ...reading, terms: order.terms }, order.to)
      : { text: writeLp(checkedUnder(reading, order.terms), order.terms), losses: [] };
  return { bytes: new TextEncoder().encode(text), losses };
}

function finish(outcome: Outcome): void {
  send({ type: 'done', outcome, canWait: !isWatched && process.memoryUsage.rss() < MOST_WAITING_BYTES });
}

function refuse(error: unknown): void {
  if (error instanceof NoAnswerError && error.stats.ending === 'stopped') return send({ type: 'done' });
  const cause = error instanceof Error ? error.message : String(error);
  const isWorded = [InvalidRequestError, NoAnswerError, RangeError].some((kind) => error instanceof kind);
  send({ type: 'refused', message: isWorded ? cause : `The solver failed: ${cause}` });
}

function send(message: FromBackground): void {
  if (process.connected) process.send?.(message);
}

// An orphan gets another parent. Windows gives it none, but there Node's children end with it anyway.
const WATCH = `setInterval(() => {
  if (process.ppid !== require('node:worker_threads').workerData) process.kill(process.pid, 'SIGKILL');
}, 250);`;

const parent = process.ppid;

/** Ends this process with its parent, even while the main thread is too busy to hear `disconnect`. */
function watchParent(): void {
  isWatched = true;
  // The task can do without the watch, if the system has no thread to spare.
  new Worker(WATCH, { eval: true, workerData: parent, execArgv: [] }).on('error', () => undefined).unref();
}
