import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import * as api from '../../../dist/api.js';
import { temporaryFolder } from '../../../scripts/setup/cleanup.mjs';
import { describeWithSharedData, sharedPath } from '../../support/shared-data';

const root = path.resolve(__dirname, '..', '..', '..');
const VERTICES = { place: 'vertices', watch: 'vertices' } as const;
const SAMPLERS =
  'brookfield.inp --place vertices --watch vertices --weight dwf --direction upstream --max-load 6';

describe('vertices and terms from the built programs', () => {
  let scratch;
  const maxed = (words) =>
    spawnSync(process.execPath, [path.join(root, 'dist', 'cli.js'), ...words.split(' ')], {
      cwd: scratch.folder,
      encoding: 'utf8',
    });
  const json = (words) => JSON.parse(maxed(`${words} --json`).stdout);
  const example = (name, options?) => api.readFile(path.join(root, 'examples', name), options);
  before(() => {
    scratch = temporaryFolder('maxed-sites');
    cpSync(path.join(root, 'examples'), scratch.folder, { recursive: true });
  });
  after(() => scratch.remove());

  it('evaluates each export, and a saved plan, to the value that it solved to', () => {
    for (const file of ['out.csv', 'out.json', 'out.geojson']) {
      const { value, edges, vertices } = json(
        `solve ${SAMPLERS} -k 2 --export ${file} --save-plan p.maxed.json`,
      );
      assert.deepEqual([value, edges, vertices.length], [10.1, [], 2]);
      assert.equal(json(`evaluate ${SAMPLERS} --edges ${file}`).value, value);
      assert.match(
        maxed(`evaluate brookfield.inp --edges ${file}`).stderr,
        /names vertices, but the sites are edges/,
      );
    }
    assert.match(
      readFileSync(path.join(scratch.folder, 'out.csv'), 'utf8'),
      /^vertex,label,x,y,type,elevation,area,dwf\nM8,,150,210,junction/,
    );
    assert.equal(json('evaluate --plan p.maxed.json').value, 10.1);
    assert.match(
      maxed('solve --plan p.maxed.json --watch edges').stderr,
      /plan's 'weight' speaks of another kind/,
    );
  });

  it('gives the length in range beside the edges that count whole', () => {
    const [whole, partial] = ['', ' --partial'].map((flag) =>
      json(`evaluate riverside.inp --site P10 --within 50${flag}`),
    );
    assert.deepEqual([whole.lengthInRange, partial.value, whole.value > 190], [100, 100, true]);
    assert.match(
      maxed('solve riverside.inp -k 1 --within 50').stdout,
      /Edges count whole.*in range is 100 of/,
    );
  });

  it('refuses by name what has no meaning, and says why a question has no solution', async () => {
    const grid = example('valley.m', VERTICES);
    for (const [ask, options, cause] of [
      [api.solve, { k: 2, partial: true }, /'partial'.*needs 'within'/],
      [api.solve, { k: 2, partial: true, within: 1 }, /'partial'.*watched vertices/],
      [api.solve, { k: 2, 'max-load': 1 }, /spelled maxLoad/],
      [api.solve, { k: 2, atLeast: 1 }, /'atLeast'.*'per'/],
      [api.solve, { k: 2, per: 'town', atMost: 1 }, /no attribute 'town'.*'area'/],
      [api.solve, { k: 2, algorithm: 'treewidth' }, /treewidth cannot take 'place'/],
      [api.solve, { k: 3, per: 'area', atLeast: 2 }, /each 'area' \('1', '2'\) takes 4 vertices, but k is 3/],
      [api.solve, { k: 99, per: 'area', atLeast: 9 }, /'area' is '1': 8 vertices may be chosen/],
      [api.solve, { k: 2, per: 'area', atMost: 1, require: [9, 10] }, /'area' is '2': 2 are required/],
      [api.solve, { k: 2, maxLoad: 3, require: [4] }, /vertex 4 is required, but it reaches 5/],
      [api.cover, { times: 3 }, /vertex '14' cannot be dominated 3 times: only 2 vertices/],
      [api.cover, { per: 'area', atMost: 1 }, /No cover has at most 1 for each 'area'.*misses the vertex/],
    ] as const)
      await assert.rejects(ask(grid, options as never), cause);
  });

  it('proves the published dominating sets of the grids', async () => {
    const sizes = [];
    for (let n = 1; n <= 8; n++) {
      const cells = Array.from({ length: n * n }, (_, v) => v);
      const lines = cells.flatMap((v) => [
        `v${v}`,
        ...((v + 1) % n ? [`v${v} -- v${v + 1}`] : []),
        ...(v + n < n * n ? [`v${v} -- v${v + n}`] : []),
      ]);
      const { size, optimal } = await api.cover(
        api.readGraph(lines.join('\n'), { format: 'graph' }),
        VERTICES,
      );
      sizes.push(optimal && size);
    }
    // OEIS A104519
    assert.deepEqual(sizes, [1, 2, 3, 4, 7, 10, 12, 16]);
  });
});

describeWithSharedData('phasor units', () => {
  it('are as few as the literature has', async () => {
    const fewest = async (buses, options) => {
      const { size, optimal } = await api.cover(
        api.readFile(sharedPath('networks', 'matpower', `pglib_opf_case${buses}_ieee.m`)),
        { ...VERTICES, ...options },
      );
      return optimal && size;
    };
    assert.deepEqual(
      [
        await fewest(14, {}),
        await fewest(118, {}),
        await fewest(14, { times: 2 }),
        await fewest(14, { place: 'edges' }),
      ],
      [4, 32, 9, 7],
    );
  });
});
