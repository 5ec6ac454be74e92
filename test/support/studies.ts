// Small random studies with every term, as the files that a user would give, and their values by the definitions alone.
import fc from 'fast-check';
import { readGraph } from '../../src/formats/read-graph';

const sometimes = (arbitrary, odds = 3) =>
  fc
    .option(arbitrary, { nil: undefined, freq: 2 })
    .chain((value) => fc.nat(odds - 2).map((pick) => (pick === 0 ? value : undefined)));
const figures = fc.record({
  weight: fc.nat(9),
  price: fc.nat(6),
  zone: fc.constantFrom('n', 'n', 's', 's', ''),
  state: fc.constantFrom(...Array(10).fill('free'), 'forbidden', 'required'),
  covers: fc.uniqueArray(fc.nat(5), { maxLength: 4 }),
});
const reaches = fc.oneof(
  fc.constant({}),
  fc.record({ radius: fc.integer({ min: 1, max: 3 }) }),
  fc.record({ within: fc.nat(6) }),
  fc.record({ within: fc.nat(6), partial: fc.constant(true) }),
);
const quotas = fc.oneof(
  { weight: 4, arbitrary: fc.constant({}) },
  fc.record({ per: fc.constant('zone'), atLeast: fc.integer({ min: 1, max: 2 }) }),
  fc.record({ per: fc.constant('zone'), atMost: fc.nat(2) }),
  fc.record({ per: fc.constant('zone'), atLeast: fc.constant(1), atMost: fc.integer({ min: 1, max: 2 }) }),
);

export const studies = fc
  .record({
    pairs: fc.uniqueArray(
      fc.tuple(fc.nat(7), fc.nat(7)).filter(([u, v]) => u !== v),
      {
        minLength: 2,
        maxLength: 9,
        size: 'max',
        selector: ([u, v]) => 8 * Math.min(u, v) + Math.max(u, v),
      },
    ),
    ofEdges: fc.array(fc.tuple(figures, fc.nat(4), fc.nat(4)), { minLength: 9, maxLength: 9 }),
    ofVertices: fc.array(figures, { minLength: 8, maxLength: 8 }),
    place: fc.constantFrom('edges', 'vertices'),
    watch: fc.constantFrom('edges', 'edges', 'vertices', 'vertices', 'table'),
    hasCosts: fc.boolean(),
    reach: reaches,
    direction: sometimes(fc.constantFrom('upstream', 'downstream'), 2),
    times: sometimes(fc.integer({ min: 2, max: 3 }), 2),
    maxLoad: sometimes(fc.nat(25)),
    quota: quotas,
    matching: sometimes(fc.constant(true), 2),
  })
  .map(
    ({ pairs, ofEdges, ofVertices, place, watch, hasCosts, reach, direction, quota, matching, ...rest }) => {
      const edges = pairs.map(([u, v], e) => ({
        u,
        v,
        name: `P${e}`,
        ...ofEdges[e][0],
        length: ofEdges[e][1],
        isTwoWay: ofEdges[e][2] === 0,
        isListedBackward: ofEdges[e][2] === 1,
      }));
      const vertices = [...new Set(pairs.flat())].map((v) => ({ v, name: `v${v}`, ...ofVertices[v] }));
      const all = {
        ...(watch !== 'table' && { ...reach, direction }),
        ...rest,
        ...quota,
        ...(place === 'edges' && !('atLeast' in quota) && { matching }),
        ...(watch !== 'edges' && { partial: undefined }),
      };
      const terms = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
      const sites = place === 'edges' ? edges : vertices;
      sites[0].covers = [0, ...sites[0].covers.filter(Boolean)];
      return { edges, vertices, sites, place, watch, hasCosts, terms };
    },
  );

export function readingOf({ edges, vertices, sites, place, watch, hasCosts }) {
  const rows = edges.flatMap(({ u, v, name, weight, length, price, zone, isTwoWay, isListedBackward }, e) => {
    const row = (a, b, oneWay) => `v${a},v${b},${name},${weight},${length},${price},${zone},${oneWay}`;
    if (isTwoWay) return e % 2 ? row(u, v, 'no') : [row(u, v, 'yes'), row(v, u, 'yes')];
    return isListedBackward ? row(v, u, '-1') : row(u, v, 'yes');
  });
  const tables = {
    nodes: [
      'node,worth,price,zone',
      ...vertices.map(({ name, weight, price, zone }) => [name, weight, price, zone].join()),
    ],
    covers: [
      'site,item',
      ...sites.flatMap(({ name, covers }) => covers.map((item) => `${name},spill${item}`)),
    ],
    items: ['item,weight', ...[0, 1, 2, 3, 4, 5].map((item) => `spill${item},${item + 1}`)],
  };
  const named = (state) => sites.filter((site) => site.state === state).map(({ name }) => name);
  return readGraph(
    {
      text: ['source,target,id,weight,length,price,zone,oneway', ...rows].join('\n'),
      readBeside: (name) => ({ text: tables[name].join('\n') }),
    },
    {
      place,
      length: 'length',
      vertexData: ['nodes'],
      ...(hasCosts && { cost: 'price' }),
      ...{
        edges: { weight: 'weight' },
        vertices: { watch, weight: 'worth' },
        table: { covers: 'covers', items: 'items' },
      }[watch],
      require: named('required'),
      forbid: named('forbidden'),
    },
  );
}

/** Each item, or with `partial` each half unit of an edge, with its weight and the sites that reach it. */
function itemsOf({
  edges,
  vertices,
  sites,
  place,
  watch,
  terms: { within, direction, partial, radius = direction ? 99 : 1 },
}) {
  if (watch === 'table')
    return [0, 1, 2, 3, 4, 5].map((item) => ({
      weight: item + 1,
      sites: sites.filter(({ covers }) => covers.includes(item)),
    }));
  /** The ways along an edge that a reach may take. */
  const ways = ({ u, v, isTwoWay }) =>
    [
      [u, v],
      [v, u],
    ].filter((_, back) => isTwoWay || !direction || (direction === 'upstream') === (back === 1));
  const far = Array.from({ length: 8 }, (_, a) =>
    Array.from({ length: 8 }, (_, b) => (a === b ? 0 : Infinity)),
  );
  for (const edge of edges)
    for (const [a, b] of ways(edge)) far[a][b] = within === undefined ? 1 : edge.length;
  for (const by of far.keys())
    for (const a of far.keys())
      for (const b of far.keys()) far[a][b] = Math.min(far[a][b], far[a][by] + far[by][b]);
  const half = within === undefined ? 0.5 : 0;
  const to = (site, v) =>
    place === 'vertices'
      ? far[site.v][v]
      : Math.min(...ways(site).map(([, end]) => (partial ? site.length / 2 : half) + far[end][v]));
  const limit = within ?? radius;
  if (watch === 'vertices')
    return vertices.map(({ v, weight }) => ({ weight, sites: sites.filter((site) => to(site, v) <= limit) }));
  return edges.flatMap((edge) => {
    const cells = partial && edge.length > 0 ? 2 * edge.length : 1;
    return Array.from({ length: cells }, (_, cell) => {
      const along = (from) =>
        cells === 1 ? half : from === edge.u ? (cell + 0.5) / 2 : edge.length - (cell + 0.5) / 2;
      const isNear = (site) =>
        ways(edge).some(([from]) => {
          const ahead = along(from) - edge.length / 2;
          return (
            to(site, from) + along(from) <= limit ||
            (site === edge && (cells === 1 || (ahead > 0 && ahead <= limit)))
          );
        });
      return { weight: edge.weight / cells, sites: sites.filter(isNear) };
    });
  });
}

/** Every set of sites, with its figures and whether it keeps to the constraints, the load and the quotas. */
export function placementsOf(study) {
  const { sites, hasCosts, terms } = study;
  const { times = 1, maxLoad = Infinity, per, atLeast = 0, atMost = Infinity, matching } = terms;
  const items = itemsOf(study);
  const weightOf = (some) => Number(some.reduce((sum, { weight }) => sum + weight, 0).toFixed(9));
  const mayStand = (site) =>
    site.state !== 'forbidden' && weightOf(items.filter((item) => item.sites.includes(site))) <= maxLoad;
  const zones = per ? [...new Set(sites.map(({ zone }) => zone))].filter(Boolean) : [];
  const sets = sites.reduce((all, site) => all.concat(all.map((set) => [...set, site])), [[]]);
  const allowed = sites.filter(mayStand);
  return {
    total: weightOf(items),
    all: sets.map((set) => {
      const dominated = items.filter(
        (item) => item.sites.filter((site) => set.includes(site)).length >= times,
      );
      const counts = zones.map((zone) => set.filter((site) => site.zone === zone).length);
      return {
        names: set.map(({ name }) => name).sort(),
        cost: hasCosts ? set.reduce((sum, { price }) => sum + price, 0) : set.length,
        value: weightOf(dominated),
        isCover: dominated.length === items.length,
        isAllowed:
          sites.every((site) => (set.includes(site) ? allowed.includes(site) : site.state !== 'required')) &&
          (!matching || new Set(set.flatMap(({ u, v }) => [u, v])).size === 2 * set.length) &&
          counts.every((count) => atLeast <= count && count <= atMost),
      };
    }),
  };
}
