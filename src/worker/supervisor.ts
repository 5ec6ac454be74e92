import type { Worker } from 'node:worker_threads';
import type { QuestionKind, Run } from '../questions/question-kind';
import { kindNamed, type Question } from '../questions/questions';
import { endingClause } from '../report/wording';
import type { AlgorithmNotes, Bag, RunStats, Stage, StageTime } from '../solver/solution';
import { planResources, type Resources } from './resources';
import type { Assignment, FromThread, ToThread } from './thread-messages';

/** How often the limits are looked at. */
const WATCH_INTERVAL_MS = 20;
const PROGRESS_INTERVAL_MS = 200;
/** Reporting a large answer takes a while, so the pause after it is at least this many times as long. */
const PROGRESS_PAUSE_FACTOR = 10;
/** Stop answers within half a second. Until then it waits for a first result, since none is no use to anyone. */
const FIRST_RESULT_PATIENCE_MS = 400;

/** Work under way on other threads. */
export interface Job<Outcome> {
  /** The best that was found when the run ends, for whatever reason. */
  readonly result: Promise<Outcome>;
  /** Ends the run at once. */
  stop(): void;
}

/** The job's result, where aborting the signal is like Stop. */
export function stoppedBy<Outcome>(signal: AbortSignal | undefined, job: Job<Outcome>): Promise<Outcome> {
  const stop = (): void => job.stop();
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  return job.result.finally(() => signal?.removeEventListener('abort', stop));
}

/** The run ended before the solver had reported anything. */
export class NoAnswerError extends Error {
  override readonly name = 'NoAnswerError';

  constructor(readonly stats: RunStats) {
    super(`There is no answer, as ${endingClause(stats)}.`);
  }
}

export interface WorkerSource {
  take(): Worker;
  /** Takes back a thread whose solver has returned, or has nothing left to do but that. */
  retire(worker: Worker, hasReturned: boolean): void;
}

interface RunningThread {
  readonly index: number;
  readonly worker: Worker;
  /** The latest of each field of a result that it has reported or been sent. */
  known: Record<string, unknown>;
}

/** Holds the best result, and ends the threads from outside, so that no stage can overrun a limit. */
export class Supervisor implements Job<Run<object>> {
  readonly result: Promise<Run<object>>;
  private resolve!: (run: Run<object>) => void;
  private reject!: (error: NoAnswerError) => void;
  private readonly kind: Pick<QuestionKind<Question, object, never>, 'team' | 'fallback'>;
  private readonly resources: Resources;
  private readonly threads = new Set<RunningThread>();
  private readonly started = performance.now();
  private readonly watch = setInterval(() => this.check(), WATCH_INTERVAL_MS);
  private readonly clock = new StageClock();
  private best?: object;
  private shown?: object;
  private notes: AlgorithmNotes = {};
  private bags?: readonly Bag[];
  /** Threads that were told to end, and still hold their memory. */
  private leaving = 0;
  private recruited = false;
  private nextProgress = 0;
  private stoppedAt?: number;
  private ended = false;

  constructor(
    private readonly task: Pick<Assignment, 'graph' | 'question' | 'settings'>,
    private readonly workers: WorkerSource,
    private readonly onProgress?: (soFar: Run<object>) => void,
  ) {
    this.result = new Promise((resolve, reject) => ([this.resolve, this.reject] = [resolve, reject]));
    const { question } = task;
    this.kind =
      question.kind === 'optima' ? { fallback: { solutions: [question.optimum] } } : kindNamed(question.kind);
    const settings = this.kind.team ? task.settings : { ...task.settings, threads: 1 };
    this.resources = planResources(task.graph.edgeCount, settings, process.memoryUsage.rss());
    this.startThread(0);
  }

  stop(): void {
    this.stoppedAt ??= performance.now();
    if (this.best) this.end({ ending: 'stopped' });
  }

  private startThread(index: number): void {
    const { threadCount: count, tableBytes, helperTableBytes } = this.resources;
    const thread = { index, worker: this.workers.take(), known: { ...this.best } };
    this.threads.add(thread);
    let cause: unknown = new Error('A thread ended before its work was done.');
    thread.worker.on('message', (message: FromThread) => this.receive(thread, message));
    thread.worker.on('error', (error) => (cause = error));
    // An error may overtake the thread's last messages, but its exit does not.
    thread.worker.on('exit', () => this.lose(thread, cause));
    thread.worker.postMessage({
      ...this.task,
      index,
      count,
      tableBytes: index === 0 ? tableBytes : helperTableBytes,
      news: this.best,
    } satisfies Assignment);
  }

  private receive(thread: RunningThread, message: FromThread): void {
    if (this.ended) return;
    if (message.type === 'result') this.takeResult(thread, message.result);
    else if (message.type === 'recruit') this.recruit();
    else if (message.type === 'note') this.notes = { ...this.notes, ...message.notes };
    else if (message.type === 'stage') this.clock.enter(message.stage);
    else if (message.type === 'bags') this.bags = message.bags;
    else if (thread.index === 0) this.end({ ending: 'exhausted' });
    else this.dismiss(thread);
  }

  private takeResult(thread: RunningThread, result: object): void {
    const { team } = this.kind;
    this.best = team && this.best ? team.merge(this.best, result) : result;
    thread.known = { ...thread.known, ...result };
    if (team?.isProven(this.best)) this.end({ ending: 'proven' });
  }

  private recruit(): void {
    if (this.recruited) return;
    this.recruited = true;
    try {
      for (let index = 1; index < this.resources.threadCount; index++) this.startThread(index);
    } catch {
      // The system has no thread to spare.
      this.dismissHelpers();
    }
  }

  private lose(thread: RunningThread, cause: unknown): void {
    if (!this.threads.delete(thread)) return;
    const how = endingAfter(cause);
    if (thread.index === 0) return this.end(how);
    if (how.failure !== undefined)
      console.warn(`warning: Going on with one thread, since another failed: ${how.failure}`);
    this.dismissHelpers();
  }

  /** Threads share out their roles by their count, so thread 0 takes over all of them or none. */
  private dismissHelpers(): void {
    for (const thread of this.threads) {
      if (thread.index > 0) this.dismiss(thread);
      else thread.worker.postMessage({ type: 'alone' } satisfies ToThread);
    }
  }

  private dismiss(thread: RunningThread): void {
    this.threads.delete(thread);
    this.leaving++;
    void thread.worker.terminate().then(() => this.leaving--);
  }

  private check(): void {
    const { best, stoppedAt } = this;
    const now = performance.now();
    if (stoppedAt !== undefined && (best || now - stoppedAt >= FIRST_RESULT_PATIENCE_MS))
      return this.end({ ending: 'stopped' });
    if (this.leaving === 0 && process.memoryUsage.rss() > this.resources.mostBytes) {
      if (this.threads.size === 1) return this.end({ ending: 'memory-limit' });
      this.dismissHelpers();
    }
    // However short the time limit, a first result is worth the wait.
    if (!best) return;
    const { timeLimit } = this.task.settings;
    if (timeLimit > 0 && now - this.started >= timeLimit * 1000) return this.end({ ending: 'time-limit' });
    this.spreadNews(best);
    if (best === this.shown || now < this.nextProgress) return;
    this.shown = best;
    this.onProgress?.(this.runWith(best));
    this.nextProgress =
      now + Math.max(PROGRESS_INTERVAL_MS, PROGRESS_PAUSE_FACTOR * (performance.now() - now));
  }

  /** One message to a thread stands for all that the others have found since the last check. */
  private spreadNews(best: object): void {
    for (const thread of this.threads) {
      const fields = Object.entries(best).filter(([name, value]) => thread.known[name] !== value);
      if (fields.length === 0) continue;
      thread.worker.postMessage({ type: 'news', news: Object.fromEntries(fields) } satisfies ToThread);
      thread.known = { ...best };
    }
  }

  private runWith(result: object, how?: Omit<RunStats, 'seconds'>): Run<object> {
    const { notes, bags, task, clock } = this;
    return {
      result,
      stats: this.statsWith(how),
      algorithm: task.settings.algorithm,
      notes,
      stages: clock.times(),
      bags,
    };
  }

  private statsWith(how?: Omit<RunStats, 'seconds'>): RunStats {
    return { seconds: Math.round(performance.now() - this.started) / 1000, ...how };
  }

  private end(how: Omit<RunStats, 'seconds'>): void {
    if (this.ended) return;
    this.ended = true;
    clearInterval(this.watch);
    const isFinished = how.ending === 'proven' || how.ending === 'exhausted';
    for (const thread of this.threads) {
      if (isFinished && thread.index === 0) this.workers.retire(thread.worker, how.ending === 'exhausted');
      else this.dismiss(thread);
    }
    this.threads.clear();
    const result = this.best ?? this.kind.fallback;
    if (result) this.resolve(this.runWith(result, how));
    else this.reject(new NoAnswerError(this.statsWith(how)));
  }
}

/** Why a thread died. */
function endingAfter(cause: unknown): Omit<RunStats, 'seconds'> {
  if (!(cause instanceof Error)) return { ending: 'failed', failure: String(cause) };
  const { code, message } = cause as NodeJS.ErrnoException;
  // HiGHS aborts without a reason when WebAssembly refuses it memory.
  const isOutOfMemory =
    code === 'ERR_WORKER_OUT_OF_MEMORY' || /allocation failed|out of memory|^Aborted\(\)/i.test(message);
  return isOutOfMemory ? { ending: 'memory-limit' } : { ending: 'failed', failure: message };
}

/** Adds up the time by stage. A stage lasts until the next begins. */
class StageClock {
  private readonly totals = new Map<Stage, number>();
  private current: Stage = 'starting';
  private since = performance.now();

  enter(name: Stage): void {
    const now = performance.now();
    this.totals.set(this.current, (this.totals.get(this.current) ?? 0) + now - this.since);
    [this.current, this.since] = [name, now];
  }

  /** In the order in which they first ran. */
  times(): StageTime[] {
    this.enter(this.current);
    return Array.from(this.totals, ([name, milliseconds]) => ({
      name,
      seconds: Math.round(milliseconds) / 1000,
    }));
  }
}
