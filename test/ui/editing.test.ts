import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { hardGraphText } from '../unit/worker/hard-graph';
import { eventually } from './eventually';
import { KEYS } from './window';
import { Workbench } from './workbench';

// Fitted, the picture has b in its middle.
const TEXT = 'k = 1\na -- b 3\nb -- c 5\nc -- d 2\nd -- a 4\na @ -2 1\nb @ 0 0\nc @ 2 1\nd @ 0 -1\n';
const MARKUP = '<img src=x onerror=alert(1)>';

describe('editing from the picture', () => {
  let workbench: Workbench;
  before(async () => {
    const markdown = `# Mains\n\n\`\`\`graph\nPump -- "${MARKUP}" 12.5\n\`\`\`\n\n\`\`\`graph\na -- b -1\n\`\`\`\n\n- Listed\n\n  ~~~graph\n  Mill -- Dock 77\n  ~~~\n`;
    const files = {
      'kite.graph': TEXT,
      'hard.graph': `k = 300\n${hardGraphText(1000)}`,
      'notes.md': markdown,
    };
    workbench = await Workbench.shared({ files, settings: { 'maxed.timeLimit': 100, 'maxed.threads': 1 } });
    await workbench.openFile('kite.graph');
    await workbench.runCommand('Open Graph Preview to the Side');
    await workbench.previewReady();
  });

  const part = (selector: string) => workbench.preview.locator(selector);
  const shows = (selector: string, text: string | RegExp) => workbench.previewShows(selector, text);
  const press = async (...keys: string[]) => {
    for (const key of keys) await part('#picture').press(key);
  };
  const becomes = (expected: string | RegExp) => workbench.textBecomes(expected);
  const middle = async () => {
    const { x, y, width, height } = (await part('#picture').boundingBox())!;
    return [x + width / 2, y + height / 2];
  };
  /** Waits until the picture has a vertex or an edge of that name at a place. */
  const pointsAt = (x: number, y: number, name: string) =>
    eventually(async () => {
      await workbench.page.mouse.move(x + 1, y);
      await workbench.page.mouse.move(x, y);
      assert.ok(await part('.picture-tooltip').isVisible());
      assert.equal(await part('.picture-tooltip div').first().textContent(), name);
    });
  /** After an undo or a prompt, VS Code hands the focus back in several steps. */
  const focusReturns = () =>
    eventually(async () => {
      const stays = (picture) =>
        new Promise((resolve) => {
          picture.addEventListener('blur', () => resolve(false), { once: true });
          setTimeout(() => resolve(picture.ownerDocument.hasFocus() && picture.matches(':focus')), 300);
        });
      assert.ok(await part('#picture').evaluate(stays));
    });
  const undo = async () => {
    await focusReturns();
    await workbench.page.keyboard.press('Control+z');
    await becomes(TEXT);
    await focusReturns();
    await shows('#summary', /4 vertices · 4 edges.*weight 14/s);
  };
  const choose = (label: string) => part('[role="menuitem"]').filter({ hasText: label }).click();

  it('pins a vertex that is dragged, as one edit that Ctrl+Z takes back and Ctrl+Y repeats', async () => {
    const { mouse } = workbench.page;
    const [x, y] = await middle();
    await pointsAt(x, y, 'b');
    await mouse.down();
    await mouse.move(x + 30, y - 90, { steps: 5 });
    await mouse.up();
    await becomes(/^b @ 0\.\d+ 1\.\d+$/m);
    await pointsAt(x + 30, y - 90, 'b');
    await undo();
    await pointsAt(x, y, 'b');
    await workbench.page.keyboard.press('Control+y');
    await becomes(/^b @ 0\.\d+ 1\.\d+$/m);
    await undo();
    await pointsAt(x, y, 'b');
  });

  it('offers what fits the thing under a right click', async () => {
    const [x, y] = await middle();
    const offered = async (right: number, down: number) => {
      await workbench.page.mouse.click(x + right, y + down, { button: 'right' });
      await part('.menu:focus-within').waitFor();
      return part('.menu:focus-within span').allTextContents();
    };
    assert.deepEqual(await offered(0, 0), [
      'Add Edge From Here…',
      'Move with the Arrow Keys',
      'Unpin',
      'Delete Vertex',
      'Show in the Text',
    ]);
    await workbench.page.keyboard.press('Escape');
    assert.deepEqual(await offered(40, -20), [
      'Require',
      'Forbid',
      'Change Weight…',
      'Delete Edge',
      'Show in the Text',
    ]);
    assert.equal(await workbench.page.locator('.monaco-menu').count(), 0);
    await choose('Change Weight');
    await workbench.answer('weight', '-4');
    await workbench.answer('0 or more', '60');
    await becomes(TEXT.replace('c 5', 'c 60'));
    await undo();
    await offered(0, -150);
    await choose('Add Vertex');
    await workbench.answer('name', MARKUP);
    await pointsAt(x, y - 150, MARKUP);
    await undo();
  });

  it('joins two vertices by a drag with Shift', async () => {
    const { mouse, keyboard } = workbench.page;
    const [x, y] = await middle();
    // From b down to d, wherever the zoom has put that.
    let down = 20;
    await eventually(async () => {
      for (down = 20; down < 200; down += 6) {
        await mouse.move(x, y + down);
        if ((await part('.picture-tooltip:not([hidden]) div').allTextContents())[0] === 'd') return;
      }
      assert.fail('d is not in the picture');
    });
    await mouse.move(x, y);
    await keyboard.down('Shift');
    await mouse.down();
    await mouse.move(x, y + down + 2, { steps: 5 });
    await mouse.up();
    await keyboard.up('Shift');
    await becomes(`${TEXT}b -- d 1\n`);
    await undo();
  });

  it('takes the focus back after an undo, even if VS Code leaves its handing over unfinished', async () => {
    await press('Escape', 'e', 'Delete');
    await becomes(TEXT.replace('a -- b 3\n', ''));
    // By chance, VS Code leaves out this message after about one undo in fifteen.
    await workbench.page.evaluate(`{
      const { postMessage } = MessagePort.prototype;
      MessagePort.prototype.postMessage = function (message, ...rest) {
        if (message?.channel !== 'focus') postMessage.call(this, message, ...rest);
      };
      window.restorePorts = () => void (MessagePort.prototype.postMessage = postMessage);
    }`);
    await undo().finally(() => workbench.page.evaluate('restorePorts()'));
  });

  it('does all of it by keyboard', async () => {
    await press('Escape', 'v', 'm', 'ArrowDown', 'ArrowDown', 'Enter');
    await becomes(/^a @ -2 0\.\d+$/m);
    await undo();
    await press('Escape', 'v', 'l');
    await workbench.answer('other end', 'e');
    await becomes(`${TEXT}a -- e 1\n`);
    await shows('#summary', '5 vertices');
    await undo();
    await press('Escape', 'e', 'Delete');
    await becomes(TEXT.replace('a -- b 3\n', ''));
    await shows('#summary', '3 edges');
    await undo();
    await press('Escape', 'v', 'Shift+F10');
    for (const key of ['End', 'ArrowUp', 'Enter']) await workbench.page.keyboard.press(key);
    await becomes('k = 1\nb -- c 5\nc -- d 2\nb @ 0 0\nc @ 2 1\nd @ 0 -1\n');
    await shows('#summary', '3 vertices');
    await undo();
  });

  it('keeps the answer from before a forbid, and exports the comparison', async () => {
    await part('#solve').click();
    await shows('#summary', /^12 of 14.*optimal/);
    await press('Escape', 'c', 'f');
    await part('#solve').filter({ hasText: 'Solve Again' }).click();
    await shows('#summary', /^11 of 14.*optimal/);
    await part('#tab-history').click();
    await shows('#history .current', '1 forbidden');
    await part('#history li').filter({ hasText: 'no constraints' }).locator('.compare').click();
    await part('#export-svg').click();
    await workbench.quickInput.getByRole('button', { name: 'OK' }).click();
    await eventually(async () =>
      assert.match(
        readFileSync(path.join(workbench.folder, 'kite.svg'), 'utf8'),
        /Compared with k = 1 · no constraints.*1 less.*class="onlyThere"/s,
      ),
    );
    // The dialog hands the focus back a moment later, and would take it from whatever has it by then.
    await eventually(async () => assert.ok(await part('body').evaluate(() => document.hasFocus())));
  });

  it('shows the best edges and the time left during a long solve, in the same two columns', async () => {
    await workbench.closeEditors();
    await workbench.openFile('hard.graph');
    await workbench.runCommand('Solve MaxED');
    await part('#picture[data-live]').waitFor();
    await shows('#legend', 'chosen');
    await shows('#progress-text', /best [\d,]+ · bound [\d,]+ · \d+ s left/);
    await shows('#solve', 'Stop and Keep Best');
    const [picture, progress] = await Promise.all(
      ['#picture', '#progress'].map((id) => part(id).boundingBox()),
    );
    assert.ok(progress!.y + progress!.height <= picture!.y);
    await workbench.notifications.getByRole('button', { name: 'Stop and Keep Best' }).click();
    await shows('#chosen-title', '300 chosen edges');
    await part('#picture:not([data-live])').waitFor();

    await workbench.press(KEYS['notifications.clearAll']);
    await part('#picture').click();
    await workbench.page.locator('.explorer-folders-view').getByText('kite.graph').dblclick();
    await workbench.page.locator('.tab.active', { hasText: 'kite.graph' }).waitFor();
    await workbench.runCommand('Solve MaxED');
    await workbench.page.locator('.tab', { hasText: 'Preview kite.graph' }).waitFor();
    assert.equal(await workbench.page.locator('.editor-group-container').count(), 2);
  });

  it('colours a graph block in Markdown, and draws it with a name that is markup as text', async () => {
    await workbench.closeEditors();
    await workbench.openFile('notes.md');
    const colourOf = (text: string) =>
      workbench.editor
        .locator('.view-line span span', { hasText: text })
        .first()
        .getAttribute('class', { timeout: 2000 });
    await eventually(async () => assert.notEqual(await colourOf('12.5'), await colourOf('Pump')));
    assert.equal(await colourOf('77'), await colourOf('12.5'));
    await workbench.runCommand('Markdown: Open Preview to the Side');
    await shows('.maxed-graph svg text', MARKUP);
    await shows('.maxed-note', /^Line 1 of this graph/);
    assert.equal(await part('img').count(), 0);
    assert.deepEqual(await part('pre:visible').allInnerTexts(), ['a -- b -1\n']);
  });

  it('opens the manual, whose links lead to its pages', async () => {
    await workbench.closeEditors();
    await workbench.runCommand('Open the Manual');
    await part('a').filter({ hasText: 'What MaxED computes' }).click();
    await shows('h1', 'What MaxED computes');
  });
});
