import { type ChildProcess, fork } from 'node:child_process';

const IDLE_MS = 120_000;

/** Starts the background processes. After a task one may wait for the next, which then starts with its code compiled. */
export class BackgroundProcesses {
  private waiting?: { readonly child: ChildProcess; readonly timer: NodeJS.Timeout };

  constructor(
    private readonly module: string,
    private readonly idleMs = IDLE_MS,
  ) {}

  take(): ChildProcess {
    const { waiting } = this;
    this.waiting = undefined;
    clearTimeout(waiting?.timer);
    if (waiting?.child.connected) return waiting.child;
    return fork(this.module, [], {
      // On the desktop this runtime is Electron, and the extension host's own flags would break the child.
      execArgv: [],
      // It has no use for certificates, and Node takes up to 0.1 s to load them.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE_EXTRA_CA_CERTS: undefined },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      serialization: 'advanced',
    }).on('error', () => undefined);
  }

  /** Lets a process wait, until it has been idle for a while. */
  keep(child: ChildProcess): void {
    this.endWaiting();
    this.waiting = { child, timer: setTimeout(() => this.endWaiting(), this.idleMs) };
  }

  endWaiting(): void {
    clearTimeout(this.waiting?.timer);
    this.waiting?.child.kill();
    this.waiting = undefined;
  }
}
