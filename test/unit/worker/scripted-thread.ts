// A real thread whose strategy is a script, for a graph of three separate edges that weigh 1, 2 and 4, and k = 1.
import assert from 'node:assert/strict';
import { parentPort, workerData } from 'node:worker_threads';
import { findBestEdges } from '../../../src/solver/find-best-edges';
import type { Strategy } from '../../../src/solver/search';
import { runSolver } from '../../../src/worker/run-solver';

const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);

function waitUntil(thread, holds: () => boolean) {
  for (; !holds(); thread.catchUp()) pause();
}

function hoard() {
  const memory = new WebAssembly.Memory({ initial: 0 });
  for (let megabytes = 0; megabytes < 1000; megabytes += 4, pause()) {
    const from = memory.grow(64) * 2 ** 16;
    new Uint8Array(memory.buffer, from).fill(1);
  }
  throw new Error('Nothing ended the hoarding.');
}

const mishaps = {
  throws: () => assert.fail('A scripted fault.'),
  exits: () => process.exit(),
  'cannot allocate': () => new ArrayBuffer(2 ** 50),
  hoards: hoard,
};

const { script, mishap } = workerData;

const scripts: Record<string, Strategy> = {
  relay({ best }, thread) {
    if (thread.index > 0) {
      assert.deepEqual(best.current, { matching: [1], value: 2, bound: 6, width: 0 });
      return best.offer(best.whole, [2]);
    }
    best.offer(best.whole, [1]);
    best.tightenBound(6);
    thread.recruit();
    thread.recruit();
    waitUntil(thread, () => best.value === 4 || thread.count === 1);
    assert.deepEqual(best.incumbent, [2]);
    best.tightenBound(4);
  },
  helperMishap({ best }, thread) {
    if (thread.index > 0) return void mishaps[mishap]();
    thread.recruit();
    waitUntil(thread, () => thread.count === 1);
    // Time for the supervisor to measure the memory again.
    for (let i = 0; i < 60; i++) pause();
    best.offer(best.whole, [2]);
    best.tightenBound(4);
  },
  ownMishap({ best }) {
    best.offer(best.whole, [1]);
    mishaps[mishap]();
  },
  givesUp({ best }) {
    best.offer(best.whole, [1]);
    for (const bound of [6, 5]) best.tightenBound(bound);
  },
};

parentPort.once('message', (assignment) => {
  const solver = (graph, question, context) => findBestEdges(graph, question, context, scripts[script]);
  void runSolver(parentPort, assignment, Promise.resolve(solver));
});
