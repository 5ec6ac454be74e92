import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { geoPackage } from '../support/layer-files';
import { eventually } from './eventually';
import { Workbench } from './workbench';

const pipes = (lengths: number[]) =>
  lengths.map((length, at) => ({
    path: [
      [500000 + length, 5e6],
      [500000 + 2 * length, 5e6],
    ],
    ASSET: `G${at + 1}`,
    DIAMETER: 100 * (at + 1),
  }));
const town = (mains: number[]) => geoPackage({ drains: pipes([5, 10]), mains: pipes(mains) }, 32632);

describe("a planner's GeoPackage", () => {
  let workbench: Workbench;
  before(async () => {
    const files = { 'town.gpkg': await town([10, 20, 40, 80]), 'breaks.csv': 'pipe,breaks\nG1,9\nG4,2\n' };
    workbench = await Workbench.shared({ files });
  });

  const part = (selector: string) => workbench.preview.locator(selector);
  const shows = (selector: string, text: string | RegExp) => workbench.previewShows(selector, text);

  it('is solved in a view of its rows, once its layer is chosen', async () => {
    await workbench.page.locator('.explorer-folders-view').getByText('town.gpkg').dblclick();
    await workbench.page.getByText('The file is not displayed').waitFor();
    await workbench.runCommand('Solve MaxED');
    await workbench.choose('mains');
    await workbench.answer('the most edges', '1');
    await shows('#summary', /^140 of 150 m.*optimal.*GeoPackage; layer 'mains'/);
    await eventually(async () => assert.match((await workbench.inlineMarks())[0].line, /G3/));
    assert.match(await workbench.hover('G3', 'DIAMETER'), /DIAMETER = 300/);
  });

  it('takes a filter and a table from the form, and refuses a slip', async () => {
    if ((await part('#unfold').getAttribute('aria-expanded')) === 'false') await part('#unfold').click();
    await part('#field-sites').click();
    await workbench.type('DIAMETRE < 300\n');
    await shows('#refusal', /no attribute 'DIAMETRE'/);
    await part('#field-sites').fill('DIAMETER < 300');
    await workbench.press('Enter');
    await shows('#summary', /^70 of 150 m/);

    await part('#field-data').fill('breaks.csv');
    await workbench.press('Enter');
    await shows('#summary', /breaks\.csv joined by 'pipe'/);
    await part('#field-weight').selectOption('breaks');
    await workbench.choose('Take 0');
    await shows('#summary', /^9 of 11/);
  });

  it('follows the file when it changes, and the form to another layer', async () => {
    writeFileSync(path.join(workbench.folder, 'town.gpkg'), await town([10, 20, 40, 80, 160]));
    await workbench.textBecomes(/G5/);
    await part('#field-layer').selectOption('drains');
    await shows('#summary', /^9 of 9.*layer 'drains'/);
    await part('#unfold').click();
  });
});
