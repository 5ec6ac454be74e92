import assert from 'node:assert/strict';
import fc from 'fast-check';
import { formattingEdits } from '../../../../src/server/features/formatting';
import { SEED } from '../../../support/seed';
import { anyText, applied, meaningOf } from '../editing';
import { openDocument } from '../open-document';

function formatted(text: string, range?: Parameters<typeof formattingEdits>[1]) {
  const document = openDocument(text);
  return applied(document, formattingEdits(document, range));
}

describe('formatting', () => {
  it('aligns columns and comments by block', () => {
    assert.equal(
      formatted('k=2\n\n a--Pump 40 # x\n# note\n"N H" b 2.5 required %y\r\n\n東京 -- b\nabc -- d\n'),
      'k = 2\n\na     -- Pump  40           # x\n# note\n"N H"    b    2.5 required  %y\r\n\n東京 -- b\nabc  -- d\n',
    );
  });

  it('keeps the blank lines of METIS', () => {
    assert.equal(formatted('4 2 1\n3   10\n\n1 10 4 5\n3 5\n'), '4 2 1\n3 10\n\n1 10 4 5\n3  5\n');
  });

  it('leaves lines with errors alone, even beyond those that are listed', () => {
    const faulty = 'a  --  b  -1\n'.repeat(150);
    assert.equal(formatted(`c--d\n${faulty}`), `c -- d\n${faulty}`);
  });

  it('leaves other formats alone', () => {
    for (const text of ['source,target\na,  b\n', 'graph {  a--b }', 'p tw 2 1\n1   2\n'])
      assert.equal(formatted(text), text);
  });

  it('keeps to a range', () => {
    const range = { start: { line: 1, character: 0 }, end: { line: 2, character: 0 } };
    assert.equal(formatted('a--b\nb--c\nc--d\n', range), 'a--b\nb -- c\nc--d\n');
  });

  it('formats a long file', () => assert.equal(formatted('a--b\n'.repeat(3000)), 'a -- b\n'.repeat(3000)));

  it('is idempotent, and changes neither the graph nor anything but white space', () => {
    const holds = fc.property(anyText, (text) => {
      const once = formatted(text);
      assert.equal(formatted(once), once);
      assert.deepEqual(meaningOf(openDocument(once).reading), meaningOf(openDocument(text).reading));
      assert.equal(once.replace(/[^\S\r\n]/g, ''), text.replace(/[^\S\r\n]/g, ''));
      assert.deepEqual(once.match(/(?:# |% |\/\/ ).*/g), text.match(/(?:# |% |\/\/ ).*/g));
    });
    fc.assert(holds, { seed: SEED, numRuns: 1000 });
  });
});
