import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';

const cli = path.resolve(__dirname, '..', '..', '..', 'dist', 'cli.js');
const TABLE = 'from,to,weight,price,m\na,b,1,0.1,0.1\nb,c,2,0.2,0.2\nc,d,4,9,5\nd,e,8,0.3,5\ne,f,16,0.2,5\n';
const maxed = (words, input = TABLE) =>
  spawnSync(process.execPath, [cli, ...words.split(' ')], { input, encoding: 'utf8' });
const json = (words, input?) => JSON.parse(maxed(`${words} --json`, input).stdout);

describe('costs and reach on the command line', () => {
  it('adds decimal costs exactly, and keeps both limits', () => {
    const { k, budget, cost, value, optimal, edges } = json('solve - --cost price --budget 0.3');
    assert.deepEqual([k, budget, cost, value, optimal, edges[0].cost], [1, 0.3, 0.3, 28, true, 0.3]);
    assert.deepEqual(json('solve - --cost price --budget 0.3 --forbid-edge d--e').cost, 0.3);
    assert.deepEqual(
      [json('solve - --cost price --budget 1').value, json('solve - --cost price --budget 1 -k 1').value],
      [31, 28],
    );
  });

  it('reaches by hops, or along the network', () => {
    assert.equal(json('evaluate - --edge a--b --radius 2').value, 7);
    assert.equal(json('evaluate - --edge c--d --length m --within 0.2').value, 15);
    assert.equal(json('evaluate - --edge c--d --length m --within 0.19').value, 14);
    assert.match(maxed('solve - -k 1 --within 2').stdout, /k = 1, within 2: .*distances go by the weights/s);
  });

  it("takes the file's terms, under the flags", () => {
    const text = 'budget = 2\nradius = 2\na -- b cost 2\nb -- c cost 3\nc -- d cost 3\nd -- e cost 3\n';
    assert.deepEqual(
      [
        json('solve -', text).value,
        json('solve - --radius 1', text).value,
        json('solve - --budget 3', text).value,
      ],
      [3, 2, 4],
    );
  });

  it('gives a curve against money, the least money for a share, and the best for the same money', () => {
    const { points } = json('curve - --cost price --budget 0.4');
    assert.deepEqual(
      points.map(({ budget, value }) => [budget, value]),
      [
        [0.1, 3],
        [0.2, 24],
        [0.3, 28],
        [0.4, 31],
      ],
    );
    const { cost, target } = json('solve - --cost price --target 100%');
    assert.deepEqual([cost, target.leastCost, target.optimal], [0.4, 0.4, true]);
    assert.deepEqual(json('evaluate - --cost price --edge b--c').best.value, 24);
  });

  it('says what cannot be done', () => {
    assert.match(
      maxed('solve - --cost price --budget 5 --require-edge c--d').stderr,
      /required edges cost 9, but the budget is 5/,
    );
    assert.match(
      maxed('solve - --cost price --budget 5 --algorithm treewidth').stderr,
      /treewidth cannot take costs/,
    );
    assert.match(maxed('solve - -k 1 --radius 2 --algorithm subexponential').stderr, /cannot take a reach/);
    assert.equal(maxed('solve - -k 1 --radius 2 --within 3').status, 2);
  });
});
