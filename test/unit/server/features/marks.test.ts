import assert from 'node:assert/strict';
import { marksIn, MOST_MARKS_OF_A_KIND } from '../../../../src/server/features/marks';
import { coveredDocument, METIS_PATH, openDocument, PATH, retype, solvedDocument } from '../open-document';

const ALL = [{ first: 0, last: 1e6 }];

function linesByKind(document, lines = ALL) {
  const kinds = Object.entries(marksIn(document, lines).ranges).filter(([, ranges]) => ranges.length > 0);
  return Object.fromEntries(kinds.map(([kind, ranges]) => [kind, ranges.map(([line]) => line)]));
}

describe('marks', () => {
  it('are absent without a solution', () => {
    assert.equal(marksIn(openDocument(PATH), ALL), null);
  });

  it('tell chosen, dominated and undominated edges apart, and say what a chosen edge dominates', () => {
    const document = solvedDocument(PATH, [1]);
    assert.deepEqual(linesByKind(document), { chosen: [1], dominated: [0, 2], undominated: [3] });
    assert.deepEqual(marksIn(document, ALL).notes, [{ line: 1, text: 'dominates 7 (3 edges)' }]);
  });

  it('give one figure where weight and count are the same', () => {
    assert.equal(marksIn(solvedDocument('a -- b\nb -- c\n', [0]), ALL).notes[0].text, 'dominates 2 edges');
  });

  it('cover only the lines asked for', () => {
    const lines = [
      { first: 1, last: 1 },
      { first: 3, last: 9 },
    ];
    assert.deepEqual(linesByKind(solvedDocument(PATH, [1]), lines), { chosen: [1], undominated: [3] });
  });

  it('move with the text, and carry its version', () => {
    const marks = marksIn(
      retype(solvedDocument(PATH, [1]), `# one\n\n${PATH.replace('b -- c', '  b c')}`),
      ALL,
    );
    assert.deepEqual(marks.ranges.chosen, [[3, 2, 3, 7]]);
    assert.equal(marks.version, 2);
  });

  it('show only what was chosen once the solution is stale', () => {
    const document = retype(solvedDocument(PATH, [1]), `x y\n${PATH}`);
    assert.deepEqual(linesByKind(document), { stale: [2] });
    assert.match(marksIn(document, ALL).notes[0].text, /stale/);
  });

  it('are on both entries of a METIS edge, and name it', () => {
    const { ranges, notes } = marksIn(solvedDocument(METIS_PATH, [1]), ALL);
    assert.deepEqual(ranges.chosen, [
      [2, 4, 2, 7],
      [3, 0, 3, 3],
    ]);
    assert.deepEqual(
      notes,
      [2, 3].map((line) => ({ line, text: '2–3 dominates 18 (3 edges)' })),
    );
  });

  it('put their note before a long METIS line, and never among its numbers', () => {
    const hub = Array.from({ length: 20 }, (_, leaf) => leaf + 2).join(' ');
    const placeFor = (edge) =>
      marksIn(solvedDocument(`21 20\n${hub}\n${'1\n'.repeat(20)}`, [edge]), ALL).notes.map(
        ({ character }) => character,
      );
    assert.deepEqual(placeFor(1), [0, undefined]);
    assert.deepEqual(placeFor(19), [0, undefined]);
  });

  it('box only the first line of an edge that spans several', () => {
    const edge = (u, v) => `<edge source="${u}" target="${v}">\n  <data key="w">2</data>\n</edge>\n`;
    const text = `<graphml>\n<key id="w" for="edge" attr.name="weight"/><graph>\n${edge('a', 'b')}${edge('b', 'c')}</graph></graphml>`;
    const { ranges, notes } = marksIn(solvedDocument(text, [0]), ALL);
    assert.deepEqual([ranges.chosen, ranges.dominated], [[[2, 0, 2, 28]], [[5, 0, 5, 28]]]);
    assert.deepEqual(
      notes.map(({ line }) => line),
      [2],
    );
  });

  it('say which edges are required and forbidden', () => {
    const { notes } = marksIn(
      solvedDocument('a -- b required\nb -- c forbidden\nc -- d forbidden\n', [0]),
      ALL,
    );
    assert.deepEqual(
      notes.map(({ text }) => text),
      ['required, dominates 2 edges', 'forbidden, but dominated', 'forbidden, and not dominated'],
    );
  });

  it("reach as far as a cover's radius", () => {
    const document = coveredDocument(PATH, [1], 2);
    assert.deepEqual(linesByKind(document), { chosen: [1], dominated: [0, 2, 3] });
    assert.equal(marksIn(document, ALL).notes[0].text, 'dominates 4 edges within radius 2');
  });

  it('are limited on a very long line, without losing its chosen edge', () => {
    const leaves = MOST_MARKS_OF_A_KIND + 10;
    const hub = Array.from({ length: leaves }, (_, leaf) => leaf + 2).join(' ');
    const star = solvedDocument(`${leaves + 1} ${leaves}\n${hub}\n${'1\n'.repeat(leaves)}`, [leaves - 1]);
    const { ranges } = marksIn(star, [{ first: 1, last: 1 }]);
    assert.deepEqual([ranges.chosen.length, ranges.dominated.length], [1, MOST_MARKS_OF_A_KIND]);
  });
});
