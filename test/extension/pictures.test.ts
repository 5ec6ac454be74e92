import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { closeEditors, eventually } from './helpers';

describe('The picture commands in the extension host', () => {
  let folder: string;
  const at = (name: string) => path.join(folder, name);
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  const run = async (command: string, options = {}): Promise<any> =>
    vscode.commands.executeCommand(`maxed.${command}`, at('pipes.csv'), options);
  async function written(command: string, name: string, options = {}) {
    await run(command, { destination: at(name), overwrite: true, ...options });
    return readFileSync(at(name), 'utf8');
  }

  beforeEach(() => {
    folder = mkdtempSync(path.join(vscode.workspace.workspaceFolders[0].uri.fsPath, 'pictures-'));
    writeFileSync(at('pipes.csv'), 'from,to,weight,material\na_1,b,1,PVC\nb,c,2,iron\nd,e,4,PVC\n');
  });
  afterEach(closeEditors);

  it('export to a destination, with a colour that is remembered and labels that are not', async () => {
    const bare = await written('exportTikz', 'g.tex', {
      colour: 'material',
      noLabels: true,
      noCaption: true,
    });
    assert.ok(bare.includes('{iron}') && !bare.includes('a\\_1') && !bare.includes('5 vertices'));
    assert.match(
      await written('exportSvg', 'g.svg', { edges: [['b', 'c']] }),
      /class="chosen"[^]*>a_1<[^]*>iron</,
    );
    assert.equal(JSON.parse(await written('savePlan', 'p.maxed.json')).options.colour, 'material');
    await assert.rejects(run('exportTikz', { destination: at('g.tex') }), /exists/);
  });

  it('refuse an unknown attribute, and take a colour from a plan', async () => {
    await assert.rejects(run('colourBy', { colour: 'age' }), /no attribute 'age'.*'material'/);
    writeFileSync(at('p.maxed.json'), '{"version": 1, "file": "pipes.csv", "options": {"colour": "degree"}}');
    await vscode.commands.executeCommand('maxed.openPlan', at('p.maxed.json'));
    assert.match(await written('exportSvg', 'g.svg'), />degree:</);
    await run('colourBy', { colour: '' });
    assert.doesNotMatch(await written('exportSvg', 'g.svg'), />degree:</);
  });

  it('remember all that the preview is opened with', async () => {
    await run('showPreview', { color: 'material', noLabels: true });
    assert.doesNotMatch(await written('exportSvg', 'g.svg'), />a_1</);
    await run('showPreview', { noLabels: false });
    assert.match(await written('exportSvg', 'g.svg'), />a_1<[^]*>iron</);
  });

  it('give the overview', async () => {
    const { components, attributes } = await run('showOverview');
    assert.deepEqual([components.count, attributes.map(({ name }) => name)], [2, ['weight', 'material']]);
    // The host hears of a new tab late, and it would then outlast the test.
    const tabs = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    await eventually(() => assert.ok(tabs().some(({ label }) => label === 'Preview pipes.csv')));
  });
});
