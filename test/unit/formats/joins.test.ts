import assert from 'node:assert/strict';
import fc from 'fast-check';
import { siteOf } from '../../../src/formats/edge-names';
import { readGraph } from '../../../src/formats/read-graph';
import { firstError } from '../../../src/formats/reading';
import { readEdgeList } from '../../../src/formats/sites/edge-list-file';
import { writeGraph } from '../../../src/formats/writers';
import { mapLines } from '../../../src/report/solution-map';
import { geoJson } from '../../support/layer-files';
import { SEED } from '../../support/seed';
import { read } from './support';

const MODEL =
  '[JUNCTIONS]\na\nb\nc\nd\n[PIPES]\nP1 a b 100 300\nP2 b c 50 150\nP3 c b 50 100\nP4 c d 20 100\n[END]\n';
const TABLE =
  'id,from,to,length,diameter,material,"year laid"\n1,a,b,10,300,PVC,1990\n2,b,c,20,150,CI,1950\n3,c,d,40,100,,2001\n4,d,e,,80,CI,\n';

const withTable = (text, table) => ({
  text,
  readBeside: () => (table === undefined ? undefined : { text: table }),
});
const joined = (text, table, options = {}) =>
  readGraph(withTable(text, table), { data: ['t.csv'], ...options });
const weightsOf = (reading) => firstError(reading)?.message ?? [...reading.graph.weight];

describe('a joined table', () => {
  it('asks what a point between semicolons is, as the table of a layer does', () => {
    const table = 'pipe;price\nP1;4.200\nP2;900\nP3;0\nP4;1.500\n';
    const layer =
      'id;price;WKT\nP1;4.200;LINESTRING (0 0, 9 0)\nP2;900;LINESTRING (9 0, 9 3)\nP4;1.500;LINESTRING (9 3, 0 3)\n';
    const readers = [
      (options, edit = String) => joined(MODEL, edit(table), { weight: 'price', ...options }),
      (options, edit = String) => readGraph(edit(layer), { weight: 'price', crs: 'local', ...options }),
    ];
    for (const read of readers) {
      assert.equal(firstError(read({})).code, 'ambiguous-decimal');
      assert.deepEqual(weightsOf(read({ decimal: 'comma' })), [4200, 900, 1500]);
      assert.deepEqual(weightsOf(read({}, (text) => text.replace('1.500', '1.5'))), [4.2, 900, 1.5]);
    }
  });

  it('gives weights, costs and lengths by the column that has the ids, under a heading', () => {
    const table = 'Breaks since 2010;;;\n\nNo;Asset;breaks;price\n1;P4;1;2,5\n2;P1;7;1\n3;P2;2;9\n4;P3;3;4\n';
    const reading = joined(MODEL, table, { weight: 'breaks', cost: 'price', length: 'breaks' });
    assert.deepEqual(
      [weightsOf(reading), [...reading.graph.cost], [...reading.graph.length]],
      [
        [7, 5, 1],
        [1, 4, 2.5],
        [7, 2, 1],
      ],
    );
    assert.match(reading.sentence, /t\.csv joined by 'Asset'; weight 'breaks' from t\.csv/);
  });

  it("leaves the model's own lengths as they are", () => {
    assert.deepEqual(
      [...joined(MODEL, 'pipe,n\nP1,1\n', { weight: 'n', default: 0 }).graph.length],
      [100, 50, 20],
    );
  });

  it('reports the rows that match nothing, and needs a default only for a column that is used', () => {
    const table = 'pipe,breaks\nP1,4\nP9,1\nP2,\n';
    assert.deepEqual(
      joined(MODEL, table)
        .problems.filter(({ severity }) => severity !== 'notice')
        .map(({ message }) => message),
      ["1 of the 3 rows of t.csv matches none of the links: 'P9' (line 3)."],
    );
    assert.match(
      weightsOf(joined(MODEL, table, { weight: 'breaks' })),
      /no 'breaks' for the link 'P2', nor for 2 more/,
    );
    assert.deepEqual(weightsOf(joined(MODEL, table, { weight: 'breaks', default: '0.5' })), [4, 1, 0.5]);
  });

  it('counts the rows of a history, and asks what to do with their numbers', () => {
    const history = 'pipe,date,cost\nP1,2020-01-05,500\nP4,2021-02-01,80\nP1,2022-03-09,300\n';
    assert.deepEqual(weightsOf(joined(MODEL, history, { weight: 'rows' })), [2, 0, 1]);
    const as = (rows) => weightsOf(joined(MODEL, history, { weight: 'cost', default: 0, rows }));
    assert.match(as(undefined), /several rows for the link 'P1', on lines 2 and 4/);
    assert.deepEqual(
      ['sum', 'mean', 'min', 'max'].map((rows) => as(rows)[0]),
      [800, 400, 300, 500],
    );
  });

  it('is a doubt if two columns have ids, which the key settles', () => {
    const table = 'ID,Pipe ID,n\n1,3,5\n2,1,6\n';
    const { choices } = firstError(joined(TABLE, table, { weight: 'n', default: 0 }));
    assert.deepEqual(
      weightsOf(joined(TABLE, table, { weight: 'n', default: 0, ...choices[0].options })),
      [6, 0, 5, 0],
    );
  });

  it('may name links by their ends, or by any attribute that is an id', () => {
    assert.deepEqual(
      weightsOf(joined('a b\nb c\n', 'from,to,cars\nc,b,9\na,b,4\n', { weight: 'cars' })),
      [4, 9],
    );
    const pipes = [0, 1].map((at) => ({
      OBJECTID: at + 1,
      FACILITYID: `0${at + 7}`,
      path: [
        [at, 0],
        [at + 1, 0],
      ],
    }));
    assert.deepEqual(
      weightsOf(joined(geoJson(pipes, 25832), 'facilityid,n\n8,3\n7,2\n', { weight: 'n' })),
      [2, 3],
    );
  });

  it('names its own line for a bad number, and says if it is missing or names nothing', () => {
    assert.match(
      weightsOf(joined(MODEL, 'pipe,n\nP1,1\nP2,many\n', { weight: 'n', default: 0 })),
      /t\.csv, line 3: The weight 'many'/,
    );
    assert.match(weightsOf(joined(MODEL, undefined)), /no such file/);
    assert.match(
      weightsOf(joined(MODEL, 'pipe,n\nX1,1\n')),
      /No column of t\.csv names any of the links.*'P1'/,
    );
  });

  it('gives vertices their attributes, and positions if they have none', () => {
    const reading = readGraph(
      withTable('1 2\n', 'node_id,x_coord,y_coord,zone\n2,5,6,north\n1,3,4,south\n'),
      { vertexData: ['n.csv'] },
    );
    assert.deepEqual(
      [reading.attributes().vertices.get('zone').at(1), reading.positions.get(0)],
      ['north', [3, 4]],
    );
  });
});

describe('a filter', () => {
  const kept = (only) => {
    const reading = readGraph(TABLE, { unweighted: true, only });
    return (
      firstError(reading)?.message ??
      Array.from(reading.entries.edge, (_, entry) => reading.linkId(entry)).join('')
    );
  };

  for (const [only, ids] of [
    ["diameter >= 150 and material != 'PVC'", '2'],
    ['material in (PVC, CI) AND NOT (diameter < 100 or id = 1)', '2'],
    ['id = 1 or id = 2 and id = 3', '1'],
    ['"year laid" < 2000', '12'],
    ["material = ''", '3'],
    ['material not in (CI)', '13'],
    ['150 <= Diameter', '12'],
    ['length > id && source <> a', '23'],
  ])
    it(`${only} keeps ${ids}`, () => assert.equal(kept(only), ids));

  for (const [only, message] of [
    ['diametre > 1', /no attribute 'diametre'.*'diameter', 'material'/],
    ['year laid > 1', /character 6.*double quotes/],
    ['diameter >', /Expected a value, but it ends/],
    ["material = 'PVC", /never closed/],
    ['process.exit(1)', /Expected a comparison/],
    ['constructor = 1', /no attribute 'constructor'/],
    ['diameter > 999', /No link passes/],
    [`${'('.repeat(5000)}id = 1`, /Nesting/],
  ])
    it(`${only.slice(0, 20)} is refused`, () => assert.match(kept(only), message));

  it('tells of a value that nothing has', () => {
    assert.match(
      readGraph(TABLE, { unweighted: true, only: 'material in (pvc, CI)' }).problems[0].message,
      /'pvc', but some have 'PVC'/,
    );
  });

  it('spares the faults of what it leaves out, and the vertices that only those links had', () => {
    assert.deepEqual(read(TABLE, { weight: 'length', only: 'length > 15' }), {
      format: 'csv',
      vertices: 3,
      edges: ['b-c:20', 'c-d:40'],
      problems: [],
    });
  });

  it('gives the graph of a file that has only those links, in every format', () => {
    const link = fc.record({
      source: fc.nat(4),
      target: fc.nat(4),
      weight: fc.integer({ min: 1, max: 3 }),
      size: fc.nat(3),
    });
    const writers = [
      (links) =>
        `source,target,weight,size\n${links.map((one) => `${Object.values(one).join()}\n`).join('')}`,
      (links) => JSON.stringify({ links }),
      (links) =>
        links
          .map(
            ({ source, target, weight, size }) =>
              `${source} ${target} {'weight': ${weight}, 'size': ${size}}\n`,
          )
          .join(''),
    ];
    fc.assert(
      fc.property(fc.array(link, { minLength: 1 }), fc.constantFrom(...writers), (links, write) => {
        const passing = links.filter(({ size }) => size > 1);
        fc.pre(passing.some(({ source, target }) => source !== target));
        assert.deepEqual(read(write(links), { only: 'size > 1' }).edges, read(write(passing)).edges);
      }),
      { seed: SEED },
    );
  });

  it('of sites forbids the rest, which keeps its weight, and puts a monitor on the twin that passes', () => {
    const reading = readGraph(MODEL, { sites: 'diameter = 100', cost: 'diameter' });
    assert.deepEqual(
      [weightsOf(reading), [...reading.graph.constraint]],
      [
        [100, 100, 20],
        [2, 0, 0],
      ],
    );
    assert.equal(
      reading.linkId(siteOf(readGraph(MODEL, { sites: 'diameter >= 150', cost: 'diameter' }), 1)),
      'P2',
    );
    for (const id of ['P1', 'P2'])
      assert.match(
        weightsOf(readGraph(MODEL, { sites: 'diameter = 100', require: [id] })),
        /filter of sites rules it out/,
      );
  });
});

describe('a table of sites', () => {
  const streets = [0, 1, 2].map((at) => ({
    id: at + 1,
    path: [
      [500000 + 100 * at, 5538630],
      [500100 + 100 * at, 5538630],
    ],
  }));
  const reading = readGraph(geoJson(streets, 32632));
  const list = (text, purpose = 'require') => {
    const { names, problems } = readEdgeList({ text }, reading, { purpose });
    return [
      names.flatMap(({ sites }) => sites),
      problems.map(({ severity, message }) => `${severity}: ${message}`).join('\n'),
    ];
  };

  it("is matched by its coordinates, in degrees or the network's own, with the distances", () => {
    assert.deepEqual(list('id,x,y\n1,500250,5538634\n'), [
      [2],
      'notice: This position is matched to the link 3, 4 m away.',
    ]);
    assert.deepEqual(list('id;lat;lon\n3;50,0;9,002\n')[0], [1]);
    assert.deepEqual(
      list(
        JSON.stringify({
          features: [{ properties: { id: 3 }, geometry: { type: 'Point', coordinates: [9.0005, 50] } }],
        }),
      )[0],
      [0],
    );
    assert.match(list('id,lat,lon\n1,9.002,50\n')[1], /^error.*swapped/);
  });

  it('goes by a column that is titled as the links, whatever stands beside it', () => {
    assert.deepEqual(list('link_id,x,y\n1,500250,5538634\n'), [[0], '']);
  });

  it('takes the rows whose status is meant, and refuses a status that it does not know', () => {
    const text = 'link,status\n1,Existing\n2,planned\n3,forbidden\n';
    assert.deepEqual([list(text)[0], list(text, 'forbid')[0]], [[0], [2]]);
    assert.match(list(text.replace('planned', 'B7'))[1], /^error.*'status' differs/);
  });

  it("does not take the numbers of its own rows for the links' ids", () => {
    for (const text of ['Sensor no,Street\n1,Quay\n2,Hill\n', 'ID,Pipe ID\n1,X7\n2,X9\n'])
      assert.match(list(text)[1], /^error/, text);
  });

  it('is not made of a list of ends that has a slip', () => {
    const numbered = readGraph('id,from,to\n1,1,2\n2,2,3\n3,3,4\n');
    assert.equal(readEdgeList({ text: '1,2\n3,99\n' }, numbered, { purpose: 'edges' }).problems[0].line, 2);
  });
});

describe('attributes', () => {
  const reading = readGraph('id,from,to,length,weight,state,note\n007,a,b,5,9,TX,"=1+1, <b>""x"""\n', {
    weight: 'length',
  });
  const expected = { id: '007', length: '5', original_weight: '9', state: 'TX', note: '=1+1, <b>"x"' };

  for (const format of ['csv', 'graphml', 'dot'])
    it(`survive in ${format}, as text`, () => {
      const { text } = writeGraph(reading, format);
      const again = readGraph(text);
      const values = Object.keys(expected).map((name) => [name, again.attributes().links.get(name).at(0)]);
      assert.deepEqual(
        [Object.fromEntries(values), again.linkId(0), weightsOf(again)],
        [expected, '007', [5]],
      );
      assert.doesNotMatch(text, format === 'csv' ? /,"?=/ : format === 'graphml' ? /<b>/ : /""x/);
    });

  it('are named as lost where a format has no place for them', () => {
    assert.match(writeGraph(reading, 'graph').losses.join(), /attributes of edges: 'id', 'length'/);
  });

  it("stand beside a map's own properties, and replace none", () => {
    const [{ properties }] = JSON.parse([...mapLines(reading, [0], {})].join('')).features;
    assert.deepEqual(properties, {
      id: '007',
      source: 'a',
      target: 'b',
      weight: 5,
      state: 'chosen',
      length: 5,
      original_weight: 9,
      original_state: 'TX',
      note: expected.note,
    });
  });
});
