import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { lengthIn } from '../../../src/formats/core/geometry';
import { crsOf, spaceNamed } from '../../../src/formats/core/spaces';
import { edgeFinderOf } from '../../../src/formats/edge-names';
import { shapeIn } from '../../../src/formats/layers/shapes';
import { readGraph } from '../../../src/formats/read-graph';
import { firstError } from '../../../src/formats/reading';
import { totalWeight } from '../../../src/graph/domination';
import { mapLines } from '../../../src/report/solution-map';
import { csv, geoJson, wktRows } from '../../support/layer-files';
import { SEED } from '../../support/seed';
import { describeWithSharedData, sharedPath } from '../../support/shared-data';
import { read } from './support';

/** `0 0, 3 0` as a feature. */
const line = (points, properties = {}) => ({
  path: points.split(',').map((point) => point.trim().split(' ').map(Number)),
  ...properties,
});
const layer = (...features) => geoJson(features, 25832);
const codesOf = (text, options?) =>
  readGraph(text, options)
    .problems.filter(({ severity }) => severity !== 'notice')
    .map(({ code }) => code);
const choiceOf = (text, code) =>
  readGraph(text).problems.find((problem) => problem.code === code).choices[0].options;

describe('lines without names', () => {
  it('are cut where they share a position', () => {
    assert.deepEqual(read(layer(line('0 0, 3 0, 7 0'), line('3 0, 3 5'))).edges, [
      '(0,0)-(3,0):3',
      '(3,0)-(7,0):4',
      '(3,0)-(3,5):5',
    ]);
  });

  it("share out a cut line's length, but no other figure that is named for a unit of length", () => {
    const weightsAs = (weight) => [
      ...readGraph(layer(line('0 0, 3 0, 4 0', { [weight]: 8 }), line('3 0, 3 5', { [weight]: 1 })), {
        weight,
      }).graph.weight,
    ];
    for (const title of ['Shape_Leng', 'distance', 'km', 'metres', 'upper_length'])
      assert.deepEqual(weightsAs(title), [6, 2, 1], title);
    for (const title of ['diameter_meters', 'width_metres', 'leaks_per_km', 'district', 'lanes'])
      assert.deepEqual(weightsAs(title), [8, 8, 1], title);
  });

  it('count twin pipes that have ids of their own, and an exact repeat once', () => {
    const twins = (a, b) => read(layer(line('0 0, 0 3, 4 3', a), line('0 0, 0 3, 4 3', b))).edges;
    assert.deepEqual(twins({ asset: 'G1' }, { asset: 'G2' }), ['(0,0)-(4,3):14']);
    assert.deepEqual(twins({ street: 'Quay' }, { street: 'Quay' }), ['(0,0)-(4,3):7']);
  });

  it('count two roads of one length that run in opposite directions on different courses', () => {
    assert.deepEqual(read(layer(line('0 0, 0 3, 4 3'), line('4 3, 4 0, 0 0'))).edges, ['(0,0)-(4,3):14']);
  });

  it('add what each direction of a street has of its own', () => {
    assert.deepEqual(
      read(layer(line('0 0, 5 0', { cars: 30 }), line('5 0, 0 0', { cars: 12 })), { weight: 'cars' }).edges,
      ['(0,0)-(5,0):42'],
    );
  });
});

describe('named ends', () => {
  const chain = (...names) =>
    layer(
      ...names.slice(1).map((to, at) => line(`${50 * at} 0, ${50 * at + 50} 0`, { from: names[at], to })),
    );

  it('are not believed at both ends of an open line', () => {
    assert.deepEqual(read(chain('a', 'b', 'b')).edges, ['a-b:50', 'b-(100,0):50']);
  });

  it('are a doubt where one lies apart, which either choice settles', () => {
    const text = chain('a', 'b', 'c', 'd', 'e', 'b');
    assert.deepEqual([codesOf(text), read(text).vertices], [['ends-apart'], 6]);
    assert.deepEqual([codesOf(text, { ends: 'both' }), read(text, { ends: 'names' }).vertices], [[], 5]);
  });

  it('may be blank on a bend of another line, which is then cut', () => {
    const text = layer(
      line('0 0, 40 0, 90 0', { from: 'a', to: 'b' }),
      line('40 30, 40 0', { from: 'c', to: null }),
    );
    assert.deepEqual(read(text).edges, ['a-(40,0):40', '(40,0)-b:50', 'c-(40,0):30']);
  });

  it('are found by their values, and a list that names positions still holds', () => {
    const reading = readGraph(
      chain('a', 'b', 'c', 'd', 'e').replaceAll('"from"', '"oben"').replaceAll('"to"', '"unten"'),
    );
    assert.match(reading.sentence, /ends 'oben' and 'unten'/);
    assert.deepEqual(edgeFinderOf(reading).named('(50,0) -- (100,0)'), { sites: [1] });
  });

  it('pair the two directions that a traffic model draws side by side', () => {
    const road = (from, to, y, id) =>
      line(`${100 * from} ${y}, ${100 * to} ${y}`, {
        link_id: id,
        from_node_id: from,
        to_node_id: to,
        dir_flag: 1,
      });
    assert.deepEqual(
      read(layer(road(1, 2, 1, 1), road(2, 1, -1, 2), road(2, 3, 1, 3), road(3, 2, -1, 4))).edges,
      ['1-2:100', '2-3:100'],
    );
  });

  it("leave a table's own weights and constraints as they are", () => {
    const rows = wktRows([
      line('0 0, 500 0', { source: 'a', target: 'b', capacity: 7, constraint: 'required' }),
    ]);
    const { graph } = readGraph(csv(rows));
    assert.deepEqual([...graph.weight, ...graph.constraint], [7, 1]);
  });
});

describe('snapping', () => {
  it('is offered for lines that just miss', () => {
    const text = layer(line('0 0, 100 0'), line('101 0, 200 0'));
    assert.deepEqual([read(text).vertices, read(text, choiceOf(text, 'separate-parts')).vertices], [4, 3]);
  });

  it('is offered for a loose end of a network that holds together otherwise', () => {
    const text = layer(line('0 0, 100 0'), line('100 0, 100 100'), line('100 100, 0 0.2'));
    assert.deepEqual([read(text).vertices, read(text, choiceOf(text, 'end-on-line')).vertices], [4, 3]);
  });

  it('joins an end to the middle of a street, in both of its directions', () => {
    const text = layer(line('0 0, 100 0'), line('100 0, 0 0'), line('30 50, 30 0'));
    assert.deepEqual(read(text, choiceOf(text, 'end-on-line')).edges, [
      '(0,0)-(30,0):30',
      '(30,0)-(100,0):70',
      '(30,50)-(30,0):50',
    ]);
  });

  it('never loses a link or any length, and keeps the places of the links apart', () => {
    const point = fc.tuple(fc.nat(40), fc.nat(40));
    const path = fc.uniqueArray(point, { minLength: 2, maxLength: 4, selector: String });
    fc.assert(
      fc.property(
        fc.array(path, { minLength: 1, maxLength: 12 }),
        fc.integer({ min: 1, max: 30 }),
        (paths, snap) => {
          const text = layer(...paths.map((points, id) => ({ id, path: points })));
          const [before, after] = [0, snap].map((distance) =>
            readGraph(text, { snap: distance, duplicates: 'all' }),
          );
          assert.ok(Math.abs(totalWeight(after.graph) - totalWeight(before.graph)) < 1e-4);
          assert.ok(after.entries.count >= before.entries.count);
          assert.ok(
            after.entries.start.every((start, entry) => entry === 0 || start >= after.entries.end[entry - 1]),
          );
        },
      ),
      { seed: SEED, numRuns: 300 },
    );
  });

  it('ties a whole crowd of ends together', () => {
    const spokes = Array.from({ length: 300 }, (_, at) =>
      line(
        `${(at % 20) / 40} ${Math.floor(at / 20) / 40}, ${9000 * Math.cos(at / 48)} ${9000 * Math.sin(at / 48)}`,
      ),
    );
    assert.equal(read(layer(...spokes), { snap: 1 }).vertices, 301);
  });
});

describe('coordinate systems', () => {
  it('are known by their codes, also those that look geographic', () => {
    const kindOf = (name) => spaceNamed(name).unit ?? spaceNamed(name).isGeographic;
    const names = [
      'EPSG:4647',
      'epsg:4093',
      'urn:ogc:def:crs:EPSG:6.6:2263',
      'http://www.opengis.net/def/crs/EPSG/0/4258',
      '102100',
      'nonsense',
    ];
    assert.deepEqual(names.map(kindOf), ['m', 'm', 'ft', true, 'm', undefined]);
  });

  it('are refused as an option if they are not known', () => {
    assert.deepEqual(codesOf(layer(line('0 0, 500 0')), { crs: 'EPSG:1234' }), ['unknown-crs']);
  });

  it('do not let degrees pass for a plane in silence', () => {
    assert.deepEqual(codesOf(layer(line('8 50, 8.1 50')).replace('EPSG::25832', 'Local')), ['planar']);
  });

  it('may be given for a table, whose lengths are then true on the ground', () => {
    const text = csv(wktRows([line('1113194.9 8399737.9, 1115194.9 8399737.9')]));
    assert.deepEqual(
      [codesOf(text), Math.round(readGraph(text, { crs: 'EPSG:3857' }).graph.weight[0])],
      [['planar'], 999],
    );
  });

  it('are stated by every export, which reads back as it was', () => {
    for (const text of [
      'a b 5\na @ 10 20\nb @ 13 24',
      geoJson([line('8.5 50, 8.51 50')]),
      layer(line('0 0, 300 400')),
    ]) {
      const reading = readGraph(text);
      const exported = [...mapLines(reading, [], {})].join('\n');
      assert.deepEqual(JSON.parse(exported).crs, crsOf(reading.space));
      assert.deepEqual([codesOf(exported), read(exported).edges], [[], read(text).edges]);
    }
    assert.match(JSON.stringify(crsOf({})), /LOCAL_CS/);
  });
});

describe('a stated length or weight', () => {
  it('is taken, or else mentioned', () => {
    const of = (a, b) => readGraph(layer(line('0 0, 100 0', a), line('100 0, 100 50', b)));
    const outcome = (reading) => [
      totalWeight(reading.graph),
      ...reading.problems.map(({ severity }) => severity),
    ];
    assert.deepEqual(outcome(of({ length: 100 }, { length: 50 })), [150, 'notice']);
    assert.deepEqual(outcome(of({ length: 130 }, { length: 20 })), [150, 'warning']);
    assert.deepEqual(outcome(of({ weight: 4 }, { weight: 5 })), [9, 'notice']);
    assert.deepEqual(outcome(of({ weight: 3 }, { weight: 3 })), [150, 'warning']);
  });
});

describe("a cell's geometry", () => {
  const pathsOf = (text) => shapeIn(text)?.courses.map(({ path }) => path);

  it('may be well-known text of any dimension, binary or GeoJSON', () => {
    const hex = `0102000020E610000002000000${Buffer.from(Float64Array.of(1, 2, 3, 4).buffer).toString('hex')}`;
    for (const text of [
      'LINESTRING M (1 2 9, 3 4 9)',
      'multilinestring((1 2,3 4))',
      hex,
      "{'type': 'LineString', 'coordinates': [[1, 2], [3, 4]]}",
    ])
      assert.deepEqual(
        pathsOf(text),
        [
          [
            [1, 2],
            [3, 4],
          ],
        ],
        text,
      );
    assert.deepEqual(['LINESTRING (1 2, 3', 'LINESTRING (1 2, x)'].map(pathsOf), [undefined, undefined]);
  });

  it('follows an arc', () => {
    const [path, ...others] = pathsOf('COMPOUNDCURVE ((-20 0, -10 0), CIRCULARSTRING (-10 0, 0 10, 10 0))');
    assert.ok(others.length === 0 && Math.abs(lengthIn({}, path) - 10 - 10 * Math.PI) < 0.01);
  });

  it('may stand in apostrophes, as may the cells beside it', () => {
    const text =
      'bus0,bus1,length,tags,geometry\nA,B,5,\'"a"=>"1", "b"=>"2"\',\'LINESTRING(8 50,8.01 50)\'\n';
    assert.deepEqual([codesOf(text), read(text).edges], [[], ['A-B:5']]);
  });
});

describeWithSharedData('real sewer layers', () => {
  for (const name of readdirSync(sharedPath('networks', 'sewers')))
    it(`${name} has all of its length, also after every choice that is offered`, () => {
      const text = readFileSync(sharedPath('networks', 'sewers', name), 'utf8');
      const paths = JSON.parse(text).features.flatMap(({ geometry: { type, coordinates } }) =>
        type === 'LineString' ? [coordinates] : coordinates,
      );
      const length = paths.reduce((sum, path) => sum + lengthIn({ isGeographic: true }, path), 0);
      // A choice of another weight, or of one link for a pair, asks for another total.
      const choices = (options) =>
        readGraph(text, options)
          .problems.flatMap(({ severity, choices = [] }) => (severity === 'notice' ? [] : choices))
          .filter((choice) => !choice.options.weight);
      const first = choices({}).map(({ options }) => options);
      for (const options of [
        {},
        ...first,
        ...first.flatMap((one) => choices(one).map(({ options }) => ({ ...one, ...options }))),
      ]) {
        const reading = readGraph(text, options);
        assert.equal(firstError(reading), undefined);
        assert.ok(Math.abs(totalWeight(reading.graph) - length) < 0.01, JSON.stringify(options));
      }
    });
});
