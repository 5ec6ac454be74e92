import assert from 'node:assert/strict';
import { eventually } from './eventually';
import { Workbench } from './workbench';

// code-server's window is a remote one: the extension runs on the server, and the browser shows it.
describe('the first minute, in Restricted Mode and a remote window', () => {
  let workbench: Workbench;
  const statusShows = (text: string) => workbench.statusBar.filter({ hasText: text }).waitFor();
  before(async () => {
    workbench = await Workbench.shared({ copies: ['examples/water-mains.graph'] });
    await statusShows('Restricted Mode');
  });

  it('leads from the walkthrough to a solved example', async () => {
    const { page } = workbench;
    await workbench.runCommand('Open Walkthrough...');
    await workbench.quickInput.locator('.monaco-list-row', { hasText: 'Get Started with MaxED' }).click();
    await page.locator('.monaco-button', { hasText: 'Open an Example' }).click();
    await workbench.editor.filter({ hasText: 'Reservoir' }).waitFor();
    await page.locator('.getting-started-step[data-step-id$="#write"] .codicon.complete').waitFor();
    await page.locator('.getting-started-step[data-step-id$="#solve"]').click();
    await page.locator('.monaco-button', { hasText: 'Solve MaxED' }).click();
    await statusShows('k = 3: 222.5');
    await page.locator('.tab', { hasText: 'Preview' }).waitFor();
    assert.equal(await page.locator('.editor-group-container').count(), 2);
  });

  it('hovers, solves and previews a file of the workspace', async () => {
    await workbench.closeEditors();
    await workbench.openFile('water-mains.graph');
    assert.match(await workbench.hover('Pump -- Market', 'Edge'), /weight 22\b/);
    await workbench.runCommand('Solve MaxED');
    await eventually(async () => assert.equal((await workbench.inlineMarks()).length, 3));
    await workbench.previewReady();
    await workbench.preview.locator('body', { hasText: '222.5 of 265.5' }).waitFor();
  });

  it('asks for the numbers of a new graph, and refuses a bad one', async () => {
    await workbench.runCommand('New File...');
    await workbench.quickInput.locator('.monaco-list-row', { hasText: 'Graph…' }).click();
    // The list is longer than its box, which draws only the rows in sight.
    await workbench.quickInput.locator('.monaco-list-row', { hasText: 'Valley' }).waitFor();
    await workbench.page.keyboard.type('Tree');
    await workbench.quickInput.locator('.monaco-list-row', { hasText: 'Each vertex hangs' }).click();
    await workbench.answer('number of vertices', '1.5');
    await workbench.answer('Give a whole number from 2 to 20000', '12');
    await workbench.answer('largest random weight', '5');
    await workbench.answer('The seed', '7');
    const header = /vertices\s12,\smaxWeight\s5,\sseed\s7/;
    await workbench.page.locator('.editor-instance .view-lines', { hasText: header }).waitFor();
  });

  it('shows the log, which names the kind of window', async () => {
    await workbench.runCommand('MaxED: Show Log');
    await workbench.page.locator('.part.panel .view-lines').click();
    await workbench.press('ControlOrMeta+Home');
    const hasText = /remote\swindow,\srestricted\sworkspace/;
    await workbench.page.locator('.part.panel .view-lines', { hasText }).waitFor();
    await workbench.runCommand('View: Toggle Panel Visibility');
  });
});
