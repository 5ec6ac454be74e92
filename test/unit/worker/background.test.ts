import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { BackgroundProcesses } from '../../../src/extension/solving/background-processes';
import { BackgroundRun } from '../../../src/extension/solving/background-run';
import { hardGraphText } from './hard-graph';

const bundle = path.resolve(__dirname, '..', '..', '..', 'dist', 'background.js');

const PATH = 'a -- b 1\nb -- c 2\nc -- d 4\nd -- e 8\n';

const orderFor = (k: number) => ({
  type: 'answer',
  question: { kind: 'budget', k },
  settings: { timeLimit: 0 },
});

function task(text: string, k: number) {
  return { text, readOptions: {}, order: orderFor(k) };
}

/** Far too wide to be proven, and large enough to keep the search busy. */
function hardTask() {
  return task(hardGraphText(6000), 2000);
}

const processes = new BackgroundProcesses(bundle);

function start(run: BackgroundRun, solveTask, onProgress = () => {}, from = processes) {
  return run.start(from, solveTask, { onProgress, onOutput: () => {} });
}

describe('the background process', () => {
  afterEach(() => processes.endWaiting());

  it('waits for the next task, which a late Stop of the last does not reach', async () => {
    const [first, second] = [new BackgroundRun(), new BackgroundRun()];
    const result = start(first, task(PATH, 1));
    const { pid } = first['child'];
    await result;
    const next = start(second, task(PATH, 2));
    first.kill();
    assert.equal(second['child'].pid, pid);
    const { report } = await next;
    assert.deepEqual([report.value, report.stats.ending], [15, 'proven']);
  });

  it('is replaced if it has died while it waited', async () => {
    const run = new BackgroundRun();
    const result = start(run, task(PATH, 1));
    const child = run['child'];
    await result;
    child.kill('SIGKILL');
    await once(child, 'disconnect');
    assert.equal((await start(new BackgroundRun(), task(PATH, 2))).report.value, 15);
  });

  it("answers in the file's terms, and ends when it has been idle", async () => {
    const run = new BackgroundRun();
    const result = start(run, task(PATH, 1), undefined, new BackgroundProcesses(bundle, 50));
    const ended = once(run['child'], 'exit');
    const { report } = await result;
    assert.deepEqual(report.edges, [{ source: 'c', target: 'd', weight: 4, line: 3 }]);
    assert.deepEqual([report.value, report.optimal], [14, true]);
    await ended;
  });

  it('reads a file from disk, and then waits for its order', async () => {
    const fromDisk = (file: string) =>
      new BackgroundRun().start(
        processes,
        { path: path.resolve(bundle, '..', '..', 'examples', file), readOptions: {} },
        { makeOrder: async ({ terms }) => orderFor(terms.k), onProgress: () => {}, onOutput: () => {} },
      );
    assert.equal((await fromDisk('water-mains.graph')).report.value, 222.5);
    await assert.rejects(fromDisk('missing.graph'), /Cannot read the file/);
  });

  it('refuses a text with errors, and a request without an answer', async () => {
    await assert.rejects(start(new BackgroundRun(), task('a -- b\nb -- c -1\n', 1)), /Line 2/);
    await assert.rejects(start(new BackgroundRun(), task('a -- b required\n', 0)), /required, but k is 0/);
  });

  it('keeps the best answer when it is stopped', async () => {
    const run = new BackgroundRun();
    const { report } = await start(run, hardTask(), () => run.stop());
    assert.deepEqual([report.stats.ending, report.optimal], ['stopped', false]);
    assert.ok(report.value >= run.best.report.value);
  });

  it('keeps the best answer when it dies', async () => {
    const run = new BackgroundRun();
    const { report } = await start(run, hardTask(), () => {
      if (run.best.report.value > 0) run['child'].kill('SIGKILL');
    });
    assert.deepEqual([report.stats.ending, report.optimal], ['failed', false]);
    assert.match(report.stats.failure, /its process/);
    assert.deepEqual(report.edges, run.best.report.edges);
  });

  it('says so when it dies without an answer', async () => {
    const missing = start(
      new BackgroundRun(),
      task('', 0),
      undefined,
      new BackgroundProcesses(`${bundle}.missing`),
    );
    await assert.rejects(missing, /failed before it had an answer: its process exited with code 1/);
  });

  it('says so when it runs out of memory', async () => {
    const { env } = process;
    const run = new BackgroundRun();
    const names = task(
      Array.from({ length: 400_000 }, (_, v) => `${'u'.repeat(80)}${v} -- v${v}`).join('\n'),
      1,
    );
    process.env = { ...env, NODE_OPTIONS: '--max-old-space-size=16' };
    const result = start(run, names);
    process.env = env;
    await assert.rejects(result, /before it had an answer: its process ran out of memory/);
  });

  it('gives up an export when it is stopped', async () => {
    const run = new BackgroundRun();
    const result = run.start(
      processes,
      { ...hardTask(), order: { type: 'exportLp', k: 1 } },
      { onProgress() {}, onOutput() {} },
    );
    run.stop();
    assert.equal(await result, undefined);
  });

  it('ends when its parent goes', async () => {
    const child = fork(bundle, [], { execArgv: [], serialization: 'advanced' });
    child.send({ type: 'start', task: hardTask() });
    await once(child, 'message');
    child.disconnect();
    assert.deepEqual(await once(child, 'exit'), [0, null]);
  });
});
