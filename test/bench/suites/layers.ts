// Reading line layers of 50,000 and 500,000 lines, with `maxed check`.
import { rmSync, statSync, writeFileSync } from 'node:fs';
import { csv, geoJson, shapefile, wktRows } from '../../support/layer-files';
import { selectCases, type Suite } from '../suite';
import { fixed, printProgress, printTable, printTargets, type Target } from '../support/markdown';
import { measureMaxed, medianRun } from '../support/measure';
import { outputPath } from '../support/paths';

const COUNTS = [50_000, 500_000];
const MOST_MEGABYTES = 1536;

/** A grid of pipes in degrees, each with a bend and a utility's usual attributes. One in 50 stops short of its manhole. */
function pipes(count: number, hasNames: boolean) {
  const side = Math.ceil(Math.sqrt(count / 2));
  const at = (v: number) =>
    [8 + (v % (side + 1)) * 0.0011, 50 + Math.floor(v / (side + 1)) * 0.0007].map((degrees) =>
      Number(degrees.toFixed(8)),
    );
  return Array.from({ length: count }, (_, pipe) => {
    const u = (pipe >> 1) + Math.floor((pipe >> 1) / side);
    const v = u + (pipe % 2 === 0 ? 1 : side + 1);
    const [a, b] = [at(u), at(v)];
    const bend = [0, 1].map((axis) => Number(((a[axis] + b[axis]) / 2 + 0.00003).toFixed(8)));
    return {
      path: [a, bend, pipe % 50 === 0 ? [Number((b[0] - 0.000004).toFixed(8)), b[1]] : b],
      OBJECTID: pipe + 1,
      FACILITYID: `SG${pipe}`,
      ...(hasNames && { FROMMH: `MH${u}`, TOMH: `MH${v}` }),
      DIAMETER: 150 + 50 * (pipe % 7),
      MATERIAL: ['PVC', 'VIT', 'CONC'][pipe % 3],
      UPELEV: 50.5 + (u % 97),
      DOWNELEV: 50.5 + (v % 97),
      YEAR: 1950 + (pipe % 70),
    };
  });
}

/** Spokes whose inner ends all lie within a metre of each other. */
function crowd(count: number) {
  const side = Math.ceil(Math.sqrt(count));
  return Array.from({ length: count }, (_, at) => ({
    path: [
      [(at % side) / side, Math.floor(at / side) / side],
      [Math.cos((2 * Math.PI * at) / count), Math.sin((2 * Math.PI * at) / count)].map((share) =>
        Math.round(share * count),
      ),
    ],
  }));
}

const CASES = [
  { name: 'GeoJSON, named ends', files: (count) => ({ geojson: geoJson(pipes(count, true)) }) },
  { name: 'GeoJSON, by position', files: (count) => ({ geojson: geoJson(pipes(count, false)) }) },
  {
    name: 'GeoJSON, snapped',
    flags: ['--snap', '1'],
    files: (count) => ({ geojson: geoJson(pipes(count, false)) }),
  },
  { name: 'CSV with WKT', files: (count) => ({ csv: csv(wktRows(pipes(count, true))) }) },
  { name: 'Shapefile', files: (count) => shapefile(pipes(count, true)) },
  {
    name: 'A crowd of ends, snapped',
    flags: ['--snap', '2'],
    files: (count) => ({ geojson: geoJson(crowd(count)) }),
  },
];

export const layers: Suite = async (options) => {
  const rows: Record<string, string | number>[] = [];
  const targets: Target[] = [];
  const faults: string[] = [];
  for (const { name, files, flags = [] } of selectCases(CASES, options)) {
    const runs = [];
    for (const count of COUNTS) {
      printProgress(`${name}, ${count}`);
      const paths = Object.entries(files(count)).map(([ending, content]) => {
        writeFileSync(outputPath(`layer.${ending}`), content as string);
        return outputPath(`layer.${ending}`);
      });
      const run = await medianRun(
        () => measureMaxed(['check', paths[0], '--json', ...flags]),
        ({ seconds }) => seconds < 5,
      );
      if (run.failure || JSON.parse(run.stdout).edgeCount !== count)
        faults.push(`${name} was misread at ${count} lines. ${run.failure ?? ''}`);
      runs.push({ ...run, bytes: paths.reduce((sum, file) => sum + statSync(file).size, 0) });
      for (const file of paths) rmSync(file);
    }
    const [small, large] = runs;
    const growth = large.seconds / small.seconds;
    rows.push({
      Layer: name,
      '50,000: s': fixed(small.seconds, 1),
      '500,000: s': fixed(large.seconds, 1),
      'File MB': fixed(large.bytes / 2 ** 20, 0),
      'Peak MB': fixed(large.megabytes, 0),
    });
    targets.push(
      { target: `${name}: growth in time at most 12`, measured: fixed(growth, 1), isMet: growth <= 12 },
      {
        target: `${name}: at most 1.5 GB`,
        measured: fixed(large.megabytes, 0),
        isMet: large.megabytes <= MOST_MEGABYTES,
      },
    );
  }
  printTable(rows);
  printTargets(targets);
  return faults;
};
