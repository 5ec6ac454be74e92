// The solver's threads. Some may wait for the next question: loaded, and with its code compiled if it has solved before.
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { WorkerSource } from './supervisor';
import type { FromThread } from './thread-messages';

/** A solver returns soon after its proof. One that takes longer than this is not waited for. */
const RETURN_PATIENCE_MS = 200;

const spares = new Set<Worker>();
/** How many threads stay once they have solved. */
let keptCount = 0;

function newWorker(): Worker {
  return new Worker(path.join(__dirname, 'solver-thread.js'), { execArgv: [] });
}

function keep(worker: Worker): void {
  if (spares.size >= Math.max(1, keptCount)) return void worker.terminate();
  spares.add(worker.on('error', () => spares.delete(worker)));
  worker.unref();
}

/** Starts a thread for the next question, so that it loads while the caller reads a file. */
export function prepareSolve(): void {
  if (spares.size === 0) keep(newWorker());
}

/** For a process that answers question after question. Others would only hold a thread's memory for nothing. */
export function keepThreadsWarm(count = 1): void {
  keptCount = count;
}

export const workerPool: WorkerSource = {
  take() {
    const [worker = newWorker()] = spares;
    spares.delete(worker);
    return worker;
  },

  retire(worker, hasReturned) {
    if (keptCount === 0) return void worker.terminate();
    for (const event of ['message', 'error', 'exit']) worker.removeAllListeners(event);
    if (hasReturned) return keep(worker);
    const timer = setTimeout(() => void worker.terminate(), RETURN_PATIENCE_MS);
    worker.on('error', () => undefined);
    worker.on('message', function awaitReturn({ type }: FromThread) {
      if (type !== 'done') return;
      clearTimeout(timer);
      keep(worker.off('message', awaitReturn));
    });
  },
};
