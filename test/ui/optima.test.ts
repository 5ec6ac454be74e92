import { Workbench } from './workbench';

const FAN = 'k = 2\na -- b\nb -- c\nc -- d\nd -- e\ng -- h 9\n';

describe('all optima', () => {
  let workbench: Workbench;
  before(async () => (workbench = await Workbench.shared({ files: { 'ties.graph': FAN } })));
  const part = (selector: string) => workbench.preview.locator(selector);
  const shows = (selector: string, text: string | RegExp) => workbench.previewShows(selector, text);

  it('are listed, stepped through in the preview, and gone from it after an edit', async () => {
    await workbench.openFile('ties.graph');
    await workbench.runCommand('List All Optima…');
    await workbench.answer('most optimal solutions', '10');
    await shows('#summary', 'There are 2 optimal solutions with 2 edges. The list is complete.');
    await shows('#optima', /Optimum 1 of 2\s*In every one: 1\s*In none: 2/);
    await shows('#chosen-rows', /b — c|c — d/);
    const other = /b — c/.test(await part('#chosen-rows').innerText()) ? 'c — d' : 'b — c';
    await part('#optimum-next').click();
    await shows('#optimum', 'Optimum 2 of 2');
    await shows('#chosen-rows', other);
    const lights = part('#picture canvas').nth(1);
    await lights.waitFor({ state: 'hidden' });
    await part('#in-none').click();
    await lights.waitFor();
    await part('#in-none').press('Escape');
    await lights.waitFor({ state: 'hidden' });

    await workbench.focusText();
    await workbench.press('ControlOrMeta+End');
    await workbench.type('e -- g\n');
    await part('#optima').waitFor({ state: 'hidden' });
  });
});
