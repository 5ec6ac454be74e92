import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { hardGraphText } from '../unit/worker/hard-graph';
import { closeEditors, eventually, hoverText, openGraph, PATH, replaceLine, solve } from './helpers';

/** Five edges in a row: the middle one reaches all within radius 2, and radius 1 takes two. */
const CHAIN = 'a -- b\nb -- c\nc -- d\nd -- e\ne -- f\n';

// eslint-disable-next-line @typescript-eslint/no-explicit-any
const ask = async (name: string, document: vscode.TextDocument, options?: object): Promise<any> =>
  vscode.commands.executeCommand(`maxed.${name}`, document.uri, options);
const shown = () => vscode.window.activeTextEditor.document;
const inWorkspace = (name: string) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);

describe('the other questions in the extension host', () => {
  before(() => vscode.workspace.getConfiguration('maxed').update('openPreviewOnSolve', false, true));
  after(() => vscode.workspace.getConfiguration('maxed').update('openPreviewOnSolve', undefined, true));
  afterEach(closeEditors);

  it('asks a stale solution again for its own k, unless the k line has changed', async () => {
    const document = await openGraph(`k = 2\n${PATH}`);
    await ask('solve', document, { k: 3 });
    await replaceLine(document, 1, 'a -- b 5');
    assert.equal((await ask('solveAgain', document)).k, 3);
    await replaceLine(document, 0, 'k = 1');
    assert.equal((await ask('solveAgain', document)).k, 1);
  });

  it("solves with a given algorithm, and reports greedy's guarantee and Theorem 2's figures", async () => {
    const document = await openGraph(PATH);
    const greedy = await ask('solveWith', document, { k: 2, algorithm: 'greedy' });
    assert.deepEqual([greedy.value, greedy.stats.guarantee], [15, 0.75]);
    const { value, optimal, stats } = await ask('solveWith', document, { k: 1, algorithm: 'subexponential' });
    assert.deepEqual([value, optimal, stats.algorithm], [14, true, 'subexponential']);
    assert.ok(stats.keptEdges <= 4 && stats.widthAfter <= stats.widthBefore, JSON.stringify(stats));
  });

  it('finds a cover, and tells on hover what it dominates within its radius', async () => {
    const document = await openGraph(CHAIN);
    assert.equal((await ask('cover', document, { radius: 1 })).size, 2);
    const { radius, size, bound, optimal, edges } = await ask('cover', document, { radius: 2 });
    assert.deepEqual([radius, size, bound, optimal], [2, 1, 1, true]);
    assert.deepEqual(edges, [{ source: 'c', target: 'd', weight: 1, line: 3 }]);
    assert.match(await hoverText(document, 0, 3), /\*\*Dominated\*\* in the edge dominating set of radius 2/);
  });

  it('approximates a cover within its ratio', async () => {
    const { radius, size } = await ask('cover', await openGraph(CHAIN), { epsilon: 0.5 });
    assert.ok(radius === 1 && size >= 2 && size <= 3);
  });

  it('asks the same question again when its answer is stale', async () => {
    const document = await openGraph(CHAIN);
    await ask('cover', document, { radius: 2 });
    await replaceLine(document, 4, 'e -- f\nf -- g');
    assert.match(await hoverText(document, 2, 3), /stale/);
    const { radius, size } = await ask('solveAgain', document);
    assert.deepEqual([radius, size], [2, 2]);
  });

  it('finds the fewest edges for a share', async () => {
    const document = await openGraph(PATH);
    const { k, value, target } = await ask('solveTarget', document, { share: '90%' });
    assert.deepEqual([k, value, target.share, target.optimal], [1, 14, 0.9, true]);
    assert.match(await hoverText(document, 2, 3), /Chosen.*target 90%/);
    assert.equal((await ask('solveTarget', document, { share: 1 })).k, 2);
  });

  it('opens the curve as unsaved CSV, and keeps the solution', async () => {
    const document = await openGraph(PATH);
    await solve(document, { k: 1 });
    const { points } = await ask('curve', document, { k: 2 });
    assert.deepEqual(points, [
      { k: 1, value: 14, bound: 14, optimal: true },
      { k: 2, value: 15, bound: 15, optimal: true },
    ]);
    assert.ok(shown().isUntitled);
    assert.equal(shown().getText(), 'k,value,bound,optimal\n1,14,14,true\n2,15,15,true\n');
    assert.match(await hoverText(document, 2, 3), /Chosen.*k = 1/);
  });

  it('shows a long result from its top', async () => {
    await ask('curve', await openGraph(PATH), { k: 500 });
    await eventually(() => {
      const [{ start, end }] = vscode.window.activeTextEditor.visibleRanges;
      assert.ok(shown().lineCount > 500 && start.line === 0 && end.line > 5);
    });
  });

  it('opens a tree decomposition under a free name beside its file', async () => {
    await vscode.workspace.fs.writeFile(
      inWorkspace('ring.graph'),
      Buffer.from('a -- b\nb -- c\nc -- d\nd -- a\n'),
    );
    await vscode.workspace.fs.writeFile(inWorkspace('ring.td'), Buffer.from('c mine\n'));
    const { width } = await ask(
      'decompose',
      await vscode.workspace.openTextDocument(inWorkspace('ring.graph')),
    );
    assert.equal(width, 2);
    assert.ok(shown().isUntitled);
    assert.equal(shown().uri.path, inWorkspace('ring-2.td').path);
    assert.match(shown().getText(), /^s td \d+ 3 4$/m);
  });

  it('exports the integer programme', async () => {
    const destination = inWorkspace('path.lp');
    const result = await ask('exportLp', await openGraph(PATH), { k: 2, destination });
    assert.deepEqual(result, { k: 2, destination: destination.toString() });
    const text = Buffer.from(await vscode.workspace.fs.readFile(destination)).toString();
    assert.match(text, /^Maximize$.*budget:.*<= 2$.*^End$/ms);
    await assert.rejects(ask('exportLp', await openGraph(PATH), { k: 1, destination }), /exists/);
  });

  it('stops a long curve and a long cover at once, with what they have', async () => {
    const document = await openGraph(hardGraphText(300));
    const running = [
      ask('curve', document, { k: 100, timeLimit: 0 }),
      ask('cover', document, { radius: 1, timeLimit: 0 }),
    ];
    await ask('cancel', document);
    const [curve, cover] = await Promise.all(running);
    assert.deepEqual(
      [curve.points.length, curve.stats.ending, cover.stats.ending],
      [100, 'stopped', 'stopped'],
    );
    await eventually(async () => assert.match(await hoverText(document, 0, 0), /in the edge dominating set/));
  });

  it('refuses with the cause', async () => {
    const document = await openGraph('a -- b required\nc -- d forbidden\n');
    const destination = inWorkspace('refused.lp');
    await assert.rejects(ask('cover', document, { radius: 1 }), /c -- d \(line 2\) cannot be dominated/);
    await assert.rejects(ask('cover', document, { radius: -1 }), /radius must be/i);
    await assert.rejects(ask('cover', document, { epsilon: '1' }), /epsilon must be a number/);
    await assert.rejects(ask('solveTarget', document, { share: '120%' }), /share must be/);
    await assert.rejects(ask('exportLp', document, { k: 0, destination }), /required, but k is 0/);
    await assert.rejects(async () => vscode.workspace.fs.stat(destination));

    const broken = await openGraph('a -- b\nb -- c -2\n');
    for (const name of ['solveWith', 'solveTarget', 'cover', 'curve', 'decompose', 'exportLp'])
      await assert.rejects(ask(name, broken), /line 2: .*negative/i);
  });
});
