// Us beside the peer with vertices as sites or items, and with shares, directions, demands and quotas.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { Random } from '../../../src/graph/random';
import { sitesOf } from '../../../src/graph/sites';
import { termsText } from '../../../src/report/wording';
import { sharedPath } from '../../support/shared-data';
import { gapPercent } from '../solving/outcome';
import { type Case, compareAll, lastRun } from '../solving/side-by-side';
import { contradictionTarget, namesOf, speedTargets } from '../solving/targets';
import { selectCases, type Suite } from '../suite';
import { readGraphFile } from '../support/graph-files';
import { printTargets } from '../support/markdown';
import { outputPath } from '../support/paths';

const NET6 = sharedPath('networks', 'epanet', 'Net6.inp');
const BWSN = sharedPath('networks', 'epanet', 'BWSN_Network_2.inp');
const PEGASE = sharedPath('networks', 'matpower', 'case1354pegase.m');
const TOWN = sharedPath('streets', 'grid-town.csv');

const JUNCTIONS = { place: 'vertices', watch: 'vertices' };
const BY_DEMAND = { ...JUNCTIONS, weight: 'demand' };

/** A table that puts the vertices into ten zones, in the file's order. */
function zonesOf(file: string) {
  const { graph, vertexName } = readGraphFile(file);
  const rows = Array.from(
    { length: graph.vertexCount },
    (_, v) => `${vertexName(v)},z${Math.floor((10 * v) / graph.vertexCount)}`,
  );
  const table = outputPath(`${path.basename(file)}-zones.csv`);
  writeFileSync(table, ['node,district', ...rows].join('\n'));
  return { vertexData: [table] };
}

/** Seeded incidents, each of which is seen along a walk of 40 steps with the links. */
function incidentsOf(file: string) {
  const { graph, vertexName } = readGraphFile(file, { place: 'vertices' });
  const onward = Array.from(sitesOf(graph).constraint, (): number[] => []);
  graph.source.forEach((u, e) => [onward[u].push(graph.target[e]), onward[graph.target[e]].push(u)]);
  const [random, rows] = [new Random(1), ['site,item']];
  for (let incident = 0; incident < 2000; incident++)
    for (
      let step = 0, v = random.below(graph.vertexCount);
      step < 40;
      step++, v = onward[v][random.below(onward[v].length)]
    )
      rows.push(`${vertexName(v)},spill${incident}`);
  writeFileSync(outputPath('incidents.csv'), rows.join('\n'));
  return { place: 'vertices', covers: outputPath('incidents.csv') };
}

const cases = () =>
  (
    [
      [NET6, BY_DEMAND, { k: 100, within: 2000 }],
      [NET6, { place: 'vertices' }, { k: 200, radius: 3 }],
      [NET6, {}, { k: 100, within: 1000, partial: true }],
      [NET6, BY_DEMAND, { k: 100, direction: 'upstream', maxLoad: 500 }],
      [NET6, BY_DEMAND, { k: 100, within: 2000, times: 2 }],
      [
        NET6,
        { ...BY_DEMAND, ...zonesOf(NET6) },
        { k: 100, within: 2000, per: 'district', atLeast: 8, atMost: 12 },
      ],
      [NET6, incidentsOf(NET6), { k: 100 }],
      [BWSN, BY_DEMAND, { k: 300, within: 2000 }],
      [BWSN, { watch: 'vertices', weight: 'demand' }, { k: 500, radius: 4 }],
      [BWSN, { place: 'vertices' }, { k: 200, within: 1000, partial: true }],
      [BWSN, BY_DEMAND, { k: 200, direction: 'downstream', within: 5000, maxLoad: 100 }],
      [BWSN, { ...BY_DEMAND, ...zonesOf(BWSN) }, { k: 200, within: 1500, per: 'district', atLeast: 15 }],
      [PEGASE, JUNCTIONS, { k: 250 }],
      [PEGASE, { ...JUNCTIONS, weight: 'Pd' }, { k: 60, radius: 2 }],
      [PEGASE, { ...JUNCTIONS, weight: 'Pd' }, { k: 200, times: 2 }],
      [PEGASE, { ...JUNCTIONS, ...zonesOf(PEGASE) }, { k: 200, per: 'district', atMost: 20 }],
      [TOWN, JUNCTIONS, { k: 250 }],
      [TOWN, { place: 'vertices' }, { k: 600 }],
      [TOWN, { place: 'vertices', length: 'length' }, { k: 100, within: 250, partial: true }],
      [TOWN, JUNCTIONS, { k: 200, radius: 2, times: 2 }],
    ] as const
  ).map(([file, options, terms]) => {
    const kinds = ['place', 'watch', 'covers']
      .filter((name) => name in options)
      .map((name) => (name === 'covers' ? name : `${name} vertices`));
    return {
      name: [`${path.basename(file)} ${termsText(terms)}`, ...kinds].join(', '),
      file,
      options,
      ...terms,
    } as Case;
  });

export const terms: Suite = async (options) => {
  const all = await compareAll(
    selectCases(cases(), options),
    { ours: options.limits ?? [10], peer: 10 },
    options,
  );
  const wider = options.peerOnly
    ? []
    : all.filter((each) => each.peer && gapPercent(lastRun(each)) > gapPercent(each.peer));
  if (!options.peerOnly)
    printTargets([
      contradictionTarget(all),
      { target: "No gap is wider than the peer's", measured: namesOf(wider), isMet: wider.length === 0 },
      ...speedTargets(all, 5),
    ]);
  return all.flatMap(({ faults }) => faults);
};
