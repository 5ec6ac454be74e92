import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { eventually } from './eventually';
import { Workbench } from './workbench';

const markup = '<img src=x onerror=alert(1)>';
const files = { 'path.graph': `k = 1\na -- b 2\nb -- "${markup}" 5\n"${markup}" -- d 4\nd -- e 1\n` };

describe('the preview and the editor', () => {
  let workbench: Workbench;
  before(async () => {
    const settings = { 'maxed.preview.webgl': false, 'files.autoSave': 'off' };
    workbench = await Workbench.open({ files, settings, theme: 'dark' });
    await workbench.openFile('path.graph');
    await workbench.runCommand('Solve MaxED');
    await workbench.previewReady();
  });
  after(() => workbench?.close());

  const part = (selector: string) => workbench.preview.locator(selector);
  const shows = (selector: string, text: string | RegExp) =>
    part(selector).filter({ hasText: text }).first().waitFor();
  const requiredLine = () => workbench.editor.locator('.view-line', { hasText: 'required' });

  async function exportAs(format: string, name: string) {
    await workbench.runCommand(`Export Picture as ${format}…`);
    const input = workbench.quickInput
      .filter({ hasText: `Export Picture as ${format}` })
      .locator('input[type="text"]');
    await eventually(async () => assert.match(await input.inputValue(), /path\.(svg|png)$/));
    await input.fill(path.join(workbench.folder, name));
    await input.press('Enter');
    return eventually(async () => readFileSync(path.join(workbench.folder, name)));
  }

  it('draws without WebGL when the setting says so', () =>
    part('#picture[data-renderer="canvas"]').waitFor());

  it("selects the cursor's edge in the picture", async () => {
    await workbench.goToLine(5);
    await shows('#selection-name', /^d\W+e$/);
  });

  it('selects in the text what is picked in the preview, which keeps the focus', async () => {
    await part('#chosen-rows [role="option"]').first().click();
    await workbench.editor.locator('.selected-text').first().waitFor();
    assert.equal(await workbench.editor.locator('.active-line-number').innerText(), '3');
    assert.equal(await part('body').evaluate(() => document.hasFocus()), true);
  });

  it('requires an edge by an edit that can be undone', async () => {
    await workbench.editor.locator('.view-line', { hasText: /^a\s--\sb/ }).click();
    await shows('#selection-name', /^a\W+b$/);
    await part('#require').click();
    assert.match(await requiredLine().innerText(), /^a\s--\sb\s2\srequired/);
    await workbench.editor.click();
    await workbench.page.keyboard.press('ControlOrMeta+Z');
    await requiredLine().waitFor({ state: 'detached' });
  });

  it('exports a light SVG in which a name is text', async () => {
    const svg = String(await exportAs('SVG', 'path.svg'));
    assert.match(svg, /<rect[^>]* fill="(#fff|#ffffff|white)"/);
    assert.ok(svg.includes('>&#60;img src=x') && !svg.includes('<img'));
  });

  it('exports a light PNG', async () => {
    const png = await exportAs('PNG', 'path.png');
    const corner = await workbench.page.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const context = new OffscreenCanvas(4, 4).getContext('2d')!;
        context.drawImage(image, 0, 0);
        return [...context.getImageData(2, 2, 1, 1).data];
      },
      [...png],
    );
    assert.deepEqual(corner, [255, 255, 255, 255]);
    assert.deepEqual(readdirSync(workbench.folder).sort(), ['.vscode', 'path.graph', 'path.png', 'path.svg']);
  });

  it('comes back with its solution after a reload', async () => {
    const reloaded = workbench.page.waitForEvent('load');
    await workbench.runCommand('Reload Window');
    await reloaded;
    await workbench.previewReady();
    await shows('#chosen-rows', markup);
  });
});
