import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { decodeFile } from '../../../src/formats/decode';
import { readGraph } from '../../../src/formats/read-graph';
import { firstError } from '../../../src/formats/reading';
import { read } from './support';

const latin1 = (text) => Buffer.from(text, 'latin1');
const errorOf = (bytes) => firstError(readGraph(decodeFile(bytes)))?.message;

describe('gzip', () => {
  it('is unpacked, and the name inside still counts', () => {
    assert.deepEqual(read(decodeFile(gzipSync('0 1 2\n'), undefined, 'net.adjlist.gz')).edges, [
      '0-1:1',
      '0-2:1',
    ]);
  });

  it('is refused if it is cut short', () => {
    assert.match(errorOf(gzipSync('a b\nb c\n').subarray(0, 15)), /gzip.*cut short/);
  });

  it('is refused if more than the limit comes out', () => {
    const megabyte = gzipSync(Buffer.alloc(2 ** 20, ' '));
    assert.match(errorOf(Buffer.concat(Array(501).fill(megabyte))), /unpacked.*500 MB/);
  });
});

describe('names in other encodings', () => {
  const xml = (encoding) =>
    `<?xml version="1.0" encoding="${encoding}"?><graphml><graph><edge source="\xe9" target="b"/></graph></graphml>`;

  it("follow an XML file's declaration, without a warning", () => {
    const { edges, problems } = read(decodeFile(latin1(xml('windows-1251'))));
    assert.deepEqual([edges, problems], [['й-b:1'], []]);
  });

  it('stay right when an editor saved UTF-8 under the old declaration', () => {
    assert.deepEqual(read(decodeFile(Buffer.from(xml('ISO-8859-1')))).edges, ['é-b:1']);
  });

  it("resolve Pajek's character references", () => {
    assert.deepEqual(read('*Vertices 2\n1 "Z&#252;rich"\n2 "R&D"\n*Edges\n1 2').edges, ['Zürich-R&D:1']);
  });
});

describe('a format that is not read', () => {
  const cases = [
    ['PK\x03\x04\0\0xl/workbook.bin', /Excel.*Save the sheet/],
    ['*Heading\n** Job name\n*Node\n1, 0., 0.\n', /Abaqus/],
    ['BZh91AY&SY', /bzip2/],
    ['\x80\x04\x95\0', /pickle/],
    ['flowchart LR\n a --> b\n', /Mermaid/],
    ['1 Well\n2 Pump\n#\n1 2\n', /TGF/],
    ['# a\nb 2\n# b\nc 3\n', /LGL/],
    ['dl n=3 format=edgelist1\ndata:\n1 2\n', /UCINET/],
    ['<?xml version="1.0"?>\n<svg/>', /SVG/],
    ['<!DOCTYPE html>\n<html><body>a b</body></html>', /web page.*raw file/],
  ];
  for (const [content, message] of cases)
    it(`is named as ${message}`, () => assert.match(errorOf(latin1(content)), message));

  it('is not taken for an edge list if nothing claims it', () => {
    const prose = 'It was the best of all the networks that we had.\nNobody knew quite why.\n'.repeat(3);
    assert.deepEqual(read(prose).problems, ['1 error no-format']);
  });
});

describe('a file longer than the sample that is judged', () => {
  const N = 12000;
  const each = (write, separator = '\n') =>
    Array.from({ length: N }, (_, v) => write(v + 1, ((v + 1) % N) + 1, ((v + N - 1) % N) + 1)).join(
      separator,
    );
  const cycles = {
    metis: `${N} ${N}\n${each((_, next, last) => `${next} ${last}`)}\n`,
    edgelist: `${N} ${N}\n${each((v, next) => `${v} ${next} 2`)}\n`,
    graph: each((v, next) => `${v} ${next}`),
    csv: `from,to\n${each((v, next) => `${v},${next}`)}`,
    json: `{"links": [${each((v, next) => `{"source": ${v}, "target": ${next}, "note": "]}\\""}`, ',')}], "nodes": [${each((v) => `{"id": ${v}}`, ',')}]}`,
    gml: `graph [\n${each((v) => `node [ id ${v} note "]" ]`)}\n${each((v, next) => `edge [ source ${v} target ${next} ]`)}\n]`,
    graphml: `<graphml><graph>${each((v, next) => `<edge source="${v}" target="${next}"/>`)}</graph></graphml>`,
    dot: `graph {\n${each((v, next) => `${v} -- ${next}`)}\n}`,
  };
  for (const [format, text] of Object.entries(cycles)) {
    it(`is read whole as ${format}`, () => {
      const reading = read(text);
      assert.deepEqual(
        [reading.format, reading.vertices, reading.edges.length, reading.problems],
        [format, N, N, []],
      );
    });
  }

  for (const format of ['metis', 'edgelist', 'json', 'gml', 'graphml', 'dot']) {
    it(`is not read in silence if it is ${format} and cut short`, () => {
      const text = cycles[format];
      for (const share of [0.3, 0.7, 0.95])
        assert.match(read(text.slice(0, share * text.length)).problems.join(), /error|warning/);
    });
  }

  it('has a late fault reported on its line', () => {
    assert.deepEqual(read(`${cycles.csv}\n5,6,7`).problems, [`${N + 2} error extra-field`]);
  });
});
