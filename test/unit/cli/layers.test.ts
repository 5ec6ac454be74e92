import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as api from '../../../dist/api.js';
import { temporaryFolder } from '../../../scripts/setup/cleanup.mjs';
import { geoPackage, shapefile, workbook } from '../../support/layer-files';

const cli = path.resolve(__dirname, '..', '..', '..', 'dist', 'cli.js');
const PIPES = [10, 20, 40, 80].map((length, at) => ({
  path: [
    [500000 + length, 5e6],
    [500000 + 2 * length, 5e6],
  ],
  ASSET: `G${at + 1}`,
  DIAMETER: 100 * (at + 1),
}));

describe('binary files and tables from the built programs', () => {
  let scratch;
  const at = (name) => path.join(scratch.folder, name);
  const maxed = (...words) =>
    spawnSync(process.execPath, [cli, ...words], { cwd: at('.'), encoding: 'utf8' });
  const json = (...words) => JSON.parse(maxed(...words, '--json').stdout);

  before(async () => {
    scratch = temporaryFolder('maxed-layers');
    mkdirSync(at('work/plans'), { recursive: true });
    for (const [ending, bytes] of Object.entries(shapefile(PIPES, '+proj=utm +zone=32 +datum=WGS84')))
      writeFileSync(at(`work/mains.${ending}`), bytes);
    writeFileSync(at('town.gpkg'), await geoPackage({ mains: PIPES, drains: PIPES.slice(2) }, 32632));
    writeFileSync(
      at('book.xlsx'),
      workbook({
        Notes: [['By', 'us']],
        Meters: [
          ['No', 'Pipe'],
          [1, 'G2'],
        ],
      }),
    );
    writeFileSync(at('work/breaks.csv'), 'pipe,breaks\nG1,9\nG4,2\n');
  });
  after(() => scratch.remove());

  it('asks for a layer, and takes a list from a sheet', () => {
    assert.match(maxed('check', 'town.gpkg').stderr, /several layers.*--layer mains or --layer drains/);
    assert.match(maxed('evaluate', 'work/mains.shp', '--edges', 'book.xlsx').stderr, /several sheets/);
    assert.equal(
      json('evaluate', 'town.gpkg', '--layer', 'mains', '--edges', 'book.xlsx', '--sheet', 'Meters').value,
      70,
    );
  });

  it('saves tables and filters in a plan that can move, and tells when a table has changed', () => {
    const asked = [
      '--data',
      'work/breaks.csv',
      '--weight',
      'breaks',
      '--default',
      '0',
      '--sites',
      'DIAMETER > 100',
      '-k',
      '1',
    ];
    const { value, edges } = json(
      'solve',
      'work/mains.shp',
      ...asked,
      '--save-plan',
      'work/plans/a.maxed.json',
    );
    assert.deepEqual([value, edges[0].ids], [9, ['G2']]);
    renameSync(at('work'), at('moved'));
    const { options, digests } = JSON.parse(readFileSync(at('moved/plans/a.maxed.json'), 'utf8'));
    assert.deepEqual([options.data, '../mains.dbf' in digests], [['../breaks.csv'], true]);
    assert.deepEqual(
      [
        maxed('solve', '--plan', 'moved/plans/a.maxed.json').stderr,
        api.readPlan(at('moved/plans/a.maxed.json')).totalWeight,
      ],
      ['', 11],
    );
    appendFileSync(at('moved/breaks.csv'), 'G3,30\n');
    const { stderr, stdout } = maxed('solve', '--plan', 'moved/plans/a.maxed.json', '--json');
    assert.deepEqual([/breaks\.csv has changed/.test(stderr), JSON.parse(stdout).value], [true, 39]);
    renameSync(at('moved'), at('work'));
  });

  it('are read by the API, from a path or from bytes', async () => {
    assert.equal(api.readGraph(readFileSync(at('town.gpkg')), { layer: 'drains' }).totalWeight, 120);
    const graph = api.readFile(at('work/mains.shp'), { only: 'DIAMETER < 400' });
    const { value, notes } = await api.evaluate(graph, { edges: 'x,y\n500012,5000003\n' });
    assert.deepEqual(
      [value, notes],
      [30, ['edges, line 2: This position is matched to the link G1, 3 m away.']],
    );
  });
});
