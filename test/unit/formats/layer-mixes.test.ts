import assert from 'node:assert/strict';
import fc from 'fast-check';
import proj4 from 'proj4';
import { readGraph } from '../../../src/formats/read-graph';
import { firstError } from '../../../src/formats/reading';
import { totalWeight } from '../../../src/graph/domination';
import {
  csv,
  esriJson,
  geoJson,
  geoPackage,
  shapefile,
  sourceOf,
  wktRows,
  workbook,
  zipped,
} from '../../support/layer-files';
import { SEED } from '../../support/seed';

const SYSTEMS = {
  4326: {
    prj: 'GEOGCS["WGS 84",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]',
    metres: 1,
  },
  3857: { prj: '+proj=merc +a=6378137 +b=6378137 +units=m', metres: 1 },
  32618: { prj: '+proj=utm +zone=18 +datum=WGS84 +units=m', metres: 1 },
  2263: {
    prj: '+proj=lcc +lat_0=40.1666666666667 +lon_0=-74 +lat_1=41.0333333333333 +lat_2=40.6666666666667 +x_0=300000 +ellps=GRS80 +units=us-ft',
    metres: 0.3048,
  },
};

const CONTAINERS = {
  geojson: (features, code) => geoJson(features, code),
  esri: (features, code) => esriJson(features, code),
  csv: (features, code) => csv(wktRows(features, code)),
  xlsx: (features, code) => sourceOf(workbook({ Lines: wktRows(features, code) })),
  shp: (features, code) => {
    const files = shapefile(features, SYSTEMS[code].prj);
    return sourceOf(files.shp, {}, files);
  },
  zip: (features, code) => sourceOf(zipped({ 'data/lines': shapefile(features, SYSTEMS[code].prj) })),
  gpkg: async (features, code) => sourceOf(await geoPackage({ lines: features }, code)),
};

const END_TITLES = [
  undefined,
  ['from', 'to'],
  ['u', 'v'],
  ['FROMMH', 'TOMH'],
  ['UpNode', 'DownNode'],
  ['AMONT', 'AVAL'],
];

/** Each looks like a pair of ends by its titles or its values. `at` numbers the link. */
const DECOYS = {
  levels: ({ u, v }) => ({ STARTELEV: 50.5 + (u % 3), ENDELEV: 50.5 + (v % 3) }),
  streets: ({ u, v }) => ({ FromStreet: `Street ${u % SIDE}`, ToStreet: `Street ${v % SIDE}` }),
  houses: (_, at) => ({ from_no: 20 * at + 1, to_no: 20 * at + 19 }),
  years: (_, at) => ({ START_YEAR: 1990 + (at % 2), END_YEAR: 1991 + (at % 2) }),
};

/** The vertices of a small grid in New York, about 100 m apart. */
const SIDE = 4;
const degreesOf = (v) => [-73.95 + 0.0012 * (v % SIDE), 40.75 + 0.0009 * Math.floor(v / SIDE)];
const PAIRS = Array.from({ length: SIDE * SIDE }, (_, v) => [
  ...(v % SIDE < SIDE - 1 ? [[v, v + 1]] : []),
  ...(v + SIDE < SIDE * SIDE ? [[v, v + SIDE]] : []),
]).flat();

function metresAlong(path) {
  const scale = Math.cos((40.75 * Math.PI) / 180);
  return path
    .slice(1)
    .reduce((sum, [x, y], at) => sum + 111_195 * Math.hypot((x - path[at][0]) * scale, y - path[at][1]), 0);
}

const link = fc.record({
  isBent: fc.boolean(),
  isTurned: fc.boolean(),
  isDrawnBackwards: fc.nat(5),
  blank: fc.nat(9),
  isTwoWay: fc.boolean(),
});
const mix = fc.record({
  pairs: fc.shuffledSubarray(PAIRS, { minLength: 4 }),
  links: fc.array(link, { minLength: PAIRS.length, maxLength: PAIRS.length }),
  container: fc.constantFrom(...Object.keys(CONTAINERS)),
  code: fc.constantFrom(...Object.keys(SYSTEMS)),
  titles: fc.constantFrom(...END_TITLES),
  gap: fc.constantFrom(null, '9999', 'UNKNOWN'),
  decoys: fc.subarray(Object.keys(DECOYS)),
  twoWay: fc.constantFrom('none', 'some', 'all'),
  id: fc.constantFrom(undefined, 'OBJECTID', 'Kennung'),
});

function layerOf({ pairs, links, code, titles, gap, decoys, twoWay, id }) {
  const project = (position) => proj4('WGS84', SYSTEMS[code].prj, position);
  let metres = 0;
  const features = pairs.flatMap((pair, at) => {
    const { isBent, isTurned, isDrawnBackwards, blank, isTwoWay } = links[at];
    const [u, v] = isTurned ? pair.toReversed() : pair;
    const [a, b] = [degreesOf(u), degreesOf(v)];
    const path = isBent ? [a, [(a[0] + b[0]) / 2 + 0.0001, (a[1] + b[1]) / 2 + 0.0001], b] : [a, b];
    metres += metresAlong(path);
    const feature = (from, to, course) => ({
      path: (titles && isDrawnBackwards === 0 && twoWay === 'none' ? course.toReversed() : course).map(
        project,
      ),
      ...Object.assign({}, ...decoys.map((name) => DECOYS[name]({ u: from, v: to }, at))),
      ...(titles && { [titles[0]]: `N${from}`, [titles[1]]: blank === 0 ? gap : `N${to}` }),
    });
    const hasWayBack = twoWay === 'all' || (twoWay === 'some' && isTwoWay);
    return [feature(u, v, path), ...(hasWayBack ? [feature(v, u, path.toReversed())] : [])];
  });
  const numbered = features.map((feature, at) => ({
    ...(id && { [id]: id === 'OBJECTID' ? at + 1 : `K${at}` }),
    ...feature,
  }));
  return { features: numbered, metres };
}

describe('one network as a layer', () => {
  it('is that network in every mix of container, projection, ends, decoys and ways back, or else a doubt that settles it', () =>
    fc.assert(
      fc.asyncProperty(mix, async (mixed) => {
        const { pairs, container, code } = mixed;
        const { features, metres } = layerOf(mixed);
        const source = await CONTAINERS[container](features, Number(code));
        const doubt = readGraph(source).problems.find(({ code }) => code === 'two-way');
        const reading = readGraph(source, doubt?.choices[0].options);
        assert.equal(firstError(reading), undefined);

        const { graph, positions } = reading;
        const gridVertex = (vertex) => {
          const [x, y] = proj4(SYSTEMS[code].prj, 'WGS84', [...positions.get(vertex)]);
          return Math.round((x + 73.95) / 0.0012) + SIDE * Math.round((y - 40.75) / 0.0009);
        };
        const edges = Array.from(graph.source, (u, edge) =>
          [u, graph.target[edge]].map(gridVertex).sort((a, b) => a - b),
        );
        assert.deepEqual(edges.sort(), pairs.toSorted(), reading.sentence);
        assert.equal(graph.vertexCount, new Set(pairs.flat()).size, reading.sentence);
        assert.ok(
          Math.abs((totalWeight(graph) * SYSTEMS[code].metres) / metres - 1) < 0.005,
          reading.sentence,
        );
      }),
      { seed: SEED, numRuns: 200 },
    ));
});
