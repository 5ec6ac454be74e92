import assert from 'node:assert/strict';
import { matchingVertices } from '../../../src/preview/named-graph';

describe('the search for a vertex', () => {
  it('puts the very name first, then the same in another case, then names that start with it', () => {
    assert.deepEqual(matchingVertices(['old pump', 'pump 2', 'Pump', 'well', 'pump'], 'pump'), [4, 2, 1, 0]);
  });

  it('takes the query as text, and finds nothing for none', () => {
    assert.deepEqual(matchingVertices(['ab', 'a.', '('], '.'), [1]);
    assert.deepEqual(matchingVertices(['ab'], ''), []);
  });
});
