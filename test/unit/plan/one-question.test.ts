// What is shown of an answer is about the question that was asked, and about the links that were named.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import * as api from '../../../dist/api.js';
import { temporaryFolder } from '../../../scripts/setup/cleanup.mjs';
import { readGraph } from '../../../src/formats/read-graph';
import { writeGraph } from '../../../src/formats/writers';
import { provenanceOf } from '../../../src/plan/answers';
import { describeAnswer, QUESTIONS } from '../../../src/questions/questions';
import { verdictText } from '../../../src/report/description';
import { constraintCounts } from '../../../src/report/graph-summary';
import { exportLines } from '../../../src/report/solution-export';
import { hoverAt } from '../../../src/server/features/hover';
import { GraphDocument } from '../../../src/server/graph-document';
import { PATH, retype, withAnswer } from '../server/open-document';

const NETWORK = `[JUNCTIONS]\nA 0\nB 0\nC 0\nD 0
[PIPES]\nP1 A B 100 300 120\nP2 A B 100 80 120\nP3 B C 50 200 120
[PUMPS]\nU1 C D POWER 5\n`;
const COSTED = { fileName: 'a.inp', cost: 'Diameter' };

function documentOf(text, uri = 'file:///a.graph', options = {}) {
  return new GraphDocument(
    TextDocument.create(uri, uri.endsWith('.graph') ? 'graph' : 'graph-data', 1, text),
    options,
  );
}

function withReport(document, report) {
  return withAnswer(document, {
    question: { kind: 'budget', k: 1 },
    report,
    ...provenanceOf(document.reading),
  });
}

describe('an answer', () => {
  it('to a cover keeps to a distance', async () => {
    const { size, optimal, radius, within } = await api.cover(api.readGraph(`within = 3\n${PATH}`));
    assert.deepEqual([size, optimal, radius, within], [1, true, undefined, 3]);
  });

  it('to a target says nothing of a proof while it is unproven', async () => {
    const report = await api.target(api.readGraph(PATH), { share: 1 });
    const open = { ...report, target: { ...report.target, optimal: false, leastK: 1 } };
    assert.match(QUESTIONS.target.conclusion({ share: 1 }, report).join('\n'), /Proven optimal/);
    assert.doesNotMatch(QUESTIONS.target.conclusion({ share: 1 }, open).join('\n'), /Proven optimal/);
  });

  it('to an evaluation gives a share of the best, and no gap', async () => {
    const report = await api.evaluate(api.readGraph(PATH), { edges: [['a', 'b']] });
    const question = { kind: 'evaluation', edges: ['a -- b'] };
    assert.equal(verdictText(describeAnswer({ question, report })), '21.4% of the best');
  });

  it('costs and exports the one of two parallel pipes that was named', async () => {
    const graph = api.readGraph(NETWORK, COSTED);
    for (const [link, cost] of [
      ['P1', 300],
      ['P2', 80],
    ]) {
      for (const report of [
        await api.solve(graph, { k: 1, require: [link] }),
        await api.evaluate(graph, { edges: [link] }),
      ]) {
        assert.deepEqual([report.cost, report.edges[0].link], [cost, link]);
        const description = describeAnswer({ question: { kind: 'budget', k: 1 }, report });
        const reading = readGraph({ text: NETWORK, fileName: 'a.inp' }, COSTED);
        const [titles, row] = [...exportLines({ reading, report, description }, 'csv')].map((line) =>
          line.trim().split(','),
        );
        assert.equal(row[titles.indexOf('link')], link);
      }
    }
  });

  it('shows a pump without a cost as neither free nor forbidden', async () => {
    const document = documentOf(NETWORK, 'file:///a.inp', { cost: 'Diameter' });
    const hover = JSON.stringify(hoverAt(document, { line: 10, character: 0 }));
    assert.match(hover, /no cost/i);
    assert.doesNotMatch(hover, /cost 0|forbidden/);
    assert.equal(constraintCounts(document.reading).forbiddenCount, 0);
    assert.equal((await api.evaluate(api.readGraph(NETWORK, COSTED), { edges: ['U1'] })).edges[0].cost, null);
    assert.match(writeGraph(document.reading, 'graph').losses.join(), /no cost/);
  });

  it('says whether the graph has changed, or only a constraint', async () => {
    const document = withReport(documentOf(PATH), await api.solve(api.readGraph(PATH), { k: 1 }));
    assert.match(
      retype(document, PATH.replace('8', '8 forbidden')).solution.cause,
      /^The required or forbidden edges/,
    );
    assert.match(retype(document, PATH.replace('8', '9')).solution.cause, /^The graph/);
  });

  it('is fresh when it was found after a change to a flow file, and one from before is stale', async () => {
    const { folder, remove } = temporaryFolder('maxed-flow');
    const text =
      '<NUMBER OF LINKS> 2\n<END OF METADATA>\n~ init_node term_node capacity length ;\n1 2 9 1 ;\n2 3 9 1 ;\n';
    const flow = (volume) =>
      writeFileSync(path.join(folder, 't_flow.tntp'), `From To Volume Cost\n1 2 10 1\n2 3 ${volume} 1\n`);
    const report = await api.solve(api.readGraph('1 -- 2\n2 -- 3\n'), { k: 1 });
    flow(20);
    const document = withReport(
      documentOf(text, pathToFileURL(path.join(folder, 't_net.tntp')).href, { weight: 'volume' }),
      report,
    );
    assert.deepEqual([document.noticeCompanions(), document.solution.stale], [false, false]);
    flow(500);
    assert.deepEqual([document.noticeCompanions(), document.solution.stale], [true, true]);
    assert.deepEqual([...document.reading.graph.weight], [10, 500]);
    assert.equal(withReport(document, report).solution.stale, false);
    remove();
  });
});
