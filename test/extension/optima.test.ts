import assert from 'node:assert/strict';
import { mkdtempSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { closeEditors, hoverText, openGraph, PATH, solve } from './helpers';

const run = vscode.commands.executeCommand;
const TIES = 'a -- b\nb -- c\nc -- d\nd -- e\ng -- h 9\n';

describe('Optima and starts in the extension host', () => {
  beforeEach(() => vscode.workspace.getConfiguration('maxed').update('openPreviewOnSolve', false, true));
  afterEach(async () => {
    await vscode.workspace.getConfiguration('maxed').update('openPreviewOnSolve', undefined, true);
    await closeEditors();
  });

  it("steps round the last question's optima, and the hover and the export follow", async () => {
    const document = await openGraph(TIES);
    await solve(document, { k: 2 });
    await assert.rejects(run('maxed.nextOptimum', document.uri), /Run List All Optima first/);
    const { optima } = await run('maxed.listOptima', document.uri, { all: 10 });
    assert.match(await hoverText(document, 4, 2), /in every optimum/);
    assert.match(await hoverText(document, 0, 2), /in no optimum/);
    for (const [command, number] of [
      ['next', 2],
      ['next', 1],
      ['previous', 2],
    ]) {
      assert.equal(await run(`maxed.${command}Optimum`, document.uri), number);
      const { line, source, target } = optima.solutions[number - 1][0];
      assert.match(await hoverText(document, line - 1, 2), /in some optima[^]*\*\*Chosen/);
      assert.match(
        await run('maxed.copySolution', document.uri, { to: 'csv' }),
        new RegExp(`\n${source},${target},`),
      );
    }
  });

  it("evaluates a solver's solution, and goes on from it", async () => {
    const document = await openGraph(PATH);
    const file = path.join(
      mkdtempSync(path.join(vscode.workspace.workspaceFolders[0].uri.fsPath, 'sol')),
      'a.sol',
    );
    writeFileSync(file, 'solution status: time limit reached\nobjective value: 7\nx2 1\ny2 1\ny3 1\n');
    assert.equal((await run('maxed.evaluate', document.uri, { edges: file })).value, 7);
    const { k, value } = await run('maxed.solveFrom', document.uri, { start: file, seed: 2 });
    assert.deepEqual([k, value], [1, 14]);
    await assert.rejects(
      solve(await openGraph(TIES), { k: 1, start: file }),
      /a.sol, line 1: .*another graph/,
    );
  });
});
