import assert from 'node:assert/strict';
import { readGraph } from '../../../src/formats/read-graph';
import { Way } from '../../../src/graph/graph';
import { termsDigest } from '../../../src/report/graph-digest';
import { geoJson } from '../../support/layer-files';

const { Forward, Both, Backward } = Way;
const waysIn = (text, name?) => Array.from(readGraph({ text, name }).graph.ways ?? []);
const table = (title, values) =>
  [`source,target,${title}`, ...values.map((value, at) => `v${at},v${at + 1},${value}`)].join('\n');

describe('the way that a link leads', () => {
  for (const [title, values] of [
    ['dir_flag', ['1', '0', '-1']],
    ['oneway', ['yes', 'no', '-1']],
    ['oneway', ['t', 'f', 'reverse']],
    ['oneway', ['F', 'B', 'T']],
    ['ONE_WAY', ['FT', '', 'TF']],
  ] as const) {
    it(`is read from ${title} as ${values.join(', ')}, in a table and in a layer`, () => {
      const lines = values.map((value, at) => ({
        path: [
          [100 * at, 0],
          [100 * at + 100, 0],
        ],
        [title]: value,
      }));
      for (const text of [table(title, values), geoJson(lines, 25832)])
        assert.deepEqual(waysIn(text), [Forward, Both, Backward]);
    });
  }

  it('is forward on a roundabout and a motorway that say nothing, in OpenStreetMap and in its tables', () => {
    const tags = [{ junction: 'roundabout' }, { highway: 'motorway' }, {}, { oneway: '-1' }];
    const nodes = [0, 1, 2, 3, 4].map((id) => `<node id="${id}" lat="50" lon="8.00${id}"/>`);
    const ways = tags.map((own, id) => {
      const all = Object.entries({ highway: 'primary', ...own }).map(([k, v]) => `<tag k="${k}" v="${v}"/>`);
      return `<way id="${id}"><nd ref="${id}"/><nd ref="${id + 1}"/>${all.join('')}</way>`;
    });
    const rows = tags.map(({ oneway = '', junction = '', highway = 'primary' }) =>
      [oneway, junction, highway].join(),
    );
    for (const text of [
      `<osm version="0.6">${nodes.join('')}${ways.join('')}</osm>`,
      table('oneway,junction,highway', rows),
    ])
      assert.deepEqual(waysIn(text), [Forward, Forward, Both, Backward]);
  });

  it('is not taken for the weight', () => {
    for (const title of ['oneway', 'dir_flag', 'directed'])
      assert.deepEqual([...readGraph({ text: table(title, [1, 0]) }).graph.weight], [1, 1]);
  });

  it('is one way for two links that agree, however they are listed', () => {
    const rows = ['a,b,-1', 'b,a,yes', 'b,c,-1', 'b,c,yes', 'c,d,no', 'c,d,yes'];
    assert.deepEqual(waysIn(['source,target,oneway', ...rows].join('\n')), [Backward, Both, Both]);
  });

  it("counts in a directed answer's digest, while the order of the ends does not", () => {
    const [forward, backward, turned] = ['a,b,yes', 'a,b,-1', 'b,a,-1'].map((row) =>
      termsDigest(readGraph({ text: `source,target,oneway\n${row}` }), { direction: 'upstream' }),
    );
    assert.ok(forward === turned && forward !== backward);
  });
});
