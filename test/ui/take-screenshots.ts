// `npm run screenshots`: retakes the README's pictures from the installed .vsix.
import assert from 'node:assert/strict';
import path from 'node:path';
import { projectRoot, runScript } from '../../scripts/setup/programs.mjs';
import { sharedPath } from '../support/shared-data';
import { eventually } from './eventually';
import { Workbench } from './workbench';

const STATES = `digraph Pump {
  edge [color=gray55]

  Idle     [color=deepskyblue]
  Priming  [color=gold]
  Running  [color=limegreen]
  Draining [color=gold]
  Fault    [color=tomato]
  Service  [color=orchid]

  Idle -> Priming     [label=start]
  Priming -> Running  [label=full, color=limegreen]
  Running -> Running  [label=flow, color=limegreen]
  Running -> Draining [label=stop]
  Draining -> Idle    [label=empty]

  edge [color=tomato]
  Priming -> Fault [label=dry]
  Running -> Fault [label=overheat]

  edge [color=orchid]
  Fault -> Service [label=call]
  Service -> Fault [label=fail, style=dashed]
  Service -> Idle  [label=reset]
  Idle -> Idle     [label=wait, color=deepskyblue]
}
`;

async function save(workbench: Workbench, name: string) {
  const file = path.join('media', 'screenshots', `${name}.png`);
  await workbench.screenshot(path.join(projectRoot, file));
  console.log(`Wrote ${file}`);
}

async function solved(workbench: Workbench) {
  await workbench.previewReady();
  await workbench.preview.locator('#summary', { hasText: 'optimal' }).waitFor();
}

runScript(async () => {
  const workbench = await Workbench.open(
    {
      copies: [
        'examples/water-mains.graph',
        sharedPath('graphs', 'jazz.graph'),
        sharedPath('networks', 'epanet', 'CTOWN.INP'),
      ],
      files: { 'pump.dot': STATES },
      theme: 'dark',
      settings: { 'editor.minimap.enabled': false, 'breadcrumbs.enabled': false, 'editor.wordWrap': 'off' },
    },
    { viewport: { width: 1360, height: 860 }, deviceScaleFactor: 1.5 },
  );
  try {
    await workbench.openFile('water-mains.graph');
    await workbench.runCommand('View: Toggle Primary Side Bar Visibility');
    await workbench.runCommand('Solve MaxED');
    await solved(workbench);
    await eventually(async () => assert.equal((await workbench.inlineMarks()).length, 3));
    await workbench.hover('3.5', 'solution');
    await save(workbench, 'solved-dark');

    await workbench.closeEditors();
    await workbench.openFile('pump.dot');
    await workbench.runCommand('Show Graph Overview');
    await workbench.previewReady();
    await workbench.previewShows('#attributes', 'color');
    await workbench.page.mouse.move(0, 0);
    await save(workbench, 'digraph-dark');

    for (const [file, k, theme, name, colour] of [
      ['jazz.graph', '10', 'dark', 'jazz-dark', undefined],
      ['CTOWN.INP', '12', 'light', 'map-light', 'diameter'],
    ] as const) {
      await workbench.closeEditors();
      await workbench.setTheme(theme);
      await workbench.openFile(file);
      await workbench.runCommand('Solve MaxED');
      await workbench.answer('the most edges', k);
      await solved(workbench);
      if (colour) {
        await workbench.preview.locator('#colour').click();
        await workbench.choose(new RegExp(`^${colour}`));
        await workbench.previewShows('#legend', colour);
      }
      await workbench.page.mouse.move(0, 0);
      await save(workbench, name);
    }
  } finally {
    await workbench.close();
  }
});
