import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { readGraph } from '../../../src/formats/read-graph';
import { gridGraph } from '../../../src/graph/generators';
import { QUESTIONS } from '../../../src/questions/questions';

const cli = path.resolve(__dirname, '..', '..', '..', 'dist', 'cli.js');
const PATH = 'a b 0\nb c 2\nc d 3\nd e 4\ne f 0\n';
const { source, target } = gridGraph(30, 30);
const GRID = Array.from(source, (u, e) => `v${u} v${target[e]}`).join('\n');

const cover = (input, ...flags) =>
  spawnSync(process.execPath, [cli, 'cover', '-', ...flags], { input, encoding: 'utf8' });

describe('maxed cover', () => {
  it('dominates weightless edges too', () =>
    assert.match(cover(PATH).stdout, /2 edges dominate every edge\.\nProven optimal\.\n$/));

  it('prints JSON for a radius', () => {
    const { stats, ...report } = JSON.parse(cover(PATH, '--radius', '2', '--json').stdout);
    const edges = [{ source: 'c', target: 'd', weight: 3, line: 3 }];
    assert.deepEqual(report, {
      radius: 2,
      size: 1,
      bound: 1,
      optimal: true,
      edges,
      reading: 'Edge list; weights as listed',
    });
    assert.equal(stats.ending, 'proven');
  });

  it('says what is proven when that is not the optimum', () => {
    assert.match(
      cover(GRID, '--epsilon', '0.5').stdout,
      /Proven within 50% of the fewest\. No cover has fewer than \d+/,
    );
    assert.match(cover(GRID, '--time-limit', '0.2').stdout, /Not proven: the time limit was reached\./);
  });

  it('names the edge that nothing can dominate', () => {
    const { status, stderr } = cover('a b\nc d 1 forbidden\n');
    assert.equal(status, 1);
    assert.match(stderr, /c -- d \(line 2\) cannot be dominated/);
  });

  it('refuses a bad radius or epsilon as bad usage', () => {
    for (const flag of ['--radius=0', '--radius=1.5', '--epsilon=0'])
      assert.equal(cover(PATH, flag).status, 2);
  });

  it('never reports edges that are no cover or break a constraint', () => {
    const reading = readGraph('a b\nb c 1 forbidden\nc d\nd e 1 required\n');
    const report = (edges) =>
      QUESTIONS.cover.report(
        reading,
        { radius: 1 },
        { result: { edges, bound: 1, width: 0 }, stats: { seconds: 0 } },
      );
    assert.throws(() => report([3]), /misses the edge a -- b/);
    assert.throws(() => report([1, 3]), /constraint on b -- c/);
    assert.throws(() => report([0, 2]), /constraint on d -- e/);
    assert.equal(report([0, 3]).optimal, false);
  });
});
