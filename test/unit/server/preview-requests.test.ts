import assert from 'node:assert/strict';
import { unpackScene } from '../../../src/extension/preview/unpack-scene';
import { Constraint } from '../../../src/graph/graph';
import { SCENE_REQUEST, type SceneGraph } from '../../../src/protocol/scene';
import * as requests from '../../../src/protocol/server-messages';
import { packBags } from '../../../src/report/packed-bags';
import { answerPreviewRequests } from '../../../src/server/preview-requests';
import {
  coveredDocument,
  METIS_PATH,
  openDocument,
  PATH,
  retype,
  solvedDocument,
  withAnswer,
} from './open-document';

const features = new Map();
answerPreviewRequests((method, feature) => void features.set(method, feature));

const REVERSED = 'e -- d 8\nd -- c 4\nc -- b 2\nb -- a 1\n';

/** What a page that has the document's present scene can ask. */
function pageOf(document, maxEdges = 100) {
  const graph = unpackScene(features.get(SCENE_REQUEST)(document, { maxEdges })).graph as SceneGraph;
  const ask = (method, params = {}) =>
    features.get(method)(document, { maxEdges, graphId: graph.id, ...params });
  const itemAt = (line, start, end = start) =>
    ask(requests.ITEM_REQUEST, { selection: [line, start, line, end] }).item;
  return { graph, ask, itemAt };
}

describe("a preview's selection", () => {
  const texts = {
    'the graph language': `# a path\n${PATH}f\n`,
    METIS: '3 3\n2 3\n1 3\n1 2\n',
    PACE: 'p tw 3 2\n1 2\n2 3\n',
    CSV: 'source,target,weight\na,b,1\n"c, d",b,2\n',
    DOT: 'graph {\n  a -- b -- c;\n  d;\n}\n',
    GML: 'graph [\n node [ id 1 ]\n node [ id 2 ]\n edge [ source 1 target 2 ]\n]\n',
    GraphML:
      '<graphml><graph><node id="a"/><node id="b"/><node id="c"/><edge source="a" target="b"/><edge source="b" target="c"/></graph></graphml>',
    JSON: '{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":"a","target":"b"}]}',
  };
  for (const [format, text] of Object.entries(texts)) {
    it(`leads from each edge and vertex to ${format} text and back`, () => {
      const { graph, ask } = pageOf(openDocument(text));
      assert.ok(graph.source.length > 0);
      const edges = Array.from(graph.source, (_, edge) => ({ edge }));
      for (const item of [...edges, ...graph.names.map((_, vertex) => ({ vertex }))]) {
        const { range } = ask(requests.PLACE_REQUEST, { item });
        assert.ok(range, JSON.stringify(item));
        assert.deepEqual(ask(requests.ITEM_REQUEST, { selection: range }), { item });
      }
    });
  }

  it("is a line's edge wherever the cursor is in it, and a vertex when its name is selected", () => {
    const { itemAt } = pageOf(openDocument('# note\n  a -- b 1  # why\nb @ 0 0\n'));
    for (const character of [0, 2, 7, 15]) assert.deepEqual(itemAt(1, character), { edge: 0 });
    assert.deepEqual(
      [itemAt(1, 7, 8), itemAt(2, 0), itemAt(0, 2)],
      [{ vertex: 1 }, { vertex: 1 }, undefined],
    );
  });

  it('is numbered as in the surroundings, where only they are drawn', () => {
    const { ask, itemAt } = pageOf(solvedDocument(PATH, [3]), 2);
    assert.deepEqual([itemAt(3, 3), itemAt(3, 5, 6), itemAt(0, 3)], [{ edge: 1 }, { vertex: 2 }, undefined]);
    assert.deepEqual(ask(requests.PLACE_REQUEST, { item: { edge: 0 } }).range, [2, 0, 2, 8]);
    assert.deepEqual(ask(requests.PLACE_REQUEST, { item: { vertex: 2 } }).range, [3, 5, 3, 6]);
  });

  it('is not answered for a scene that the text has left behind', () => {
    const document = openDocument(PATH);
    const { ask } = pageOf(document);
    retype(document, REVERSED);
    assert.equal(ask(requests.PLACE_REQUEST, { item: { edge: 0 } }), null);
    assert.equal(ask(requests.CONSTRAIN_REQUEST, { site: 0, constraint: Constraint.Required }), null);
  });
});

describe('a constraint from a preview', () => {
  const forbidding = { site: 0, constraint: Constraint.Forbidden };

  it("edits the line of the scene's edge", () => {
    const { ask } = pageOf(solvedDocument(PATH, [3]), 2);
    assert.deepEqual(ask(requests.CONSTRAIN_REQUEST, forbidding), {
      version: 1,
      edits: [{ range: [2, 8, 2, 8], text: ' forbidden' }],
    });
  });

  it('is listed in a format that cannot hold it', () => {
    const { listed } = pageOf(openDocument(METIS_PATH)).ask(requests.CONSTRAIN_REQUEST, forbidding);
    assert.deepEqual(listed, { require: [], forbid: ['1 -- 2'] });
  });
});

describe("a document's recent solutions", () => {
  const answerFor = (edges, text = PATH) => solvedDocument(text, edges).answer;
  const listed = (document, maxEdges?) =>
    pageOf(document, maxEdges)
      .ask(requests.HISTORY_REQUEST)
      .map(({ value, edges, current }) => [value, edges, current]);

  it('come newest first, and keep their order when one is recalled', () => {
    const document = solvedDocument(PATH, [0]);
    withAnswer(document, answerFor([1, 3]));
    assert.deepEqual(listed(document), [
      [15, [1, 3], true],
      [3, [0], false],
    ]);
    document.updatePlan({ ...document.plan, current: document.plan.solutions[0].id });
    assert.deepEqual(listed(document), [
      [15, [1, 3], false],
      [3, [0], true],
    ]);
  });

  it('follow reordered lines and the surroundings, and are left out for another graph', () => {
    const document = solvedDocument(PATH, [3]);
    assert.deepEqual(listed(document, 2), [[12, [1], true]]);
    assert.deepEqual(listed(retype(document, REVERSED)), [[12, [0], true]]);
    assert.deepEqual(listed(retype(document, PATH.replace('8', '9'))), []);
  });

  it('give a cover its size and all the weight', () => {
    const [{ k, value, result, verdict }] = pageOf(coveredDocument(PATH, [1, 2], 1)).ask(
      requests.HISTORY_REQUEST,
    );
    assert.deepEqual([k, value], [2, 15]);
    assert.deepEqual([result, verdict], ['2 edges', 'at least 1 needed']);
  });
});

describe("a solution's bags", () => {
  function explained() {
    const document = solvedDocument(PATH, [3]);
    const bags = [
      { parent: -1, vertices: [3, 4] },
      { parent: 0, vertices: [1, 3] },
    ];
    return withAnswer(document, { ...document.answer, bags: packBags(document.reading, bags) });
  }
  function bagNames(document, maxEdges?) {
    const { graph, ask } = pageOf(document, maxEdges);
    return ask(requests.BAGS_REQUEST).bags?.map(({ vertices }) =>
      vertices.map((v) => graph.names[v]).join(''),
    );
  }

  it('hold the same vertices after lines are reordered', () =>
    assert.deepEqual(bagNames(retype(explained(), REVERSED)), ['de', 'bd']));
  it('hold only what is drawn', () => assert.deepEqual(bagNames(explained(), 2), ['de', 'd']));
  it('are not given for another graph', () =>
    assert.equal(bagNames(retype(explained(), `${PATH}e -- a\n`)), undefined));
});
