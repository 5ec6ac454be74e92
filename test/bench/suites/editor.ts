// How a real VS Code bears 5,000 chosen edges; docs/performance.md has the method.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { eventually } from '../../ui/eventually';
import { Workbench } from '../../ui/workbench';
import type { Suite } from '../suite';
import { fixed, printProgress, printTable, printTargets } from '../support/markdown';

const K = 5000;
const FILE = 'roads.graph';
const LONGEST_BLOCK_MS = 100;
const LONG_FRAME_MS = 50;

/** Notes each frame's length, and the time from each key to the end of the next frame. */
const WATCH_PAGE = `{
  const seen = (window.benchSeen = { frames: [], keys: [] });
  let last = performance.now();
  const onFrame = (now) => { seen.frames.push(now - last); last = now; requestAnimationFrame(onFrame); };
  requestAnimationFrame(onFrame);
  addEventListener('keydown', ({ timeStamp }) =>
    requestAnimationFrame(() => setTimeout(() => seen.keys.push(performance.now() - timeStamp))), true);
}`;
const TAKE_SEEN = '({ frames: benchSeen.frames.splice(0), keys: benchSeen.keys.splice(0) })';

export const editor: Suite = async ({ folder }) => {
  const edges = readFileSync(path.join(folder, 'california-roads.graph'), 'utf8');
  const workbench = await Workbench.open({
    files: { [FILE]: `# \nk = ${K}\n${edges}` },
    settings: {
      'maxed.openPreviewOnSolve': false,
      'maxed.timeLimit': 5,
      'editor.mouseWheelScrollSensitivity': 5,
    },
  });
  try {
    await addProbe(workbench);
    await workbench.openFile(FILE);
    await workbench.lens.locator('a', { hasText: 'Solve MaxED' }).waitFor();
    await workbench.page.evaluate(WATCH_PAGE);
    await type(workbench);

    const without = [
      await measure(workbench, 'Typing, no solution', type),
      await measure(workbench, 'Scrolling, no solution', scroll),
    ];
    const solved = [
      await measure(workbench, 'Solving', async () => {
        await workbench.runCommand('Solve MaxED');
        await workbench.statusBar.getByText(`MaxED k = ${K}:`).waitFor();
      }),
      await measure(workbench, 'Typing, solved', type),
      await measure(workbench, 'Scrolling, solved', scroll),
    ];
    const marks = await workbench.inlineMarks();
    const status = await workbench.statusBar
      .locator('[aria-label]')
      .evaluateAll((items) => items.map((item) => item.ariaLabel).join());

    solved.push(
      await measure(workbench, 'Opening the preview', async () => {
        await workbench.runCommand('Open Graph Preview to the Side');
        await workbench.preview.locator('body[data-state]:not([data-state="loading"])').waitFor();
        await pause(2000);
      }),
      await measure(workbench, 'Typing, with the preview', type),
    );

    printTable([...without, ...solved].map(({ row }) => row));
    const longest = Math.max(...solved.map(({ block }) => block));
    const target = `The extension host is never blocked for ${LONGEST_BLOCK_MS} ms`;
    printTargets([{ target, measured: fixed(longest, 0, ' ms'), isMet: longest < LONGEST_BLOCK_MS }]);
    const isShown =
      status.includes(`${K.toLocaleString('en-US')} chosen edges`) &&
      marks.some(({ mark }) => mark.includes('dominates'));
    return isShown ? [] : [`${K} chosen edges were not shown to the end: ${status}`];
  } finally {
    await workbench.close();
  }
};

async function addProbe(workbench: Workbench) {
  const url = new URL(workbench.page.url());
  const probe = pathToFileURL(path.join(__dirname, '..', 'support', 'host-probe')).pathname;
  url.searchParams.set(
    'payload',
    JSON.stringify([['extensionDevelopmentPath', `vscode-remote://${url.host}${probe}`]]),
  );
  await workbench.page.goto(url.href);
  await eventually(() => gapsSince(workbench, 0));
}

function gapsSince({ folder }: Workbench, start: number) {
  const rows = readFileSync(path.join(folder, '..', 'gaps.txt'), 'utf8')
    .trim()
    .split('\n');
  const gaps = rows.map((row) => row.split(' ').map(Number)).filter(([time]) => time >= start);
  if (gaps.length === 0) throw new Error('The probe in the extension host is silent.');
  return gaps.map(([, gap]) => gap);
}

/** Words in the comment on top, with pauses in which the file is read again and the marks are renewed. */
async function type({ page, editor }: Workbench) {
  await editor.locator('textarea, .native-edit-context').first().focus();
  for (const key of ['Control+Home', 'ArrowRight', 'ArrowRight', 'Shift+End']) await page.keyboard.press(key);
  for (let word = 0; word < 5; word++) {
    await page.keyboard.type('highway ', { delay: 80 });
    await pause(400);
  }
}

async function scroll({ page, editor }: Workbench) {
  await editor.hover({ position: { x: 600, y: 300 } });
  for (let turn = 0; turn < 80; turn++) {
    await page.mouse.wheel(0, 400);
    await pause(30);
  }
}

async function measure(workbench: Workbench, name: string, act: (workbench: Workbench) => Promise<void>) {
  await workbench.page.evaluate(TAKE_SEEN);
  const start = Date.now();
  await act(workbench);
  // What the last action set off belongs to it.
  await pause(1000);
  const { frames, keys } = await workbench.page.evaluate<{ frames: number[]; keys: number[] }>(TAKE_SEEN);
  const block = Math.max(...gapsSince(workbench, start));
  keys.sort((a, b) => a - b);
  const latency = (share: number) =>
    fixed(act === type ? keys[Math.floor(share * keys.length)] : undefined, 0, ' ms');
  const row = {
    While: name,
    'Longest block': fixed(block, 0, ' ms'),
    'Key, median': latency(0.5),
    'Key, 95%': latency(0.95),
    [`Frames over ${LONG_FRAME_MS} ms`]: `${frames.filter((ms) => ms > LONG_FRAME_MS).length} of ${frames.length}`,
  };
  printProgress(Object.values(row).join(', '));
  return { block, row };
}
