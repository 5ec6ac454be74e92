import assert from 'node:assert/strict';
import { provenanceOf } from '../../../../src/plan/answers';
import { unprovenReport } from '../../../../src/report/solve-report';
import { constraintActionsAt } from '../../../../src/server/features/code-actions';
import { hoverAt } from '../../../../src/server/features/hover';
import { marksIn } from '../../../../src/server/features/marks';
import { chosenEdgeFrom } from '../../../../src/server/solution-requests';
import { openDocument, retype, withAnswer } from '../open-document';

const SEWER = 'place = vertices\nwatch = vertices\nfarm -> mill\nhill -> mill\nmill -> works\n';

describe('a solution of vertices in the text', () => {
  const solved = () => {
    const document = openDocument(SEWER);
    const question = { kind: 'budget', k: 1, direction: 'upstream' };
    const report = unprovenReport(document.reading, [1], question);
    return withAnswer(document, { question, report, ...provenanceOf(document.reading, question) });
  };
  const at = (line, character) => ({ line, character });

  it('marks each mention, and says at the first what the vertex dominates', () => {
    const { ranges, notes } = marksIn(solved(), [{ first: 0, last: 5 }]);
    assert.deepEqual(ranges.chosen, [
      [2, 8, 2, 12],
      [3, 8, 3, 12],
      [4, 0, 4, 4],
    ]);
    assert.deepEqual([ranges.dominated.length, ranges.undominated], [2, [[4, 8, 4, 13]]]);
    assert.deepEqual(notes, [{ line: 2, text: 'mill dominates 3 vertices upstream' }]);
    assert.deepEqual(chosenEdgeFrom(solved(), at(0, 0), false), [2, 8, 2, 12]);
  });

  it('tells on hover who watches what', () => {
    const textAt = (...place) => hoverAt(solved(), at(...place), 'plaintext').contents.value;
    assert.match(textAt(4, 1), /Chosen in.*Without it 3 \(3 vertices\) would be lost:\s+- farm · line 3/s);
    assert.match(textAt(3, 1), /dominated by:\s+- mill · line 3/);
  });

  it('forbids a vertex by a list, and leaves the text alone', () => {
    const [, forbid] = constraintActionsAt(solved(), { start: at(4, 9), end: at(4, 9) });
    assert.deepEqual([forbid.title, forbid.command.arguments[1].forbid], ['Forbid this vertex', ['works']]);
  });

  it('is stale once an edge is turned, or the kind of site changes', () => {
    assert.match(
      retype(solved(), SEWER.replace('hill -> mill', 'mill -> hill')).solution.cause,
      /directions/,
    );
    assert.match(retype(solved(), SEWER.replace('place = vertices', '')).solution.cause, /kind of site/);
  });
});
