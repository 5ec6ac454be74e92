import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { eventually } from './eventually';
import { Workbench } from './workbench';

const root = path.resolve(__dirname, '..', '..');
const BY_DEMAND = ['--place', 'vertices', '--watch', 'vertices', '--weight', 'demand'];

describe('sensors at junctions', () => {
  let workbench: Workbench;
  before(async () => {
    const files = { 'town.inp': readFileSync(path.join(root, 'examples', 'riverside.inp'), 'utf8') };
    workbench = await Workbench.shared({ files });
  });

  const part = (selector: string) => workbench.preview.locator(selector);
  const shows = (selector: string, text: string | RegExp) => workbench.previewShows(selector, text);
  const maxed = (...words: string[]) =>
    JSON.parse(
      spawnSync(process.execPath, [path.join(root, 'dist', 'cli.js'), ...words, ...BY_DEMAND, '--json'], {
        cwd: workbench.folder,
        encoding: 'utf8',
      }).stdout,
    );

  it('are placed by demand, forbidden from the map, and exported as points', async () => {
    await workbench.openFile('town.inp');
    await workbench.runCommand('Open Graph Preview to the Side');
    await workbench.previewReady();
    if ((await part('#unfold').getAttribute('aria-expanded')) === 'false') await part('#unfold').click();
    await part('#field-place').selectOption('vertices');
    await shows('#summary', 'sites at vertices');
    await part('#field-watch').selectOption('vertices');
    await part('#field-weight').selectOption('demand');
    await shows('#summary', "by 'demand'");
    await part('#unfold').click();
    await part('#k').click({ clickCount: 3 });
    await workbench.type('3\n');
    await shows('#summary', new RegExp(`^${maxed('solve', 'town.inp', '-k', '3').value} of .* LPS.*optimal`));
    await eventually(async () => assert.match((await workbench.inlineMarks())[0].line, /^J\d+/));

    await part('#tab-edges').click();
    const junction = (await part('#chosen-rows .row bdi').first().textContent()) as string;
    await part('#chosen-rows .row').first().click();
    await shows('#selection-facts', 'chosen');
    await part('#deselect').click();
    // The list has brought the junction to the middle of the map.
    await part('#picture').click({ button: 'right' });
    await shows('#selection-name', junction);
    await part('.menu').getByText('Forbid').click();
    await shows('#summary', /stale.*1 listed vertex forbidden/);
    await part('#solve').click();
    const { value } = maxed('solve', 'town.inp', '-k', '3', '--forbid-site', junction);
    await shows('#summary', new RegExp(`^${value} of .*optimal.*1 listed vertex forbidden`));

    await workbench.runCommand('Export Solution…');
    await workbench.choose('GEOJSON');
    await workbench.quickInput.getByRole('button', { name: 'OK' }).click();
    const evaluation = await eventually(async () =>
      maxed('evaluate', 'town.inp', '--edges', 'town-solution.geojson'),
    );
    const { features } = JSON.parse(
      readFileSync(path.join(workbench.folder, 'town-solution.geojson'), 'utf8'),
    );
    const chosen = features.filter(({ properties }) => properties.state === 'chosen');
    assert.deepEqual(
      [evaluation.value, chosen.map(({ geometry }) => geometry.type)],
      [value, ['Point', 'Point', 'Point']],
    );
    assert.ok(evaluation.vertices.every(({ id }) => id !== junction));
  });

  it('keep their list aside while the sites are pipes', async () => {
    await part('#field-place').selectOption('edges');
    await shows('#summary', /optimal.*by 'demand'\.$/);
    await part('#unfold').click();
    await part('#field-place').selectOption('vertices');
    await shows('#summary', /optimal.*1 listed vertex forbidden/);
    await part('#unfold').click();
  });
});
