// The thread's side of a run: the context that a solver works in.
import { createRequire } from 'node:module';
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import type { Highs } from 'highs';
import type { Solver } from '../solver/context';
import type * as Runtime from './highs-runtime';
import { MOST_THREADS } from './resources';
import type { Assignment, FromThread, ToThread } from './thread-messages';

let highs: Promise<Highs> | undefined;

/** This thread's HiGHS, from the bundle beside this one. */
function loadHighs(): Promise<Highs> {
  return (highs ??= (createRequire(__filename)('./highs-runtime.js') as typeof Runtime).startHighs());
}

/** Runs a solver on this thread, and trades results with the supervisor at the other end of the port. */
export async function runSolver<Question extends Assignment['question']>(
  port: MessagePort,
  assignment: Assignment & { readonly question: Question },
  solver: Promise<Solver<Question, object>>,
): Promise<void> {
  const { graph, question, settings, index, tableBytes, news } = assignment;
  const send = (message: FromThread): void => port.postMessage(message);
  let { count } = assignment;
  let takeNews: ((news: object) => void) | undefined;
  const inbox: ToThread[] = news ? [{ type: 'news', news }] : [];
  // The listener serves while the solver awaits something.
  const receive = (message: ToThread): number => inbox.push(message);
  port.on('message', receive);
  const nextMessage = (): ToThread | undefined =>
    inbox.shift() ?? (receiveMessageOnPort(port)?.message as ToThread | undefined);

  const solve = await solver;
  await solve(graph, question, {
    settings,
    index,
    seed: MOST_THREADS * (settings.seed % 2 ** 27) + index,
    get count() {
      return count;
    },
    cells: Math.floor(tableBytes / Float64Array.BYTES_PER_ELEMENT),
    report: (result) => send({ type: 'result', result }),
    onNews: (listener) => (takeNews = listener),
    catchUp() {
      for (let message = nextMessage(); message; message = nextMessage()) {
        if (message.type === 'alone') count = 1;
        else takeNews?.(message.news);
      }
    },
    recruit: () => send({ type: 'recruit' }),
    note: (notes) => send({ type: 'note', notes }),
    enter: (stage) => index === 0 && send({ type: 'stage', stage }),
    explain: (bags) => send({ type: 'bags', bags }),
    loadHighs,
  });
  port.off('message', receive);
  send({ type: 'done' });
}
