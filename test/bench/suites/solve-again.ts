// From a click on the lens "k + 1" to the new marks, in a real VS Code.
import path from 'node:path';
import { Workbench } from '../../ui/workbench';
import type { Suite } from '../suite';
import { fixed, printTable } from '../support/markdown';

const FIRST_K = 300;
const CLICKS = 9;

/** The status item changes together with the marks, and is there even when no mark is in sight. */
const timeClick = (k: number) => `window.benchTook = new Promise((resolve) => {
  let clicked;
  addEventListener('mouseup', ({ timeStamp }) => (clicked = timeStamp), { capture: true, once: true });
  const bar = document.querySelector('.part.statusbar');
  const look = () => bar.textContent.includes('k = ${k}:') && resolve(performance.now() - clicked);
  new MutationObserver(look).observe(bar, { subtree: true, childList: true, characterData: true });
}), undefined`;

export const again: Suite = async ({ folder }) => {
  const workbench = await Workbench.open({
    copies: [path.join(folder, 'power.graph')],
    settings: { 'maxed.openPreviewOnSolve': false },
  });
  try {
    const lens = (text: string) => workbench.lens.locator('a', { hasText: text });
    await workbench.openFile('power.graph');
    await workbench.clickLens('Solve MaxED');
    await workbench.answer('the most edges', `${FIRST_K}`);
    const times: number[] = [];
    for (let k = FIRST_K; k < FIRST_K + CLICKS; k++) {
      await lens(`k = ${k}:`).waitFor();
      await workbench.page.waitForTimeout(1000);
      await workbench.page.evaluate(timeClick(k + 1));
      await lens('k + 1').click();
      times.push(await workbench.page.evaluate<number>('benchTook'));
    }
    const [first, median] = [times[0], times.toSorted((a, b) => a - b)[CLICKS >> 1]];
    printTable([
      { 'From k': FIRST_K, 'First click': fixed(first, 0, ' ms'), Median: fixed(median, 0, ' ms') },
    ]);
    return [];
  } finally {
    await workbench.close();
  }
};
