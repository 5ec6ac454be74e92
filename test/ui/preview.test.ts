import assert from 'node:assert/strict';
import { hardGraphText } from '../unit/worker/hard-graph';
import { eventually } from './eventually';
import { Workbench } from './workbench';

const markup = '<img src=x onerror=alert(1)>';
const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n');
const files = {
  'path.graph': `k = 1\na -- b 2\nb -- "${markup}" 5\n"${markup}" -- d 4\nd -- e 1 forbidden\n`,
  'empty.graph': '',
  'endless.graph': `k = 300\n${hardGraphText(1000)}`,
  'matching.graph': `k = 3000\n${lines(3000, (i) => `a${i} -- b${i}`)}`,
  // The heaviest edges touch no others, which leaves little to lay out.
  'huge.graph': `${lines(10, (i) => `a${i} b${i} 2`)}\n${lines(250_001, (i) => `v${i} v${i + 1} 1`)}`,
};

// A plain canvas can be read back. picture.test.ts covers WebGL.
const settings = { 'maxed.preview.webgl': false, 'maxed.timeLimit': 0, 'maxed.threads': 1 };

describe('the preview', () => {
  let workbench: Workbench;
  before(async () => (workbench = await Workbench.open({ files, settings })));
  after(() => workbench?.close());

  const part = (selector: string) => workbench.preview.locator(selector);
  const shows = (selector: string, text: string | RegExp) =>
    part(selector).filter({ hasText: text }).waitFor();
  const graphCanvas = () => part('#picture canvas').first();
  const image = () => graphCanvas().evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const imageOtherThan = (old: string) =>
    eventually(async () => {
      const current = await image();
      assert.ok(current !== old, 'the picture has not changed');
      return current;
    });
  const imageBecomes = (wanted: string) =>
    eventually(async () => assert.ok((await image()) === wanted, 'the picture differs'));

  /** How many pixels have the colour of a `--graph-*` property, which must be written as #rrggbb. */
  const pixelsOf = (colour: string) =>
    graphCanvas().evaluate((canvas: HTMLCanvasElement, name) => {
      const hex = getComputedStyle(canvas).getPropertyValue(`--graph-${name}`).trim();
      const wanted = parseInt(`${hex.slice(1)}ff`, 16);
      const pixels = new DataView(
        canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data.buffer,
      );
      let count = 0;
      for (let i = 0; i < pixels.byteLength; i += 4) if (pixels.getUint32(i) === wanted) count++;
      return count;
    }, colour);

  async function preview(file: string) {
    await workbench.runCommand('View: Close All Editor Groups');
    await workbench.openFile(file);
    await workbench.runCommand('Open Graph Preview to the Side');
  }

  async function append(text: string) {
    // Not by the palette: the focus may still be in the preview when the keys arrive.
    await workbench.editor.click();
    await workbench.page.keyboard.press('ControlOrMeta+End');
    await workbench.page.keyboard.insertText(text);
  }

  describe('of a small graph', () => {
    before(async () => {
      await preview('path.graph');
      await workbench.previewReady();
    });
    after(() => workbench.runCommand('File: Revert File'));

    it('draws the graph before it is solved', async () => {
      await shows('#summary', '5 vertices · 4 edges');
      await eventually(async () => assert.ok((await pixelsOf('vertex')) > 100));
      assert.equal(await pixelsOf('chosen'), 0);
    });

    it('solves from its button, and shows the value, the chosen edge and a legend', async () => {
      await part('#solve').click();
      await shows('#summary', '11 of 12 dominated (91.6%) optimal');
      await part('#chosen-rows .row').waitFor();
      assert.deepEqual(await part('#chosen-rows span').allTextContents(), [
        `b — ${markup}`,
        '5',
        '11',
        '11',
        '3',
      ]);
      assert.deepEqual(await part('#legend li').allTextContents(), [
        'chosen',
        'dominated',
        'undominated',
        'forbidden',
      ]);
      await eventually(async () => assert.ok((await pixelsOf('chosen')) > 100));
    });

    it('keeps names as text, and runs no script without its nonce', async () => {
      assert.equal(await part('img').count(), 0);
      const ran = await part('body').evaluate((body) => {
        body.append(Object.assign(document.createElement('script'), { text: 'document.body.id = "ran"' }));
        return body.id === 'ran';
      });
      assert.equal(ran, false);
    });

    it('zooms, pans and fits again', async () => {
      const fitted = await image();
      await part('#picture').hover();
      await workbench.page.mouse.wheel(0, -200);
      const zoomed = await imageOtherThan(fitted);
      await part('#picture').dragTo(part('#picture'), { targetPosition: { x: 200, y: 200 } });
      await imageOtherThan(zoomed);
      await part('#fit').click();
      await imageBecomes(fitted);
    });

    it('hides what is not beside the solution, on request', async () => {
      const whole = await pixelsOf('vertex');
      await part('#only-solution').click();
      await eventually(async () => assert.ok((await pixelsOf('vertex')) < 0.8 * whole));
      await part('#only-solution[aria-pressed="true"]').click();
      await eventually(async () => assert.ok((await pixelsOf('vertex')) > 0.9 * whole));
    });

    it('follows the theme', async () => {
      const dark = await image();
      await workbench.setTheme('light');
      await imageOtherThan(dark);
      await eventually(async () => assert.ok((await pixelsOf('chosen')) > 100));
    });

    it('keeps its picture and camera while hidden', async () => {
      const fitted = await image();
      await part('#picture').press('ArrowLeft');
      const moved = await imageOtherThan(fitted);
      await workbench.runCommand('File: New Untitled Text File');
      await workbench.page.locator('iframe.webview.ready').waitFor({ state: 'hidden' });
      await workbench.runCommand('View: Close Editor');
      await workbench.previewReady();
      await imageBecomes(moved);
    });

    it('calls the solution stale after an edit, and keeps the camera', async () => {
      await append('e -- f 3\n');
      await shows('#summary', /stale.*6 vertices · 5 edges/);
      await shows('#notices', 'has changed since it was solved');
      await eventually(async () => assert.ok((await pixelsOf('stale')) > 100));
      const kept = await image();
      await part('#fit').click();
      await imageOtherThan(kept);
    });

    it('names the first error and goes on drawing', async () => {
      await append('f -- g -1\n');
      await shows('#notices .error', /^Line 7: .*negative/);
      await workbench.previewReady();
    });
  });

  it('says that a graph is empty, and draws it once it has an edge', async () => {
    await preview('empty.graph');
    await shows('[data-state="empty"] #placeholder', 'The graph is empty');
    await append('a -- b\n');
    await workbench.previewReady();
    await workbench.runCommand('File: Revert File');
    await shows('[data-state="empty"] #placeholder', 'The graph is empty');
  });

  it('lists thousands of chosen edges with only the rows in sight', async () => {
    await preview('matching.graph');
    await part('#solve').click();
    await shows('#chosen-title', '3,000 chosen edges');
    await part('#chosen-rows').press('End');
    await shows('#chosen-rows [aria-selected="true"]', 'a2999 — b2999');
    assert.ok((await part('#chosen-rows .row').count()) < 100);
  });

  it('shows the value and bound of a solve under way, and keeps the best when it is stopped', async () => {
    await preview('endless.graph');
    await part('#solve').click();
    await shows('#progress-text', /best [1-9].*bound [1-9]/);
    await part('#solve').filter({ hasText: 'Stop' }).click();
    await shows('#chosen-title', '300 chosen edges');
    await shows('#summary', /gap.*solving was stopped/s);
  });

  it('says that it draws only a part of a graph that is too large', async () => {
    await preview('huge.graph');
    await shows('#excerpt', 'Only the surroundings of the heaviest edges are drawn: 10 of 250011 edges.');
  });
});
