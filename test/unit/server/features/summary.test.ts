import assert from 'node:assert/strict';
import { summaryOf } from '../../../../src/server/features/diagnostics';
import { openDocument } from '../open-document';

describe('a summary', () => {
  it('gives what the k prompt needs', () => {
    const { terms, edgeCount, requiredCount } = summaryOf(openDocument('k = 0\na -- b required\nb -- c\n'));
    assert.deepEqual([terms.k, edgeCount, requiredCount], [0, 2, 1]);
  });

  it('says how the text was read, and gives the choices that settle its first doubt', () => {
    const { reading, firstDoubt } = summaryOf(openDocument('from,to,km\nPump,Dock,2\nPUMP,Mill,3\n'));
    assert.equal(reading, "CSV; ends 'from' and 'to'; weight 'km'");
    assert.deepEqual([firstDoubt.line, firstDoubt.choices[0].options], [3, { case: 'ignore' }]);
  });

  it('tells of characters lost in decoding', () => {
    const texts = ['x\ufffd -- b\n', 'a\0 \0b\0', 'xé -- b\n'];
    assert.deepEqual(
      texts.map((text) => summaryOf(openDocument(text)).isMisdecoded),
      [true, true, false],
    );
  });

  it('gives the first error, passing over warnings', () => {
    assert.equal(summaryOf(openDocument('a -- a\na -- b -1\nb -- c -1\n')).firstError.line, 2);
  });
});
