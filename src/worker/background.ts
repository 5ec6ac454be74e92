// The process that the extension forks for one task. The solver runs on threads, so this one stays free to stop it.
import { readEachGraph, readGraph } from '../formats/read-graph';
import { firstError } from '../formats/reading';
import type {
  FromBackground,
  Outcome,
  Task,
  TaskKind,
  TaskRequest,
  ToBackground,
} from '../protocol/background-messages';
import { summarise } from '../protocol/summarise';
import { editorMessage } from '../report/reading-options';
import { InvalidRequestError } from '../solver/options';
import { STARTERS } from './background-jobs';
import { sourceOf } from './background-source';
import { watchParent } from './parent-watch';
import type { Job } from './solve-job';
import { prepareSolve } from './start-solve';

/** A shorter text is read in a moment, and is not worth a thread to watch the parent. */
const LONG_TEXT = 2 ** 20;

let job: Job<unknown> | undefined;
let takeRequest: ((request: TaskRequest<TaskKind>) => void) | undefined;

prepareSolve();
process.on('disconnect', () => process.exit());
process.on('message', (message: ToBackground) => {
  if (message.type === 'stop') job?.stop();
  else if (message.type === 'request') takeRequest?.(message.request);
  else void perform(message.task).then((outcome) => send({ type: 'done', outcome }), refuse);
});

async function perform<K extends TaskKind>(task: Task<K>): Promise<Outcome<K>> {
  if (!('text' in task) || task.text.length > LONG_TEXT) watchParent();
  const source = sourceOf(task);
  const { guessedEncoding } = source;
  const reading = readGraph(source, task.readOptions);
  const request =
    task.request ??
    (await new Promise<TaskRequest<K>>((resolve) => {
      takeRequest = resolve;
      send({ type: 'read', summary: summarise(reading), guessedEncoding });
    }));
  const error = firstError(reading);
  if (error) throw new InvalidRequestError(`Line ${error.line}: ${editorMessage(error)}`);

  const started = STARTERS[task.kind](
    reading,
    request,
    (outcome) => send({ type: 'progress', outcome }),
    () => readEachGraph(source, task.readOptions),
  );
  job = started;
  return started.result;
}

function refuse(error: unknown): void {
  const cause = error instanceof Error ? error.message : String(error);
  send({
    type: 'refused',
    message: error instanceof InvalidRequestError ? cause : `The solver failed: ${cause}`,
  });
}

function send(message: FromBackground): void {
  if (process.connected) process.send?.(message);
}
