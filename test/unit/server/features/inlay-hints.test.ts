import assert from 'node:assert/strict';
import { inlayHintsIn } from '../../../../src/server/features/metis-lines';
import { wholeOf } from '../editing';
import { openDocument, PATH } from '../open-document';

describe('inlay hints', () => {
  it('number the METIS lines in a range, blank ones too', () => {
    const document = openDocument('4 2\n3\n% note\n\n1 4\n3\n');
    const hints = inlayHintsIn(document, {
      start: { line: 2, character: 1 },
      end: { line: 4, character: 1 },
    });
    assert.deepEqual(
      hints.map(({ position, label }) => [position.line, label]),
      [
        [3, '2:'],
        [4, '3:'],
      ],
    );
  });

  it('leave other formats alone', () => {
    const document = openDocument(PATH);
    assert.deepEqual(inlayHintsIn(document, wholeOf(document)), []);
  });
});
