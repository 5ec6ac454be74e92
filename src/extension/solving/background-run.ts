import { type ChildProcess, fork } from 'node:child_process';
import type {
  DocumentAnswer,
  FromBackground,
  Order,
  Outcome,
  Task,
  ToBackground,
} from '../../protocol/background-messages';
import type { GraphSummary } from '../../report/graph-summary';
import type { RunStats } from '../../solver/solution';

/** Gives a task its order once the graph is read; undefined ends the run. */
export type OrderMaker<O extends Order> = (
  summary: GraphSummary,
  guessedEncoding?: string,
) => Promise<O | undefined>;

interface RunListener<O extends Order> {
  readonly makeOrder?: OrderMaker<O>;
  onProgress(text: string): void;
  /** What the process writes to its standard error, such as the report of a crash. */
  onOutput(text: string): void;
}

/** One task in a process of its own. It can be stopped or killed even before it is started. */
export class BackgroundRun {
  private child?: ChildProcess;
  private latest?: DocumentAnswer;
  /** The process hears nothing while it reads or writes a file, and half of one is of no use. */
  private isBusyWithFile = false;
  private stopping = false;
  private killed = false;

  /** The best answer so far. */
  get best(): DocumentAnswer | undefined {
    return this.latest;
  }

  get isStarted(): boolean {
    return this.child !== undefined;
  }

  get isKilled(): boolean {
    return this.killed;
  }

  /**
   * Resolves to the best answer, even if the process dies; to undefined if it was killed before it had one.
   * Rejects with a message for the user if the task is refused, or the process dies with nothing to show.
   */
  start<O extends Order>(
    module: string,
    task: Task<O>,
    listener: RunListener<O>,
  ): Promise<Outcome<O['type']> | undefined> {
    this.isBusyWithFile = !task.order || !('question' in task.order);
    if (this.killed) return Promise.resolve(undefined);
    const child = (this.child = fork(module, [], {
      // On the desktop this runtime is Electron, and the extension host's own flags would break the child.
      execArgv: [],
      // It has no use for certificates, and Node takes up to 0.1 s to load them.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE_EXTRA_CA_CERTS: undefined },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      serialization: 'advanced',
    }));
    // V8 says so as it aborts; the signal or exit code differs from system to system.
    let isOutOfMemory = false;
    child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      isOutOfMemory ||= text.includes('out of memory');
      listener.onOutput(text);
    });

    const result = new Promise<Outcome | undefined>((resolve, reject) => {
      const endEarly = (failure: string): void => {
        if (this.killed) resolve(this.bestEndedWith({ ending: 'stopped' }));
        else if (this.latest) resolve(this.bestEndedWith({ ending: 'failed', failure }));
        else reject(new Error(`The solver failed before it had an answer: ${failure}.`));
      };
      child.on('error', (error) => endEarly(error.message));
      child.on('close', (code, signal) =>
        endEarly(isOutOfMemory ? 'its process ran out of memory' : describeExit(code, signal)),
      );
      child.on('message', (message: FromBackground) => {
        if (message.type === 'refused') reject(new Error(message.message));
        else if (message.type === 'done') resolve(message.outcome);
        else if (message.type === 'read')
          this.supply(listener.makeOrder?.(message.summary, message.guessedEncoding)).catch(reject);
        else {
          this.latest = message.best;
          listener.onProgress(message.text);
        }
      });
    });

    this.send({ type: 'start', task });
    if (this.stopping) this.stop();
    return result.finally(() => child.kill()) as Promise<Outcome<O['type']> | undefined>;
  }

  /** Asks for the best answer now. */
  stop(): void {
    this.stopping = true;
    if (this.isBusyWithFile) this.kill();
    else this.send({ type: 'stop' });
  }

  /** Ends the process without waiting for its last answer. */
  kill(): void {
    this.killed = true;
    this.child?.kill();
  }

  private async supply(pending: Promise<Order | undefined> | undefined): Promise<void> {
    const order = await pending;
    if (!order) return this.kill();
    this.isBusyWithFile = false;
    this.send({ type: 'order', order });
  }

  private send(message: ToBackground): void {
    // Sending only fails when the process is gone, which its `close` event explains better.
    if (this.child?.connected) this.child.send(message, () => undefined);
  }

  private bestEndedWith(ending: Omit<RunStats, 'seconds'>): DocumentAnswer | undefined {
    const { latest } = this;
    return (
      latest &&
      ({
        ...latest,
        report: { ...latest.report, stats: { ...latest.report.stats, ...ending } },
      } as DocumentAnswer)
    );
  }
}

function describeExit(code: number | null, signal: NodeJS.Signals | null): string {
  if (!signal) return `its process exited with code ${code}`;
  const mayLackMemory = signal === 'SIGKILL' || signal === 'SIGABRT';
  return `its process was ended by ${signal}${mayLackMemory ? ', perhaps for lack of memory' : ''}`;
}
