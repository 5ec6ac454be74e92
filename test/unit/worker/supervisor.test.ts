import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { readGraph } from '../../../src/formats/read-graph';
import { QUESTIONS } from '../../../src/questions/questions';
import { findEdges } from '../../../src/report/reported-sites';
import { resolveSettings } from '../../../src/solver/settings';
import { planResources } from '../../../src/worker/resources';
import { Supervisor } from '../../../src/worker/supervisor';

const reading = readGraph('a -- b 1\nc -- d 2\ne -- f 4\n', {});
const { graph } = reading;

const sourceOf = (take) => ({ take, retire: (worker) => void worker.terminate() });

/** A supervisor of the question k = 1, whose result is its report with the edges by their numbers. */
function supervisor(settings, newWorker) {
  const question = { kind: 'budget' as const, k: 1 };
  const job = new Supervisor({ graph, question, settings: resolveSettings(settings) }, sourceOf(newWorker));
  const result = job.result.then((run) => {
    const report = QUESTIONS.budget.report(reading, question, run);
    return { ...report, edges: findEdges(reading, report.edges) };
  });
  return { result, stop: () => job.stop() };
}

/** It says only what a test makes it say, so the order of events does not depend on the machine. */
const silentWorker = () => Object.assign(new EventEmitter(), { postMessage() {}, async terminate() {} });

describe('the supervisor', () => {
  const { warn } = console;
  let code: string;
  let warnings: string[];

  before(() => {
    const entryPoints = [path.join(__dirname, 'scripted-thread.ts')];
    code = buildSync({ entryPoints, bundle: true, platform: 'node', write: false }).outputFiles[0].text;
  });
  beforeEach(() => {
    warnings = [];
    console.warn = (line) => warnings.push(line);
  });
  afterEach(() => (console.warn = warn));

  async function supervise(script: string, mishap?: string, threads = 2) {
    const findings = [];
    let started = 0;
    const newThread = () => {
      started++;
      const thread = new Worker(code, { eval: true, execArgv: [], workerData: { script, mishap } });
      return thread.on('message', ({ result }) => result && findings.push(result));
    };
    return { ...(await supervisor({ threads, memoryLimit: 400 }, newThread).result), started, findings };
  }

  it('starts a recruit from the best entry, and passes back what it finds', async () => {
    const { edges, stats, started } = await supervise('relay');
    assert.deepEqual([edges, stats.ending, started, warnings], [[2], 'proven', 2, []]);
  });

  it('starts no thread unasked, and is sent each set of edges once', async () => {
    const { edges, bound, stats, started, findings } = await supervise('givesUp');
    assert.deepEqual([edges, bound, stats.ending, started], [[1], 5, 'exhausted', 1]);
    assert.ok(findings.length >= 3);
    assert.equal(findings.filter((finding) => finding.incumbent).length, 1);
  });

  it('starts no recruit when one thread is asked for', async () => {
    const { stats, started } = await supervise('helperMishap', 'throws', 1);
    assert.deepEqual([stats.ending, started], ['proven', 1]);
  });

  const endings = {
    throws: 'failed',
    exits: 'failed',
    'cannot allocate': 'memory-limit',
    hoards: 'memory-limit',
  };
  for (const [mishap, ending] of Object.entries(endings)) {
    it(`goes on when a helper ${mishap}`, async () => {
      const { edges, stats } = await supervise('helperMishap', mishap);
      assert.deepEqual([edges, stats.ending], [[2], 'proven']);
      assert.equal(warnings.length, ending === 'failed' ? 1 : 0);
    });

    it(`keeps the answer when thread 0 ${mishap}`, async () => {
      const { edges, optimal, stats } = await supervise('ownMishap', mishap);
      assert.deepEqual([edges, optimal, stats.ending], [[1], false, ending]);
      assert.equal(stats.failure !== undefined, ending === 'failed');
    });
  }

  describe('when it is stopped before it has an answer', () => {
    function stopped() {
      const thread = silentWorker();
      const job = supervisor({}, () => thread);
      job.stop();
      return { thread, result: job.result };
    }

    it('waits for the first one', async () => {
      const { thread, result } = stopped();
      const edges = Int32Array.of(1);
      const incumbent = { edges, matching: edges, value: 2 };
      thread.emit('message', {
        type: 'result',
        result: { incumbent, bound: 7, weightBound: 7, width: 0, tolerance: 0 },
      });
      const solution = await result;
      assert.deepEqual([solution.edges, solution.value, solution.stats.ending], [[1], 2, 'stopped']);
    });

    it('does not wait for ever', async () => {
      const { edges, bound, optimal, stats } = await stopped().result;
      assert.deepEqual([edges, bound, optimal, stats.ending], [[], 7, false, 'stopped']);
    });

    for (const kind of ['target', 'cover', 'curve', 'decomposition']) {
      it(`does not wait for ever for a ${kind} either`, async () => {
        const job = new Supervisor(
          { graph, question: { kind }, settings: resolveSettings({}) },
          sourceOf(silentWorker),
        );
        job.stop();
        await assert.rejects(job.result, /no answer, as solving was stopped/);
      });
    }
  });

  it('sizes the tables without regard to what the process happens to hold', () => {
    const options = resolveSettings({ threads: 1 });
    const [lean, full] = [5e7, 3e8].map((held) => planResources(1000, options, held));
    assert.deepEqual(lean, full);
  });
});
