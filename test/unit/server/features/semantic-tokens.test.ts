import assert from 'node:assert/strict';
import { semanticTokensIn, TOKEN_LEGEND } from '../../../../src/server/features/metis-lines';
import { wholeOf } from '../editing';
import { openDocument, PATH } from '../open-document';

function tokensOf(text: string) {
  const document = openDocument(text);
  return semanticTokensIn(document, wholeOf(document)).data;
}
const typesOf = (text: string) =>
  tokensOf(text)
    .filter((_, at) => at % 5 === 3)
    .map((type) => TOKEN_LEGEND.tokenTypes[type])
    .join(' ');

describe('semantic tokens', () => {
  it("follow the METIS header's fmt", () => {
    assert.equal(typesOf('2 1 11\n9 2 5 % 7\n9 1 5\n'), 'type variable number type variable number');
    assert.equal(typesOf('3 2\n2\n1 3\n2\n'), 'variable variable variable variable');
    assert.equal(typesOf(PATH), '');
  });

  it('stand on their fields', () => {
    assert.deepEqual(tokensOf('2 1 1\n 2  50\n1 50\n').slice(0, 10), [1, 1, 1, 0, 0, 0, 3, 2, 1, 0]);
  });
});
