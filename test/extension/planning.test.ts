import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { closeEditors, hoverText, showsLens, solve } from './helpers';

const run = vscode.commands.executeCommand;
const TABLE = "id,from,to,it's $(long)\nP1,a,b,1\nP2,b,c $x,2\nP3,c $x,d,4\nP4,d,e,8\n";

describe('Planning in the extension host', () => {
  let folder;
  let document;
  beforeEach(async () => {
    await vscode.workspace.getConfiguration('maxed').update('openPreviewOnSolve', false, true);
    folder = mkdtempSync(path.join(vscode.workspace.workspaceFolders[0].uri.fsPath, 'plan '));
    writeFileSync(path.join(folder, 'pipes.csv'), TABLE);
    ({ document } = await vscode.window.showTextDocument(vscode.Uri.file(path.join(folder, 'pipes.csv'))));
    await run('maxed.readingOptions', document.uri, { weight: "it's $(long)" });
  });
  afterEach(async () => {
    await vscode.workspace.getConfiguration('maxed').update('openPreviewOnSolve', undefined, true);
    await closeEditors();
  });

  it('remembers a list, saves it, and names the line of an unknown id', async () => {
    const list = path.join(folder, 'list.txt');
    assert.equal((await solve(document, { k: 1, forbid: ['P3'] })).value, 12);
    assert.equal((await solve(document, { k: 1 })).value, 12);
    await showsLens(document, /\|1 forbidden\|/);
    assert.match(await hoverText(document, 3, 0), /`P3`.*forbidden/);
    await run('maxed.saveConstraints', document.uri, { list: 'forbid', destination: list });
    assert.deepEqual(await run('maxed.requireEdges', document.uri, { edges: list }), {
      require: ['"c $x" -- d'],
      forbid: [],
    });
    writeFileSync(path.join(folder, 'bad.txt'), 'P1\nP7\n');
    await assert.rejects(
      solve(document, { k: 1, forbid: path.join(folder, 'bad.txt') }),
      /bad.txt, line 2: No link has the id 'P7'/,
    );
    assert.deepEqual([document.isDirty, readFileSync(document.uri.fsPath, 'utf8')], [false, TABLE]);
  });

  it('keeps and adds, and opens the order and what is left', async () => {
    assert.equal((await run('maxed.evaluate', document.uri, { edges: ['P1'] })).best.value, 14);
    assert.match(
      await run('maxed.showUndominated', document.uri, { count: 1 }),
      /^source.*\nd,e,8,5,P4,8\n$/,
    );
    assert.equal((await run('maxed.keepAndAdd', document.uri, { edges: ['P1'], add: 1 })).value, 15);
    assert.match(
      await run('maxed.showOrder', document.uri),
      /,gain,value,share,it's \$\(long\)\na,b,1,2,P1,3,3,0.2,1\n.*,12,15,1,4\n$/,
    );
  });

  it('copies a command line that gives the same answer', async function () {
    if (process.platform === 'win32') this.skip();
    const { edges } = await solve(document, { k: 1, forbid: ['P3'], algorithm: 'greedy' });
    const cli = path.join(vscode.extensions.getExtension('maxed.maxed').extensionPath, 'dist', 'cli.js');
    const line = await run('maxed.copyCommandLine', document.uri);
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE: process.execPath, CLI: cli };
    const repeated = JSON.parse(
      execSync(`maxed() { "$NODE" "$CLI" "$@"; }; ${line} --json`, { env, encoding: 'utf8' }),
    );
    assert.deepEqual([repeated.edges, repeated.stats.algorithm], [edges, 'greedy']);
  });
});
