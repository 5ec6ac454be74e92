// How soon a real VS Code shows a large graph, and whether redraws leave memory behind.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Workbench } from '../../ui/workbench';
import type { Suite } from '../suite';
import { fixed, printProgress, printTable, printTargets } from '../support/markdown';

const LARGE = 'delaunay_n15.graph';
const SMALL = 'path.graph';
const ON_SCREEN_SECONDS = 5;
const WARM_UP = 20;
const REDRAWS = 200;
const MOST_GROWTH_MB = 1;
const BALLAST_MB = 16;

const FRAME_SHOWN = 'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))';

/** Keeps the last solved scene, as a pattern for those of `sendGrids`. */
const KEEP_SCENE = `addEventListener('message', ({ data }) => {
  if (data.type === 'scene' && data.scene.solution) window.benchMessage = data;
})`;

/** Sends the page grids of about 1,700 edges, each with a new size, places and solution, and points at each. */
const sendGrids = (first: number, count: number) => `(async () => {
  const { scene } = benchMessage;
  const picture = document.getElementById('picture');
  for (let round = ${first}; round < ${first + count}; round++) {
    const side = 30;
    const vertices = Array.from({ length: side * side - (round % 10) }, (_, v) => v);
    const edges = vertices.flatMap((v) => [v % side ? [[v - 1, v]] : [], v >= side ? [[v - side, v]] : []].flat());
    const graph = {
      id: 'grid' + round,
      names: vertices.map((v) => round + '.' + v),
      source: edges.map(([u]) => u),
      target: edges.map(([, v]) => v),
      weight: edges.map(() => 1),
      constraint: edges.map(() => 0),
      positions: vertices.flatMap((v) => [v, v % side, Math.floor(v / side)]),
      bends: [],
    };
    const solution = { ...scene.solution, chosen: [{ site: round, line: 1, dominates: 7, alone: 7 }] };
    dispatchEvent(new MessageEvent('message', { data: { ...benchMessage, scene: { ...scene, graph, solution } } }));
    const { x, y, width, height } = picture.getBoundingClientRect();
    const tooltip = picture.querySelector('.picture-tooltip');
    for (let frames = 0; !tooltip.textContent.startsWith(round + '.'); frames++) {
      if (frames > 600) throw new Error('Picture ' + round + ' was not drawn.');
      await new Promise(requestAnimationFrame);
      const place = { clientX: x + width / 2 + (frames % 8), clientY: y + height / 2 };
      picture.dispatchEvent(new PointerEvent('pointermove', place));
    }
  }
})()`;

export const redraw: Suite = async ({ folder }) => {
  const workbench = await Workbench.open({
    files: { [LARGE]: `% \n${readFileSync(path.join(folder, LARGE), 'utf8')}`, [SMALL]: 'k = 1\na -- b\n' },
  });
  try {
    const { seconds, keys, renderer } = await timeOpening(workbench);
    const latency = (share: number) => fixed(keys[Math.floor(share * (keys.length - 1))], 0, ' ms');
    const typing = { 'Key, median': latency(0.5), 'Key, slowest': latency(1) };
    printTable([
      { File: LARGE, Renderer: renderer, 'On screen': fixed(seconds, 1, ' s'), Keys: keys.length, ...typing },
    ]);

    const { heaps, ballast } = await weighRedraws(workbench);
    printTable(heaps.map((heap, i) => ({ Redraws: (i * REDRAWS) / 2, Memory: fixed(heap, 2, ' MB') })));
    const growth = heaps[2] - heaps[0];
    printTargets([
      {
        target: `${LARGE} is on screen in ${ON_SCREEN_SECONDS} s`,
        measured: fixed(seconds, 1, ' s'),
        isMet: seconds <= ON_SCREEN_SECONDS,
      },
      {
        target: `${REDRAWS} redraws add less than ${MOST_GROWTH_MB} MB`,
        measured: fixed(growth, 2, ' MB'),
        isMet: growth < MOST_GROWTH_MB,
      },
    ]);
    return ballast > 0.9 * BALLAST_MB ? [] : ["The memory that was measured is not the preview's."];
  } finally {
    await workbench.close();
  }
};

/** From the command to the frame after the picture's, typing in a comment all the while. */
async function timeOpening(workbench: Workbench) {
  printProgress(`Opening ${LARGE}`);
  const { page, editor } = workbench;
  await workbench.openFile(LARGE);
  await workbench.lens.locator('a', { hasText: 'Solve MaxED' }).waitFor();
  await page.keyboard.press('End');
  await workbench.runCommand('Open Graph Preview to the Side');
  const start = performance.now();
  let seconds: number | undefined;
  const keys: number[] = [];
  const watch = async () => {
    try {
      await workbench.previewReady();
      await inPreview(workbench, FRAME_SHOWN);
    } finally {
      seconds = (performance.now() - start) / 1000;
    }
  };
  const type = async () => {
    while (seconds === undefined) {
      await editor.locator('textarea, .native-edit-context').first().focus();
      const pressed = performance.now();
      await page.keyboard.press('x');
      await page.evaluate('new Promise(requestAnimationFrame)');
      keys.push(performance.now() - pressed);
      await page.waitForTimeout(150);
    }
  };
  await Promise.all([watch(), type()]);
  await editor.locator('.view-line', { hasText: 'x'.repeat(keys.length) }).waitFor();
  const renderer = await workbench.preview.locator('#picture').getAttribute('data-renderer');
  await workbench.runCommand('File: Revert File');
  return { seconds, keys: keys.sort((a, b) => a - b), renderer };
}

/** Megabytes of heap and array buffers after collecting garbage: before, halfway and after. */
async function weighRedraws(workbench: Workbench) {
  printProgress(`${REDRAWS} redraws`);
  await workbench.runCommand('View: Close All Editor Groups');
  await workbench.openFile(SMALL);
  await workbench.runCommand('Open Graph Preview to the Side');
  await workbench.previewReady();
  await inPreview(workbench, KEEP_SCENE);
  await workbench.preview.locator('#solve').click();
  await workbench.preview.locator('#legend li', { hasText: 'chosen' }).waitFor();

  const session = await workbench.page.context().newCDPSession(workbench.page);
  const weigh = async () => {
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 2 ** 20;
  };
  const heaps = [];
  let done = 0;
  for (const count of [WARM_UP, REDRAWS / 2, REDRAWS / 2]) {
    await inPreview(workbench, sendGrids(done, count));
    done += count;
    heaps.push(await weigh());
  }
  // A leak made on purpose shows that the scales would notice one.
  await inPreview(workbench, `void (window.benchBallast = new Uint8Array(${BALLAST_MB} * 2 ** 20))`);
  return { heaps, ballast: (await weigh()) - heaps[2] };
}

async function inPreview(workbench: Workbench, script: string) {
  const body = await workbench.preview.locator('body').elementHandle();
  await (await body.ownerFrame()).evaluate(script);
}
