import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { readGraph } from '../../../src/formats/read-graph';
import { Random } from '../../../src/graph/random';
import { SEED } from '../../support/seed';
import { describeWithSharedData, sharedPath } from '../../support/shared-data';
import { read } from './support';

const CLEAN = ['a-b:1.5', 'b-c:2'];
const errorsOf = (text, options?) =>
  readGraph(text, options).problems.filter(({ severity }) => severity === 'error');

describe('CSV and TSV', () => {
  const sameTable = {
    plain: 'source,target,weight\na,b,1.5\nb,c,2\n',
    "Gephi's columns": 'Source,Target,Type,Id,Label,Weight\na,b,Directed,0,,1.5\nb,c,Directed,1,,2',
    'columns in another order': 'WEIGHT,To,From\r1.5,b,a\r2,c,b\r',
    "R's row names, and a separator after each row": 'from\tto\tweight\t\n1\ta\tb\t1.5\t\n2\tb\tc\t2\t\n',
    "pandas' index": ',source,target,cost\n0,a,b,1.5\n1,b,c,2\n',
    tabs: 'source\ttarget\tweight\r\na\tb\t1.5\r\nb\tc\t2\r\n',
    'tabs and unknown titles': 'Stadt\tNachbar\tkm\na\tb\t1,5\nb\tc\t2\n',
    'decimal commas': 'source;target;weight\na;b;1,5\nb;c;2\n',
    'decimal commas without a header': 'a;b;1,5\nb;c;2,0\n',
    'quotes throughout': '"source","target","weight"\n"a","b","1,5"\n"b","c","2"\n',
    'a sep= line': 'sep=|\na|b|1.5\nb|c|2\n',
    'a title': 'Water mains\n\nsource,target,weight\na,b,1.5\nb,c,2\n',
    'a title with a comma': 'Water mains, 2024,\nStadt,Nachbar,km\na,b,1.5\nb,c,2\n',
    'empty rows and columns': ',,,,\n,source,target,weight,\n,a,b,1.5,\n,,,,\n\n,b,c,2,\n',
    'a column of words': 'source,target,cost,country\na,b,1.5,BE\nb,c,2,NL\n',
    'no header': 'a,b,1.5\nb,c,2',
    spaces: '\ufeffsource , target , weight\n a\u00a0, "b" ,\u00a01.5\nb ,c, 2 \n',
    comments: '# made today, by hand\n# source,target,weight\na,b,1.5\n# c,d,9\nb,c,2\n',
    'a repeated header': 'source,target,weight\na,b,1.5\nsource,target,weight\nb,c,2\n',
  };
  for (const [title, text] of Object.entries(sameTable)) {
    it(`reads ${title}`, () => {
      const { format, edges, vertices } = read(text);
      assert.deepEqual({ format, edges, vertices }, { format: 'csv', edges: CLEAN, vertices: 3 });
      assert.deepEqual(errorsOf(text), []);
    });
  }

  it('leaves other formats alone', () => {
    for (const text of [
      'a b 1\nb c 2\n',
      '1\t2\n2\t3\n',
      'a\tb\nb\tc\t2\nc\td\t3\n',
      'v1\tv2\nv2\tv3\n',
      '# Source\tTarget\n1\t2\n',
      '# a, b\na b\n',
      'a b 1,5\nb c 2,5\n',
      '(0,0) (0,1)\n(0,1) (1,1)\n',
      'a -- b # one, two\nb -- c # three, four\n',
      '"Smith, J" -- "Doe, J"\n',
      'a "Doe, J" 3\n',
      "a b {'weight': 3, 'c': 1}\n",
      'graph {\na -- b [x=1, y=2];\n}',
      '[["a","b"],\n["b","c"]]',
      '{"source": 1, "target": 2}',
      '',
    ]) {
      assert.notEqual(read(text).format, 'csv', text);
    }
  });

  it('takes tabs without a header only where names have spaces', () => {
    assert.deepEqual(read('New York\tBoston\t3\n').edges, ['New York-Boston:3']);
    assert.deepEqual(read('(0, 0)\t(0, 1)\n').edges, ['(0, 0)-(0, 1):1']);
    for (const text of ['a b\t3\n', 'a\tb 3\n', 'a --\tb\t3\n', 'a\tb\t3\n'])
      assert.deepEqual(read(text).edges, ['a-b:3']);
  });

  it('doubts a missing weight or first column without a header', () => {
    assert.deepEqual(read('a,b,\nb,c,2\n').problems, ['1 warning missing-weight']);
    assert.deepEqual(read(',b,1\n,c,2\n').problems, ['1 error unclear-columns']);
  });

  it('tells a header from an edge', () => {
    assert.deepEqual(read('V1,V2\nx,y\n').edges, ['x-y:1']);
    assert.deepEqual(read('v1,v2\nv3,v4\n').edges, ['v1-v2:1', 'v3-v4:1']);
    assert.deepEqual(read('u,v\nv,w\n').edges, ['u-v:1', 'v-w:1']);
    assert.deepEqual(read('source,target,5\nsource,a,3\n').edges, ['source-target:5', 'source-a:3']);
    assert.deepEqual(read('#x,#y\n#y,k\n').edges, ['#x-#y:1', '#y-k:1']);
    const text = 'Person,Friend\nAnn,Bo\nBo,Cy\n';
    const [doubt] = readGraph(text).problems;
    assert.equal(doubt.code, 'unclear-header');
    assert.deepEqual(read(text, doubt.choices[0].options).edges, ['Ann-Bo:1', 'Bo-Cy:1']);
  });

  it('keeps the places of edges and vertices across quoted line breaks', () => {
    const text = 'id,source,target\r\n1,"x\r\n""y""",007\r\n2,007,7\r\n';
    const { entries, edgeLine, vertexAt, vertexName } = readGraph(text);
    assert.deepEqual([...edgeLine], [2, 4]);
    assert.equal(text.slice(entries.start[1], entries.end[1]), '2,007,7');
    const nameAt = (offset) => vertexAt(offset) && vertexName(vertexAt(offset).vertex);
    const offsets = [text.indexOf('y'), text.indexOf('007'), text.length - 3, text.indexOf('2,'), 4];
    assert.deepEqual(offsets.map(nameAt), ['x\n"y"', '007', '7', undefined, undefined]);
  });

  it('reads thousands separators by the decimal mark that the column shows', () => {
    const weights = (...cells) => [
      ...readGraph(`from;to;weight\n${cells.map((cell, i) => `a;${i};${cell}`).join('\n')}`).graph.weight,
    ];
    assert.deepEqual(weights('1,234', '2.5', "1'000", '12,34,567'), [1234, 2.5, 1000, 1234567]);
    assert.deepEqual(weights('1.234', '1,234', '1\u00a0234,5', '1,5e3'), [1234, 1.234, 1234.5, 1500]);
    assert.deepEqual(read('a,b,1.234\n').edges, ['a-b:1.234']);
  });

  const questions = [
    ['from,to,weight\na,b,"1,234"\n', /decimal comma/, ['a-b:1234', 'a-b:1.234']],
    ['from;to;weight\na;b;1.234\n', /decimal comma/, ['a-b:1.234', 'a-b:1234']],
    ['from,to,km,cost\na,b,3,4\n', /weight.*'km', 'cost'/, ['a-b:3', 'a-b:4', 'a-b:1']],
    ['from,to,year\na,b,1999\n', /weight.*'year'/, ['a-b:1', 'a-b:1999']],
    ['7,a,b,4\n', /4 columns/, ['a-b:4', 'a-b:1', '7-a:4', '7-a:1', 'b-4:7', 'b-4:1']],
  ] as const;
  for (const [text, message, outcomes] of questions) {
    it(`asks about ${JSON.stringify(text)}, and each choice settles it`, () => {
      const [error, ...others] = errorsOf(text);
      assert.deepEqual(others, []);
      assert.match(error.message, message);
      assert.deepEqual(
        error.choices.flatMap(({ options }) => read(text, options).edges),
        outcomes,
      );
      assert.deepEqual(
        error.choices.flatMap(({ options }) => errorsOf(text, options)),
        [],
      );
    });
  }

  it('takes columns by number or by title', () => {
    const text = 'Road,Here,There,Lanes,Length (km)\nA1,a,b,2,1.5\nA2,b,c,4,2\n';
    for (const options of [{ columns: '2,3,5' }, { columns: 'here, THERE', weight: 'length' }]) {
      assert.deepEqual(read(text, options).edges, CLEAN);
    }
    for (const columns of ['2', '2,2', '2,9', 'Here,Nowhere'])
      assert.equal(errorsOf(text, { columns })[0].code, 'bad-columns');
  });

  it('reports a bad row on its line, and reads on', () => {
    const rows = ['a,b,1,5', '"a,b,1', 'a,,1', 'a,c,-1', 'a,d,2.5', 'a,e,"2,5"', 'a,f,', 'k = 2'];
    const text = `source,target,weight\n${rows.join('\n')}`;
    assert.deepEqual(read(text).problems, [
      '2 error extra-field',
      '3 error unclosed-quote',
      '4 error missing-vertex',
      '5 error bad-weight',
      '7 error mixed-decimals',
      '8 warning missing-weight',
    ]);
    assert.equal(readGraph(text).terms.k, 2);
  });

  it('refuses a list of vertices', () => {
    assert.equal(errorsOf('Id,Label\n1,a\n2,b\n')[0].code, 'unclear-columns');
  });

  it('never throws on mutated tables, and finds each vertex where it says', () => {
    const random = new Random(SEED);
    const samples = Object.values(sameTable);
    const marks = [...'",;\t\n\r#\' 1.k=é'];
    for (let round = 0; round < 3000; round++) {
      let text = samples[random.below(samples.length)];
      for (let edits = 1 + random.below(6); edits > 0; edits--) {
        const at = random.below(text.length);
        text = text.slice(0, at) + marks[random.below(marks.length)] + text.slice(at + random.below(4));
      }
      readGraph(text);
      const { graph, vertexAt } = readGraph(text, { format: 'csv', columns: round % 4 ? undefined : '2,1' });
      for (let offset = 0; offset < text.length; offset++) {
        const mention = vertexAt(offset);
        assert.ok(!mention || (mention.vertex >= 0 && mention.vertex < graph.vertexCount), text);
      }
    }
  });
});

describeWithSharedData('published tables', () => {
  it('reads a table whose separator is #, and mentions the length that it states', () => {
    const text = readFileSync(sharedPath('formats', 'csv', 'Belgium_highvoltage_links.csv'), 'utf8');
    assert.match(readGraph(text).problems[0].message, /measured length.*length_m/);
    const { vertices, edges } = read(text, { weight: 'length_m' });
    assert.deepEqual([vertices, edges.length, errorsOf(text, { weight: 'length_m' })], [94, 112, []]);
  });

  it('reads quoted names under V1 and V2', () => {
    const { vertices, edges } = read(readFileSync(sharedPath('formats', 'csv', 'forrest_gump.csv'), 'utf8'));
    assert.deepEqual([vertices, edges.length], [94, 271]);
  });
});
