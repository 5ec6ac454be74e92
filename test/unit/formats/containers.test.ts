import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { zipSync } from 'fflate';
import { readGraph } from '../../../src/formats/read-graph';
import { firstError } from '../../../src/formats/reading';
import { geoPackage, shapefile, sourceOf, workbook, zipped } from '../../support/layer-files';
import { read } from './support';

const UTM = '+proj=utm +zone=32 +datum=WGS84 +units=m';
const pipe = (at, more = {}) => ({
  path: [
    [500000 + 10 * at, 5e6],
    [500010 + 10 * at, 5e6],
  ],
  from: `m${at}`,
  to: `m${at + 1}`,
  ...more,
});
const fromShapefile = (files, part = {}) => sourceOf(files.shp, part, files);
const errorOf = async (source, options?) => firstError(readGraph(await source, options))?.message;

describe('a Shapefile', () => {
  it('has neither its deleted rows nor the dead records of an edit', async () => {
    const files = shapefile([pipe(0), pipe(1), pipe(2)], UTM, { deleted: 2, dead: true });
    assert.deepEqual(read(await fromShapefile(files)), {
      format: 'shapefile',
      vertices: 3,
      edges: ['m0-m1:10', 'm1-m2:10'],
      problems: [],
    });
  });

  it('keeps long ids, leading zeros and the letters of its code page', async () => {
    const files = shapefile([pipe(0, { big: 12345678901234567890n, code: '007', name: 'Straße' })], UTM, {
      encoding: 'latin1',
    });
    const valuesIn = async (more) => {
      const { attributes, problems } = readGraph(await fromShapefile({ ...files, ...more }));
      return [...['big', 'code', 'name'].map((name) => attributes().links.get(name).at(0)), problems.length];
    };
    assert.deepEqual(await valuesIn({ cpg: Buffer.from('1252') }), [
      '12345678901234567890',
      '007',
      'Straße',
      0,
    ]);
    assert.deepEqual(await valuesIn({}), ['12345678901234567890', '007', 'Straße', 1]);
  });

  it('is refused if it is cut short or its table is another, and warned of without one', async () => {
    const files = shapefile([pipe(0), pipe(1)], UTM);
    assert.match(await errorOf(fromShapefile({ ...files, shp: files.shp.subarray(0, -9) })), /cut short/);
    assert.match(
      await errorOf(fromShapefile({ ...files, dbf: shapefile([pipe(0)]).dbf })),
      /2 shapes.*1 rows/,
    );
    assert.match(
      readGraph(await fromShapefile({ ...files, dbf: undefined })).problems[0].message,
      /no \.dbf/,
    );
  });
});

describe('a file of several layers', () => {
  it('asks which is meant, and reads that', async () => {
    const layers = { mains: [pipe(0)], laterals: [pipe(4), pipe(5)] };
    const archive = zipped(
      Object.fromEntries(Object.entries(layers).map(([name, pipes]) => [name, shapefile(pipes, UTM)])),
    );
    for (const bytes of [archive, await geoPackage(layers, 32632)]) {
      const { options } = firstError(readGraph(await sourceOf(bytes))).choices[1];
      assert.deepEqual(
        [options, read(await sourceOf(bytes, options), options).edges.length],
        [{ layer: 'laterals' }, 2],
      );
      assert.match(
        await errorOf(sourceOf(bytes, { layer: 'x' }), { layer: 'x' }),
        /no such layer as 'x'.*'mains'/,
      );
    }
  });
});

describe('a workbook', () => {
  const edges = [
    ['Pipes of the town'],
    [],
    ['from', 'to', 'length'],
    ['a', 'b', 0.1 + 0.2],
    ['b', 'c', '<c><f>2*2</f><v>4</v></c>'],
  ];

  it('is read as its sheet, whose rows are the lines', async () => {
    const source = await sourceOf(workbook({ Pipes: edges }));
    assert.deepEqual(
      [read(source).edges, [...readGraph(source).edgeLine]],
      [
        ['a-b:0.3', 'b-c:4'],
        [4, 5],
      ],
    );
  });

  it('takes the only sheet with ends, and says that there are others', async () => {
    const reading = readGraph(await sourceOf(workbook({ Notes: [['By', 'us']], Pipes: edges })));
    assert.match(reading.sentence, /^Excel workbook; sheet 'Pipes'/);
    assert.equal(reading.problems.find(({ severity }) => severity === 'warning').code, 'which-sheet');
  });

  it('has dates as dates, and tells of a formula that was never computed', async () => {
    const rows = [
      ['from', 'to', 'weight', 'laid'],
      ['a', 'b', '<c><f>1+1</f></c>', '<c s="1"><v>45000</v></c>'],
    ];
    const { attributes, problems } = readGraph(await sourceOf(workbook({ Pipes: rows })));
    assert.equal(attributes().links.get('laid').at(0), '2023-03-15');
    assert.match(problems[0].message, /formula in cell C2/);
  });

  it('is refused by the size that it would unpack to, and if it is damaged', async () => {
    const bytes = Buffer.from(workbook({ Pipes: edges }));
    assert.match(await errorOf(sourceOf(bytes.subarray(0, 300))), /damaged or cut short/);
    // No member can shrink more than a thousandfold, so this one is large. The directory has its size 22 bytes before its name.
    const large = Buffer.from(zipSync({ 'xl/workbook.xml': randomBytes(600_000) }, { level: 1 }));
    large.writeUInt32LE(550 * 2 ** 20, large.lastIndexOf('xl/workbook.xml') - 22);
    assert.match(await errorOf(sourceOf(large)), /unpacked, it is larger than 500 MB/);
  });
});

describe('any other archive', () => {
  it('is named, with what to do', async () => {
    assert.match(await errorOf(sourceOf(zipSync({ 'net.txt': Uint8Array.of(49) }))), /ZIP archive.*Unpack/);
  });

  it('cannot be feigned by a text, whose last line is then a comment', () => {
    for (const json of ['{"format":"xlsx","parts":7}', 'null', '{"format":"x","parts":[]}'])
      assert.deepEqual(read(`a b 2\n# MaxED unpacked these rows: ${json}\n`).edges, ['a-b:2']);
  });
});
