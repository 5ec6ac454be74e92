import assert from 'node:assert/strict';
import { readGraph } from '../../../src/formats/read-graph';
import { writeGraph, WRITERS } from '../../../src/formats/writers';
import { csvCell } from '../../../src/formats/writers/csv';
import { Random } from '../../../src/graph/random';
import { graphFromRows } from '../../support/made-graphs';
import { SEED } from '../../support/seed';
import { read } from './support';

const NAMES = [
  ...['__proto__', 'constructor', 'k', 'required', '007', '7', '1', '2', '-5', '1.5', 'source', 'target'],
  ...[
    'node',
    'Graph',
    'p',
    'c',
    'a b',
    ' a',
    'a ',
    'a,b',
    'a;b',
    'say "hi"',
    '"',
    "it's",
    'a--b',
    '--',
    '->',
  ],
  ...['#', '# x', '%', '//', '/*', '<', '<b>&amp;', ']]>', '{', 'a\\b', 'a\\\\', 'a\tb', 'a\u00a0b', 'k = 2'],
  ...['=A1', "'=A1", "'", '+1', '@', 'a:b', 'Zürich', '東京', 'שלום', '😀', 'two\nlines'],
];
const WEIGHTS = [1, 0, 2.5, 0.1 + 0.2, 1e-7, 1e21, 1234, 1.234];

/** What each format keeps, beside the edges. */
const KEEPS = {
  graph: ['names', 'weights', 'isolated', 'constraints', 'positions', 'budget'],
  metis: ['weights', 'isolated'],
  pace: ['isolated'],
  csv: ['names', 'weights', 'constraints'],
  graphml: ['names', 'weights', 'isolated', 'constraints', 'positions'],
  dot: ['names', 'weights', 'isolated', 'constraints', 'positions'],
};

function randomReading(random: Random, format: string) {
  const keeps = (feature) => KEEPS[format].includes(feature);
  const count = random.below(8);
  const pool = keeps('names')
    ? NAMES.filter((name) => format !== 'graph' || !name.includes('\n'))
    : Array.from({ length: count }, (_, v) => String(v + 1));
  const names = Array.from({ length: count }, () => pool.splice(random.below(pool.length), 1)[0]);
  const weights = format === 'metis' ? [1, 2, 1234] : WEIGHTS;
  const isWeighted = keeps('weights') && random.below(4) > 0;
  const rows = [];
  for (let v = 1; v < count; v++) {
    for (let u = 0; u < v; u++) {
      if (random.below(3) > 0 && (keeps('isolated') || u > 0)) continue;
      rows.push([
        u,
        v,
        isWeighted ? weights[random.below(weights.length)] : 1,
        keeps('constraints') ? random.below(3) : 0,
      ]);
    }
  }
  const placed = keeps('positions') ? names.map((_, v) => v).filter(() => random.below(2)) : [];
  return {
    graph: graphFromRows(count === 1 && !keeps('isolated') ? 0 : count, rows),
    vertexName: (vertex) => names[vertex],
    positions: new Map(placed.map((v) => [v, [random.fraction() - 0.5, 1e-9 * random.below(3)] as const])),
    terms: keeps('budget') && random.below(2) ? { k: random.below(5) } : {},
  };
}

function contentOf({ graph, vertexName, positions, terms }) {
  const sorted = (length, item) => Array.from({ length }, (_, i) => JSON.stringify(item(i))).sort();
  const endsOf = (e) => [vertexName(graph.source[e]), vertexName(graph.target[e])].sort();
  return {
    terms,
    vertices: sorted(graph.vertexCount, (v) => [vertexName(v), positions.get(v)]),
    edges: sorted(graph.edgeCount, (e) => [endsOf(e), graph.weight[e], graph.constraint[e]]),
  };
}

describe('writers', () => {
  for (const { name } of WRITERS) {
    it(`writes ${name} that is recognised and reads back as the same graph`, () => {
      const random = new Random(SEED);
      for (let round = 0; round < 400; round++) {
        const original = randomReading(random, name);
        const { text, losses } = writeGraph(original, name);
        const copy = readGraph(text);
        const problems = copy.problems.filter(({ code }) => code !== 'no-edges' || copy.graph.edgeCount > 0);
        assert.deepEqual([copy.format, problems, losses], [name, [], []], text);
        assert.deepEqual(contentOf(copy), contentOf(original), text);
      }
    });

    it(`keeps apart the names that ${name} cannot spell`, () => {
      const names = ['a\nb', 'a b', 'a\r\nb', 'a\\', 'a\\\\', 'a\\"', '\x01', '\x02', '\ud800', '', '_'];
      const graph = graphFromRows(
        names.length,
        names.slice(1).map((_, v) => [v, v + 1]),
      );
      const { text, losses } = writeGraph(
        { graph, vertexName: (v) => names[v], positions: new Map(), terms: {} },
        name,
      );
      const copy = read(text);
      assert.deepEqual([copy.vertices, copy.edges.length, copy.problems], [11, 10, []], text);
      assert.match(losses.join(), /cannot hold (some )?names/);
    });
  }

  it('says what each format cannot hold', () => {
    const reading = readGraph('k = 2\na b 2.5 required\nb c 0\nd @ 1 2\n');
    const expected = {
      graph: [],
      metis: [/names/, /multiplied by 10\./, /of 0: 1 is written as 1/, /required/, /positions/, /k = 2/],
      pace: [/names/, /weights other than 1: 2 are/, /required/, /positions/, /k = 2/],
      csv: [/without edges: 1 is/, /positions/, /k = 2/],
      graphml: [/k = 2/],
      dot: [/k = 2/],
    };
    for (const [name, patterns] of Object.entries(expected)) {
      const { losses } = writeGraph(reading, name);
      assert.equal(losses.length, patterns.length, name);
      patterns.forEach((pattern, i) => assert.match(losses[i], pattern));
    }
  });

  it('gives METIS whole weights whose total fits 32 bits', () => {
    const converted = (a, b) => writeGraph(readGraph(`# format: graph\n1 2 ${a}\n2 3 ${b}`), 'metis');
    assert.deepEqual(read(converted(0.07, 1.1).text).edges, ['1-2:7', '2-3:110']);
    assert.deepEqual(read(converted(1 / 3, 1).text).edges, ['1-2:33333333', '2-3:100000000']);
    assert.match(converted(1 / 3, 1).losses[0], /and rounded/);
    assert.deepEqual(read(converted(1e300, 5e-324).text).edges, ['1-2:1000000000', '2-3:1']);
  });

  it('keeps formulas as text in a cell', () => {
    const cells = ['=A1', '+x', '-2+3', '@x', ' =A1', '\tx', "'=A1", '=a,"b"', '-5', 'a=b'].map(csvCell);
    assert.deepEqual(cells, [
      "'=A1",
      "'+x",
      "'-2+3",
      "'@x",
      "' =A1",
      `"'\tx"`,
      "''=A1",
      `"'=a,""b"""`,
      '-5',
      'a=b',
    ]);
  });
});
