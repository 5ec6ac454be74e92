import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { readGraph } from '../../../src/formats/read-graph';
import { writeLp } from '../../../src/formats/writers/lp';
import { dominatedWeight } from '../../../src/graph/domination';
import { Constraint } from '../../../src/graph/graph';
import { checkLimits } from '../../../src/questions/feasibility';
import { describeWithSharedData, sharedPath } from '../../support/shared-data';
import { bruteForce, check, denseProblems, smallProblems, unevenProblems } from '../../support/small-graphs';
import { loadHighs } from '../solver/stage-trial';
import { sharedTable } from './support';

const KEYWORDS = ['', 'required', 'forbidden'];

function readingOf({ source, target, weight, constraint }) {
  const rows = [...source].map((u, e) => `v${u} -- v${target[e]} ${weight[e]} ${KEYWORDS[constraint[e]]}`);
  return readGraph(rows.join('\n'), { format: 'graph' });
}

/** Does as a user would: HiGHS reads the text, and the comments turn its answer into edges. */
function assertOptimum(highs, reading, k, optimum) {
  const { graph, vertexName } = reading;
  const text = writeLp(reading, { k: k });
  assert.ok(text.split('\n').every((line) => Buffer.byteLength(line) <= 255));
  const { Status, ObjectiveValue, Columns } = highs.solve(text, { mip_rel_gap: 0, presolve: 'off' });
  assert.equal(Status, 'Optimal');
  assert.ok(Math.abs(ObjectiveValue - optimum) < 1e-5, `${ObjectiveValue} is not ${optimum}`);

  const edges = [...graph.source.keys()];
  const byNames = new Map(
    edges.map((e) => [`"${vertexName(graph.source[e])}" -- "${vertexName(graph.target[e])}"`, e]),
  );
  const chosen = [...text.matchAll(/^\\ (\w+) = (.*) \(line \d+\)$/gm)]
    .filter(([, variable]) => Columns[variable].Primal > 0.5)
    .map(([, , names]) => byNames.get(names));
  assert.ok(chosen.length <= k);
  assert.equal(dominatedWeight(graph, chosen), optimum);
  for (const e of edges) {
    if (graph.constraint[e] !== Constraint.Free)
      assert.equal(chosen.includes(e), graph.constraint[e] === Constraint.Required);
  }
}

describe('the exported integer programme', () => {
  let highs;
  before(async () => (highs = await loadHighs()));

  it('names the edge of every variable, without a long run of comments', () => {
    const reading = readGraph(Array.from({ length: 1300 }, (_, v) => `v${v} -- v${v + 1}`).join('\n'));
    assertOptimum(highs, reading, 5, 15);
    for (const terms of [{ k: 5 }, { k: 5, radius: 2 }]) {
      const text = writeLp(reading, terms);
      assert.equal(new Set(text.match(/^\\ x\d+ = /gm)).size, 1300);
      assert.ok(text.match(/(?:^\\.*\n)+/gm)!.every((run) => run.split('\n').length < 510));
    }
  });

  it('has the optimum that brute force finds', () => {
    const problems = fc.oneof({ arbitrary: smallProblems(), weight: 8 }, denseProblems(), unevenProblems());
    // No solver's tolerance tells weights near 2^48 apart.
    const moderate = problems.filter(({ graph }) => graph.weight.every((w) => w < 1e6));
    check(moderate, 400, ({ graph, k }) => assertOptimum(highs, readingOf(graph), k, bruteForce(graph, k)));
  });

  const cases = [
    ['chosen edges must share a vertex', 'a b 1\nb c 1\na x 5 forbidden\nc y 7 forbidden', 2, 14],
    ['required edges share a vertex', 'a b 1 required\nb c 2 required\nc d 4\nd e 8', 2, 7],
    ['the best edge touches a required one', 'a b 1 required\nb c 1\nc d 9 forbidden', 2, 11],
    ['nothing may be chosen', 'a b 3 forbidden', 1, 0],
    ['there is no edge', 'a', 1, 0],
    ['names are keywords', 'End -- Subject 2\nSubject -- inf 0.001', 1, 2.001],
  ];
  for (const [title, text, k, optimum] of cases) {
    it(`is right when ${title}`, () => assertOptimum(highs, readGraph(text), k, optimum));
  }

  it('adds decimals as a person would', () => {
    assert.match(writeLp(readGraph('a b 0.1\nb c 0.2'), { k: 1 }), /value: \+ 0\.3 x1 \+ 0\.3 x2 /);
  });

  it('keeps any name inside one short comment', () => {
    const names = ['a\nEnd\r\u2028\0', '水'.repeat(500)];
    const text = writeLp({ ...readGraph('a b 2'), vertexName: (v) => names[v] }, { k: 1 });
    assert.ok(text.includes(`\\ x1 = "a\\nEnd\\r\\u2028\\u0000" -- "${'水'.repeat(32)}"... (line 1)\n`));
    assert.equal(highs.solve(text).ObjectiveValue, 2);
  });

  it('refuses more required edges than k', () => {
    assert.throws(
      () => checkLimits(readGraph('a b required\nc d required').graph, { k: 1 }),
      /2 edges are required, but k is 1/,
    );
  });

  describeWithSharedData('on real graphs', () => {
    for (const [name, k] of [
      ['contiki.gr', 110],
      ['ex001.gr', 22],
      ['celegans_metabolic.graph', 10],
      ['california-roads.graph', 1700],
    ]) {
      it(`gives the known optimum of ${name} at k = ${k}`, () => {
        const row = sharedTable('graphs', 'optima.tsv').find(
          (cells) => cells[0] === name && Number(cells[2]) === k,
        );
        assertOptimum(highs, readGraph(readFileSync(sharedPath('graphs', name), 'utf8')), k, Number(row[3]));
      });
    }
  });
});
