import assert from 'node:assert/strict';
import { unpackScene } from '../../../../src/extension/preview/unpack-scene';
import type { SceneGraph } from '../../../../src/protocol/scene';
import { sceneOf } from '../../../../src/server/features/scene';
import { openDocument, PATH, retype, solvedDocument } from '../open-document';

describe('a scene', () => {
  it('holds the graph and its solution', () => {
    const scene = unpackScene(sceneOf(solvedDocument(`${PATH}b @ 1 -2\nk = 3\n`, [1]), { maxEdges: 4 }));
    const { names, weight, positions } = scene.graph as SceneGraph;
    assert.deepEqual(
      [names.join(''), Array.from(weight), positions],
      ['abcde', [1, 2, 4, 8], Float64Array.of(1, 1, -2)],
    );
    assert.deepEqual(scene.solution.chosen, [{ site: 1, line: 2, dominates: 7, alone: 7 }]);
    assert.deepEqual([scene.solution['value'], scene.totalWeight, scene.solution.stale], [7, 15, false]);
    assert.deepEqual([scene.terms.k, scene.solution.stats.algorithm], [3, 'greedy']);
  });

  it('leaves out a graph that the asker has, until it changes', () => {
    const document = openDocument(PATH);
    const knownGraphId = sceneOf(document, { maxEdges: 9 }).graph['id'];
    const graphOf = (text) => sceneOf(retype(document, text), { maxEdges: 9, knownGraphId }).graph;
    assert.equal(graphOf(`# note\n${PATH}`), 'unchanged');
    for (const text of [PATH.replace('8', '9'), PATH.replace('e', 'f'), `${PATH}a @ 0 0\n`]) {
      assert.equal(typeof graphOf(text), 'object');
    }
  });

  it('holds only the surroundings of the solution in a graph that is too large', () => {
    const document = solvedDocument(`${PATH}a @ 0 0\nd @ 5 6\n`, [3]);
    const { graph, solution, edgeCount } = unpackScene(sceneOf(document, { maxEdges: 2 }));
    const { names, source, target, positions, partial } = graph as SceneGraph;
    assert.deepEqual(
      [partial, edgeCount, names, positions],
      [true, 4, ['c', 'd', 'e'], Float64Array.of(1, 5, 6)],
    );
    assert.deepEqual([source, target], [Int32Array.of(0, 1), Int32Array.of(1, 2)]);
    assert.deepEqual(solution.chosen, [{ site: 1, line: 4, dominates: 12, alone: 12 }]);
  });

  it('is another one after an edit outside the surroundings', () => {
    const document = solvedDocument(PATH, [3]);
    const idNow = () => sceneOf(document, { maxEdges: 2 }).graph['id'];
    const before = idNow();
    retype(document, PATH.replace('1', '3'));
    assert.notEqual(idNow(), before);
  });

  it('names the first error', () => {
    assert.equal(sceneOf(openDocument(`${PATH}e -- f -1\n`), { maxEdges: 9 }).firstError.line, 5);
  });
});
