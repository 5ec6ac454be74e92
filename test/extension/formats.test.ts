import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import * as vscode from 'vscode';
import type { SolveReport } from '../../src/report/solve-report';
import { closeEditors, eventually, hoverText, PATH, replaceLine, withSetting } from './helpers';

const TWO_MEASURES = 'source,target,alpha,beta\na,b,1,10\nb,c,2,20\nc,d,4,40\nd,e,8,80\n';

describe('other formats in the extension host', () => {
  let folder: string;
  before(() => (folder = mkdtempSync(path.join(tmpdir(), 'maxed-formats-'))));
  after(() => rmSync(folder, { recursive: true }));
  afterEach(closeEditors);

  const uriOf = (name: string) => vscode.Uri.file(path.join(folder, name));
  const file = (name: string, content: string | Buffer) => {
    writeFileSync(uriOf(name).fsPath, content);
    return uriOf(name);
  };
  const run = <T = SolveReport>(command: string, uri: vscode.Uri, options?: object) =>
    Promise.resolve(vscode.commands.executeCommand<T>(`maxed.${command}`, uri, options));
  async function accepting<T>(pending: Promise<T>) {
    const timer = setInterval(
      () => vscode.commands.executeCommand('workbench.action.acceptSelectedQuickOpenItem'),
      300,
    );
    return pending.finally(() => clearInterval(timer));
  }

  it('asks for an unclear weight column, and remembers it across a rename', async () => {
    const uri = file('pipes [1].csv', TWO_MEASURES);
    assert.equal((await accepting(run('solve', uri, { k: 1 }))).value, 14);
    assert.equal((await run('solve', uri, { k: 1, weight: 'beta' })).value, 140);
    assert.match(await hoverText(await vscode.workspace.openTextDocument(uri), 4, 0), /weight \*\*80/);
    const edit = new vscode.WorkspaceEdit();
    edit.renameFile(uri, uriOf('renamed.csv'));
    await vscode.workspace.applyEdit(edit);
    assert.equal((await run('solve', uriOf('renamed.csv'), { k: 1 })).value, 140);
    assert.equal(readFileSync(uriOf('renamed.csv').fsPath, 'utf8'), TWO_MEASURES);
  });

  it("lets a file's chosen weight beat the setting that drops all weights", () =>
    withSetting('unweighted', true, async () => {
      const uri = file('chosen.csv', TWO_MEASURES);
      assert.equal((await run('solve', uri, { k: 1 })).value, 3);
      assert.equal((await run('solve', uri, { k: 1, weight: 'beta' })).value, 140);
      assert.equal((await run('solve', uri, { k: 1 })).value, 140);
    }));

  it('settles a doubt in a CSV with a quick fix, and remembers it', async () => {
    const uri = file('doubt.csv', 'from,to\nPump,Dock\nPUMP,Mill\n');
    assert.equal((await run('solve', uri, { k: 1 })).vertexCount, 4);
    const [{ range }] = vscode.languages.getDiagnostics(uri);
    const [{ command }] = await vscode.commands.executeCommand<vscode.CodeAction[]>(
      'vscode.executeCodeActionProvider',
      uri,
      range,
      vscode.CodeActionKind.QuickFix.value,
    );
    await vscode.commands.executeCommand(command.command, ...command.arguments);
    await eventually(async () => assert.deepEqual(vscode.languages.getDiagnostics(uri), []));
    assert.equal((await run('solve', uri, { k: 1 })).vertexCount, 3);
    assert.deepEqual(await run('readingOptions', uri, { unweighted: false }), {
      case: 'ignore',
      unweighted: false,
    });
  });

  it('solves a gzip file from disk', async () => {
    assert.equal((await run('solve', file('packed.txt.gz', gzipSync(PATH)), { k: 1 })).value, 14);
  });

  it('solves each graph of a graph6 file', async () => {
    const reports = await run<SolveReport[]>('solve', file('two.g6', 'Bw\nDhC\n'), { k: 1, each: true });
    assert.deepEqual(
      reports.map(({ totalWeight }) => totalWeight),
      [3, 4],
    );
  });

  it("follows an XML file's declared encoding", async () => {
    const xml =
      '<?xml version="1.0" encoding="windows-1251"?><graphml><graph><edge source="\xe9" target="b"/></graph></graphml>';
    const uri = file('declared.graphml', Buffer.from(xml, 'latin1'));
    assert.equal((await run('solve', uri, { k: 1 })).edges[0].source, 'й');
  });

  it('leaves JSON alone until a command is run on it, and then follows its edits', async () => {
    const link = (weight: number) => `{"source": "a", "target": "b", "weight": ${weight}}`;
    const text = `{"nodes": [{"id": "a"}, {"id": "b"}], "links": [\n${link(3)}\n]}`;
    const [used, other] = await Promise.all(
      ['used.json', 'other.json'].map((name) => vscode.workspace.openTextDocument(file(name, text))),
    );
    assert.equal((await run('solve', used.uri, { k: 1 })).value, 3);
    assert.equal(used.languageId, 'json');
    assert.doesNotMatch(await hoverText(other, 1, 2), /Edge/);
    await replaceLine(used, 1, link(5));
    await eventually(async () => assert.match(await hoverText(used, 1, 2), /weight \*\*5/));
  });

  for (const to of ['graphml', 'dot']) {
    it(`converts to ${to}, solves the result and does not overwrite it`, async () => {
      const [source, destination] = [file(`${to}.txt`, PATH), uriOf(`path.${to}`)];
      await run('convert', source, { to, destination });
      await assert.rejects(run('convert', source, { to: 'csv', destination }), /exists/);
      assert.equal((await run('solve', destination, { k: 1 })).value, 14);
    });
  }

  it('says what a conversion loses', async () => {
    const { losses } = await run<{ losses: string[] }>('convert', file('lossy.graph', PATH), {
      destination: uriOf('lossy.gr'),
    });
    assert.match(losses.join(' '), /weight/i);
  });

  it('keeps the names of a legacy code page apart, and reopens with an encoding', async () => {
    const uri = file('legacy.edges', Buffer.from('x\xe9 a 1\nx\xe8 b 2\n', 'latin1'));
    const { vertexCount, edges } = await run('solve', uri, { k: 1 });
    assert.deepEqual([vertexCount, edges[0].source], [4, 'xè']);
    await run('readingOptions', uri, { encoding: 'windows-1251' });
    assert.equal((await run('solve', uri, { k: 1 })).edges[0].source, 'xи');
  });

  it('reads UTF-16 without a mark', async () => {
    const uri = file('wide.edges', Buffer.from('Łódź Kraków 1\nЛьвів Київ 2\n', 'utf16le'));
    assert.deepEqual((await run('solve', uri, { k: 1 })).edges[0].source, 'Львів');
  });

  it('solves a file above 50 MB from disk, asking for k', async () => {
    const uri = file('large.txt', PATH + `# ${'x'.repeat(2 ** 10)}\n`.repeat(51 * 2 ** 10));
    const report = await accepting(run('solve', uri));
    assert.deepEqual([report.k, report.value], [3, 15]);
    const shown = vscode.workspace.textDocuments.find(({ uri }) => uri.path.endsWith('large-solution.json'));
    assert.equal(JSON.parse(shown.getText()).value, 15);
    truncateSync(uri.fsPath, 501 * 2 ** 20);
    await assert.rejects(run('solve', uri, { k: 1 }), /larger than 500 MB/);
  });
});
