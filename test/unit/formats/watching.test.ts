import assert from 'node:assert/strict';
import { readGraph } from '../../../src/formats/read-graph';
import { firstError } from '../../../src/formats/reading';
import { readEdgeList } from '../../../src/formats/sites/edge-list-file';
import { writeGraph } from '../../../src/formats/writers';
import { Constraint } from '../../../src/graph/graph';
import { EMPTY_PLAN, withOptions } from '../../../src/plan/plan';
import { digestUnder } from '../../../src/plan/answers';
import { underTerms } from '../../../src/questions/feasibility';

const WATER = `[JUNCTIONS]\n1 10 5\n2 10 7\n3 10 -2\n4 10\n[TANKS]\nT 20 1 0 2 5 0\n[DEMANDS]\n2 0.1\n2 0.2 pattern
[PIPES]\n1 1 2 10 100 100\n2 2 3 10 100 100\n3 3 4 10 100 100\n4 4 T 10 100 100\n[OPTIONS]\nUnits LPS\n[COORDINATES]\n1 0 0\n2 10 0\n3 20 0\n4 30 0\nT 40 0\n[END]\n`;
const SEWER = `[SUBCATCHMENTS]\nroof g yard 1.5\nyard g m1 2\npark g M2 4\n[JUNCTIONS]\nM1 3\nM2 2\n[OUTFALLS]\nO 1 FREE
[CONDUITS]\nC1 M1 M2 5 0.01\nC2 M2 O 5 0.01\n[DWF]\nM1 TSS 80\nM2 FLOW 0.25 "" ""\n`;
const read = (text, options, tables = {}) =>
  readGraph({ text, readBeside: (name) => tables[name] && { text: tables[name] } }, options);
const codesOf = ({ problems }) => problems.map(({ code }) => code);
const VERTICES = { place: 'vertices', watch: 'vertices' };

describe('watched vertices in a table whose weight is unclear', () => {
  const [text, tables] = ['from,to,r,x\na,b,1,5\nb,c,2,7\n', { buses: 'bus,load\na,10\nb,20\nc,40\n' }];
  const options = { watch: 'vertices', weight: 'load', vertexData: ['buses'] };

  it('are weighed without a question about the edges, also beside unweighted', () => {
    for (const more of [{}, { unweighted: true }]) {
      const reading = read(text, { ...options, ...more }, tables);
      assert.deepEqual([firstError(reading), [...reading.graph.vertexWeight]], [undefined, [10, 20, 40]]);
    }
  });

  it('have no distances until the lengths are named', () => {
    assert.throws(
      () => underTerms(read(text, options, tables), { within: 5 }),
      /Name their column with 'length'.*'r'.*'x'/,
    );
    const named = underTerms(read(text, { ...options, length: 'x' }, tables), { within: 5 });
    assert.deepEqual([...named.graph.length], [5, 7]);
  });
});

describe("the vertices' own figures", () => {
  it("are EPANET's demands, of which [DEMANDS] has the last word", () => {
    const reading = read(WATER, { ...VERTICES, weight: 'demand', sites: 'type = junction' });
    assert.deepEqual(
      [[...reading.graph.vertexWeight], reading.itemUnit, codesOf(reading)],
      [[5, 0.3, 0, 0, 0], 'LPS', ['negative-weight']],
    );
    assert.deepEqual([...reading.excluded], [4]);
  });

  it("are SWMM's areas, followed over other subcatchments, and its flows alone", () => {
    const weights = (weight) => [...read(SEWER, { watch: 'vertices', weight }).graph.vertexWeight];
    assert.deepEqual(
      [weights('area'), weights('dwf')],
      [
        [3.5, 4, 0],
        [0, 0.25, 0],
      ],
    );
  });

  it("are never a link's, and never guessed", () => {
    assert.match(
      firstError(read(WATER, { ...VERTICES, weight: 'diameter' })).message,
      /nothing named 'diameter'.*'demand'/,
    );
    const joined = (table, more = {}) =>
      read('a b\nb c\n', { ...VERTICES, vertexData: ['t'], weight: 'homes', ...more }, { t: table });
    assert.deepEqual(
      ['a,1\nb,2', 'a,1\na,1\nb,2\nc,3', 'a,1\nb,x\nc,3'].map((rows) =>
        codesOf(joined(`node,homes\n${rows}`)),
      ),
      [['missing-weight'], ['several-rows'], ['bad-weight']],
    );
    assert.deepEqual(codesOf(joined('pipe,homes\na,1')), ['other-kind']);
    assert.deepEqual(codesOf(joined('node,homes\na,1', { cost: 'homes', default: 0 })), ['default-cost']);
    assert.deepEqual(
      [...joined('node,homes\na,1\na,1', { rows: 'sum', default: 0 }).graph.vertexWeight],
      [2, 0, 0],
    );
  });
});

describe('a list of vertices', () => {
  const listed = (text, options = VERTICES) => {
    const { names, problems } = readEdgeList({ text }, read(WATER, options), { purpose: 'edges' });
    return (
      problems.find(({ severity }) => severity === 'error')?.message ?? names.flatMap(({ sites }) => sites)
    );
  };

  it('has ids, a column of them, or positions', () => {
    for (const text of [
      '2\nT\n',
      'sensor,junction\n1,2\n2,T\n',
      'x,y\n11,1\n39,0\n',
      '{"vertices":[{"id":"2"},{"id":"T"}],"edges":[]}',
    ])
      assert.deepEqual(listed(text), [1, 4], text);
  });

  it('is not taken for a list of edges with the same numbers, nor the other way round', () => {
    for (const text of [
      'vertex,label\n2,\n',
      'junction\n2\n',
      '{"place":"vertices","vertices":[{"id":"2"}],"edges":[]}',
    ])
      assert.match(listed(text, {}), /names vertices, but the sites are edges/, text);
    assert.match(listed('pipe,note\n2,old\n'), /names edges/);
    assert.match(listed('source,target,weight,line\n1,2,10,9\n'), /is an edge/);
  });

  it('is set aside in a plan while the sites are edges', () => {
    const ofVertices = withOptions(EMPTY_PLAN, { place: 'vertices', forbid: ['2'], cost: 'elevation' });
    const ofEdges = withOptions(withOptions(ofVertices, { place: 'edges' }), { require: ['3'] });
    assert.deepEqual(ofEdges.options, { place: 'edges', require: ['3'] });
    assert.deepEqual(withOptions(ofEdges, { place: 'vertices' }).options, ofVertices.options);
    assert.equal(
      read(WATER, { ...VERTICES, forbid: ['2'] }).graph.vertexSites.constraint[1],
      Constraint.Forbidden,
    );
  });
});

describe('a table of what each site covers', () => {
  const tableOf = (covers, items?, more = {}) => {
    const reading = read(
      'a b\nb c\n',
      { place: 'vertices', covers: 'c', ...(items && { items: 'i' }), ...more },
      { c: covers, i: items },
    );
    const { start, entries, weight } = reading.graph.table;
    const lists = [0, 1, 2].map((site) =>
      Array.from(entries.subarray(start[site], start[site + 1]), (item) => reading.itemNames[item]).join(),
    );
    return firstError(reading)?.message ?? [lists, [...weight], codesOf(reading)];
  };

  it('is read with titles in either order, or without any', () => {
    for (const text of ['site,item\na,x\na,y\nc,x\na,x', 'scenario;sensor\nx;a\ny;a\nx;c', 'a,x\na,y\nc,x'])
      assert.deepEqual(tableOf(text), [['x,y', '', 'x'], [1, 1], []], text);
  });

  it('counts the items that no site covers, and tells of what it cannot use', () => {
    assert.deepEqual(tableOf('site,item,minutes\na,x,3\nq,y,4', 'item,people\nz,7\nx,2'), [
      ['x', '', ''],
      [2, 1, 7],
      ['unused-columns', 'unmatched-rows', 'missing-row', 'uncovered-items'],
    ]);
  });

  it('is refused with the cause', () => {
    assert.match(tableOf('pipe,scenario\na,x'), /names links, and not vertices/);
    assert.match(tableOf('site,x,y\na,1,0'), /a row for each pair/);
    assert.match(tableOf('site,item\nq,x'), /names any of the vertices/);
    assert.match(tableOf('a,x', 'item,weight\nx,1\nx,2'), /line 3.*already/);
    assert.match(tableOf('a,x', 'item,weight\nx,-1'), /line 2.*not a number from 0/);
    assert.match(tableOf('a,x', undefined, { watch: 'vertices' }), /cannot go with 'watch'/);
  });
});

describe('the lines of a .graph file', () => {
  const TEXT =
    'place = vertices\ndirection = upstream\nmaxLoad = 2.5\nper = zone\natMost = 1\npartial = true\na -> b\nc -> b\n';

  it('state kinds and terms, which an option beats and a conversion keeps', () => {
    const reading = read(TEXT, {});
    assert.deepEqual(reading.terms, {
      direction: 'upstream',
      maxLoad: 2.5,
      per: 'zone',
      atMost: 1,
      partial: true,
    });
    assert.ok(reading.graph.vertexSites && !read(TEXT, { place: 'edges' }).graph.vertexSites);
    const again = read(writeGraph(reading, 'graph').text, {});
    assert.deepEqual([again.terms, again.stated], [reading.terms, { place: 'vertices' }]);
    assert.match(firstError(read('watch = nodes\na b', {})).message, /one of edges, vertices/);
  });

  it('make an answer stale when an edge is turned, but only if it has a direction', () => {
    const digests = (terms) =>
      new Set(['a b', 'b a', 'a b\nb a'].map((text) => digestUnder(read(text, {}), terms))).size;
    assert.deepEqual([digests({}), digests({ direction: 'upstream' })], [1, 3]);
  });
});
