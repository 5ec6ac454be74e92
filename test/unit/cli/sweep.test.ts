import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { Random } from '../../../src/graph/random';
import { graph6Of, isRightCover } from '../../support/graph6';
import { describeOnLinux } from '../../support/processes';
import { SEED } from '../../support/seed';

const cli = path.resolve(__dirname, '..', '..', '..', 'dist', 'cli.js');
const random = new Random(SEED);
const graphs = (count, n = 8, odds = 2) =>
  Array.from({ length: count }, () => graph6Of(n, () => random.below(odds) === 0));

function sweep(words, lines) {
  const options = { input: lines.join('\n'), encoding: 'utf8', maxBuffer: 1e8 } as const;
  const { stdout, ...rest } = spawnSync(process.execPath, [cli, ...words.split(' '), '-', '--each'], options);
  return {
    ...rest,
    reports: stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
  };
}

function started(...words) {
  const child = spawn(process.execPath, [cli, ...words, '-', '--each']);
  child.stdin.on('error', () => {});
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return { child, exit: once(child, 'exit'), next: async () => JSON.parse((await lines.next()).value) };
}

describe('a sweep', () => {
  it('answers each graph as brute force does, in order, with larger ones among them', () => {
    const large = graphs(2, 40, 12);
    const codes = [...graphs(900), large[0], ...graphs(900, 7), large[1], '@', '?'];
    const { reports, stderr } = sweep('cover', codes);
    assert.deepEqual([reports.map(({ graph }) => graph), stderr], [codes, '']);
    assert.ok(
      reports.every((report) => (large.includes(report.graph) ? report.optimal : isRightCover(report))),
    );
    assert.deepEqual(
      reports.map(({ edges }) => edges[0]?.line),
      reports.map(({ size }, at) => (size > 0 ? at + 1 : undefined)),
    );
  });

  it('has the fields and the values that a graph gets by itself', () => {
    const [code] = graphs(1);
    for (const words of ['solve -k 2 --all 50', 'solve --target 80%', 'cover --radius 2', 'curve -k 3']) {
      const flags = [cli, ...words.split(' '), '-', '--json'];
      const alone = JSON.parse(spawnSync(process.execPath, flags, { input: code, encoding: 'utf8' }).stdout);
      const figures = (report) => ({
        ...report,
        stats: 0,
        edges: report.edges?.length,
        optima: report.optima?.total,
      });
      assert.deepEqual(figures(sweep(words, [code]).reports[0]), figures({ graph: code, ...alone }), words);
    }
  });

  it('prints nothing for no graphs', () => {
    for (const lines of [[], ['>>graph6<<']]) {
      const { reports, status } = sweep('cover', lines);
      assert.deepEqual([reports, status], [[], 0]);
    }
  });

  it('stops at a bad line, after all that came before it', () => {
    const { reports, status, stderr } = sweep('solve -k 1', [...graphs(700), 'DQ', ...graphs(700)]);
    assert.deepEqual([reports.length, status], [700, 1]);
    assert.match(stderr, /^<stdin>:701:1: error: A graph of 5 vertices takes 3 characters/);
  });

  it('names the graph that lacks a listed edge, and adds what --stats asks for', () => {
    assert.match(
      sweep('solve -k 1 --forbid-edge 0--1', ['A_', 'A?']).stderr,
      /^error: <stdin>:2: No edge joins/m,
    );
    assert.equal(sweep('check --stats', ['A?']).reports[0].components.count, 2);
  });

  it('answers a graph before the next has come, and ends when nobody reads', async () => {
    const { child, exit, next } = started('cover');
    child.stdin.write('DQw\n');
    assert.equal((await next()).graph, 'DQw');
    child.stdout.destroy();
    child.stdin.write(`${graphs(3000).join('\n')}\n`);
    assert.deepEqual(await exit, [0, null]);
  });
});

describeOnLinux('Ctrl-C in a sweep', () => {
  it('ends it, though the input goes on', async () => {
    const { child, exit, next } = started('cover');
    child.stdin.write('DQw\n');
    await next();
    child.kill('SIGINT');
    assert.equal((await exit)[1], null);
  });
});
