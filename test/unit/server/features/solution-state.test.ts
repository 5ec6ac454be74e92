import assert from 'node:assert/strict';
import { RULER_STEPS, solutionStateOf } from '../../../../src/server/publisher';
import { METIS_PATH, solvedDocument } from '../open-document';

describe("a solution's state", () => {
  it('puts every line with a chosen edge on the ruler', () => {
    assert.deepEqual(solutionStateOf(solvedDocument(METIS_PATH, [1])).rulerLines, [2, 3]);
  });

  it('thins the ruler of a long file, from its top to its end', () => {
    const edges = Array.from({ length: 5000 }, (_, edge) => edge);
    const { rulerLines } = solutionStateOf(solvedDocument(edges.map((e) => `a${e} b${e}`).join('\n'), edges));
    assert.equal(rulerLines.length, RULER_STEPS);
    assert.deepEqual([rulerLines[0], rulerLines.at(-1)], [0, 5000 - 5000 / RULER_STEPS]);
  });
});
