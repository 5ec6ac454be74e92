import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import {
  closeEditors,
  eventually,
  hoverText,
  openGraph,
  PATH,
  replaceLine,
  solve,
  withSetting,
} from './helpers';

const run = vscode.commands.executeCommand;

describe('Solve MaxED in the extension host', () => {
  before(() => vscode.workspace.getConfiguration('maxed').update('openPreviewOnSolve', false, true));
  after(() => vscode.workspace.getConfiguration('maxed').update('openPreviewOnSolve', undefined, true));
  afterEach(closeEditors);

  it('resolves to the report for unsaved text, and leaves the text alone', async () => {
    const document = await openGraph(PATH);
    const { stats, ...report } = await solve(document, { k: 1 });
    assert.deepEqual(report, {
      k: 1,
      value: 14,
      bound: 14,
      optimal: true,
      reading: 'Graph language; weights as listed',
      totalWeight: 15,
      vertexCount: 5,
      edgeCount: 4,
      edges: [{ source: 'c', target: 'd', weight: 4, line: 3 }],
    });
    assert.equal(stats.ending, 'proven');
    assert.equal(document.getText(), PATH);
  });

  it("solves the active editor with the file's k, unless another is given", async () => {
    const document = await openGraph(`k = 2\n${PATH}`);
    assert.equal((await run<{ value: number }>('maxed.solve')).value, 15);
    assert.equal((await solve(document, { k: 0 })).value, 0);
  });

  it('answers for an empty graph, and for more k than edges', async () => {
    assert.equal((await solve(await openGraph(''), { k: 2 })).value, 0);
    assert.equal((await solve(await openGraph('a b 2\nc d 3\n'), { k: 9 })).value, 5);
  });

  it('takes plain text for a graph, and refuses a text that holds none', async () => {
    assert.equal((await solve(await openGraph(PATH, 'plaintext'), { k: 1 })).value, 14);
    await assert.rejects(solve(await openGraph('{"name": "x"}', 'json'), { k: 1 }), /Cannot solve/);
  });

  it('reads the text as the settings say', async () => {
    const document = await openGraph(PATH);
    await withSetting('unweighted', true, async () => {
      assert.equal((await solve(document, { k: 1 })).value, 3);
      assert.doesNotMatch(await hoverText(document, 0, 3), /stale/);
    });
  });

  it('refuses a file with errors and points at the first', async () => {
    await assert.rejects(solve(await openGraph('a -- b\nb -- c -2\n'), { k: 1 }), /line 2: .*negative/i);
    await eventually(() => assert.equal(vscode.window.activeTextEditor.selection.start.line, 1));
  });

  it('refuses options that make no sense', async () => {
    const document = await openGraph(PATH);
    for (const k of [-1, 1.5, NaN, '2']) await assert.rejects(solve(document, { k }), /k must be/);
    await assert.rejects(solve(document, { k: 1, algorithm: 'magic' }), /algorithm must be/);
    await assert.rejects(solve(document, { k: 1, timeLimit: -1 }), /time limit must be/);
  });

  it('keeps the solution through a comment, marks it stale when the graph changes, and clears it', async () => {
    const document = await openGraph(PATH);
    await solve(document, { k: 1 });
    await replaceLine(document, 0, '# mains\na -- b 1');
    assert.match(await hoverText(document, 3, 3), /Chosen/);
    await replaceLine(document, 1, 'a -- b 100');
    assert.match(await hoverText(document, 3, 3), /stale/);
    await run('maxed.clear');
    assert.doesNotMatch(await hoverText(document, 3, 3), /solution/);
  });

  it('scrolls to a solution that is out of sight', async () => {
    await solve(await openGraph('# filler\n'.repeat(500) + PATH), { k: 1 });
    const chosen = new vscode.Position(502, 0);
    await eventually(() => assert.ok(vscode.window.activeTextEditor.visibleRanges[0].contains(chosen)));
  });

  it('keeps a solution for each document', async () => {
    const [first, second] = [await openGraph(PATH), await openGraph(PATH)];
    await Promise.all([solve(first, { k: 1 }), solve(second, { k: 0 })]);
    assert.match(await hoverText(first, 2, 3), /Chosen.*k = 1/);
    assert.match(await hoverText(second, 2, 3), /Not dominated.*k = 0/);
  });

  it('lets a new solve replace one under way', async () => {
    const document = await openGraph(PATH);
    await Promise.all([2, 3, 1].map((k) => solve(document, { k })));
    assert.match(await hoverText(document, 2, 3), /Chosen.*k = 1/);
  });

  it('still shows an answer when it is stopped at once', async () => {
    const document = await openGraph(PATH);
    const [report] = await Promise.all([solve(document, { k: 1 }), run('maxed.cancel')]);
    assert.ok(report.value <= 14 && report.bound >= 14);
    assert.match(await hoverText(document, 2, 3), /in the solution for k = 1/);
  });

  it('opens the preview after solving, if the setting says so', async () => {
    const hasPreview = () =>
      vscode.window.tabGroups.all.some(({ tabs }) =>
        tabs.some((tab) => tab.input instanceof vscode.TabInputWebview),
      );
    const document = await openGraph(PATH);
    await solve(document, { k: 1 });
    assert.equal(hasPreview(), false);
    await withSetting('openPreviewOnSolve', true, async () => {
      await solve(document, { k: 1 });
      await eventually(() => assert.ok(hasPreview()));
    });
  });
});
