import assert from 'node:assert/strict';
import { readGraph } from '../../../src/formats/read-graph';
import { firstError } from '../../../src/formats/reading';
import { SEED } from '../../support/seed';
import { AXES, everyMix, writeMix } from './table-mixes';

const edgeKey = (u, v, weight) => `${[u, v].sort().join(' -- ')} ${weight}`;

function isGraphOf(reading, rows, { unweighted }) {
  const { graph, vertexName } = reading;
  const found = Array.from(graph.weight, (weight, e) =>
    edgeKey(vertexName(graph.source[e]), vertexName(graph.target[e]), weight),
  );
  const meant = rows.map(({ s, t, w = 1 }) => edgeKey(s, t, unweighted ? 1 : w));
  return !firstError(reading) && found.sort().join() === meant.sort().join();
}

/**
 * A table of nothing but whole numbers may be a sound list of other edges, and then no reader can tell: pandas' titles
 * `0,1,2` are an edge, and so are the first two of `weight,source,target` where no title says otherwise.
 */
function isAlsoAnotherGraph({ titles, index, order }, { names, weights }) {
  if (!names.startsWith('from')) return false;
  const hasNoKnownTitles = ['none', 'numbered', 'unknown'].includes(titles);
  return (
    (titles === 'numbered' && index === 'none') ||
    (hasNoKnownTitles && weights === 'whole' && !order.endsWith('w'))
  );
}

describe('one graph, written as a table in every way', () => {
  for (const separator of AXES.separator) {
    it(`is that graph or a named doubt, with the separator ${JSON.stringify(separator)}`, () => {
      const counts = { right: 0, doubted: 0, undecidable: 0 };
      let total = 0;
      for (const mix of everyMix(Object.entries({ ...AXES, separator: [separator] }))) {
        const written = writeMix(mix, SEED * 1e4 + total++);
        const { text, options, rows } = written;
        const reading = readGraph(text, options);
        const doubts = reading.problems.filter(({ severity }) => severity !== 'notice');
        if (isGraphOf(reading, rows, options)) counts.right++;
        else if (doubts.length > 0) counts.doubted++;
        else {
          assert.ok(
            isAlsoAnotherGraph(mix, written),
            `${JSON.stringify(options)} ${reading.sentence}\n${text}`,
          );
          counts.undecidable++;
        }
      }
      // Doubting everything would pass too, so most must be read outright.
      assert.ok(counts.right > 0.75 * total && counts.undecidable < 0.005 * total, JSON.stringify(counts));
    });
  }
});
