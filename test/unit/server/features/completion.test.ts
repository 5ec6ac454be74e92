import assert from 'node:assert/strict';
import type { TextEdit } from 'vscode-languageserver';
import { completionsAt, MOST_NAMES } from '../../../../src/server/features/completion';
import { applied, withCursor } from '../editing';

const ABOVE = 'Pump -- "North Hill"\nPump -- required\n';

/** The last line after each suggestion. */
function completed(marked: string, takesSnippets = false) {
  const { document, position } = withCursor(marked);
  return completionsAt(document, position, takesSnippets).items.map(({ textEdit }) =>
    applied(document, [textEdit as TextEdit])
      .split('\n')
      .at(-1),
  );
}

describe('completion', () => {
  it('offers names, quoted where needed, but not the half-typed one', () => {
    assert.deepEqual(completed(`${ABOVE}x -- no‸ 3`), ['x -- "North Hill" 3']);
    assert.deepEqual(completed(`${ABOVE}x --‸`), ['x --Pump', 'x --"North Hill"', 'x --"required"', 'x --x']);
  });

  it('completes within quotes, closed or not', () => {
    assert.deepEqual(completed(`${ABOVE}x -- "North H‸"`), ['x -- "North Hill"']);
    assert.deepEqual(completed(`${ABOVE}x -- "No‸ 3`), ['x -- "North Hill" 3']);
  });

  it('offers keywords only where they may stand', () => {
    assert.deepEqual(
      completed('a -- b 3 ‸'),
      ['required', 'forbidden', 'cost ', 'length '].map((word) => `a -- b 3 ${word}`),
    );
    assert.deepEqual(
      completed('‸'),
      'k budget radius within partial direction maxLoad times per atLeast atMost matching place watch'
        .split(' ')
        .map((name) => `${name} = `),
    );
    assert.deepEqual(completed('a b required cost 2 ‸'), ['a b required cost 2 length ']);
    assert.ok(completed('% format: m‸').includes('% format: metis'));
    for (const line of ['a -- b 3‸', 'a b cost ‸', 'budget = ‸', 'a b # P‸', 'k = ‸', 'a @ ‸'])
      assert.deepEqual(completed(ABOVE + line), [], line);
    assert.deepEqual(completed('3 2\n2\n1 3\n2 ‸'), []);
  });

  it('offers only keywords that begin as typed, and that leave the line without an error', () => {
    assert.deepEqual(completed('a -- b 3 r‸'), ['a -- b 3 required']);
    assert.deepEqual(completed('a -- b c‸ 4'), ['a -- b cost  4']);
    assert.deepEqual(completed('b‸'), ['budget = ']);
    for (const line of [
      'a -- b‸',
      'a -- c‸',
      'a r‸',
      '‸x -- y',
      'b‸ -- c',
      'a b 3 4 r‸',
      'a b forbidden r‸',
      'a -- b -- r‸',
    ])
      assert.deepEqual(
        completed(line, true).filter((after) => /=|required|cost|\$/.test(after)),
        [],
        line,
      );
  });

  it('offers a snippet only for a line of its own', () => {
    assert.deepEqual(completed('tri‸', true), ['${3:c} -- ${1:a}']);
    assert.deepEqual(completed('tri‸'), []);
    assert.deepEqual(completed('a -- tri‸', true), []);
  });

  it('caps the list, and still finds the last name of a huge file', () => {
    const text = Array.from({ length: 40_000 }, (_, i) => `hub -- v${i}x\n`).join('');
    assert.equal(completed(`${text.slice(0, 9000)}\nhub -- v‸`).length, MOST_NAMES);
    assert.ok(completed(`${text}hub -- v39999‸`).includes('hub -- v39999x'));
  });
});
