import assert from 'node:assert/strict';
import { matchingItems } from '../../../src/preview/named-graph';

const matchingVertices = (names, query) => matchingItems({ names }, query).map(({ vertex }) => vertex);

describe('the search', () => {
  it('finds ids beside names, and links', () => {
    const graph = {
      names: ['Willington', 'P1 Works'],
      ids: ['n0', 'n1'],
      linkNames: ['P1', 'P10 (Mill Lane)'],
    };
    assert.deepEqual(matchingItems(graph, 'n1'), [{ vertex: 1 }]);
    assert.deepEqual(matchingItems(graph, 'P1'), [{ edge: 0 }, { vertex: 1 }, { edge: 1 }]);
  });

  it('puts the very name first, then the same in another case, then names that start with it', () => {
    assert.deepEqual(matchingVertices(['old pump', 'pump 2', 'Pump', 'well', 'pump'], 'pump'), [4, 2, 1, 0]);
  });

  it('takes the query as text, and finds nothing for none', () => {
    assert.deepEqual(matchingVertices(['ab', 'a.', '('], '.'), [1]);
    assert.deepEqual(matchingVertices(['ab'], ''), []);
  });
});
