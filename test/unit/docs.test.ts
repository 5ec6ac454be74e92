import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { readGraph } from '../../src/formats/read-graph';

const root = path.resolve(__dirname, '..', '..');
const read = (file) => readFileSync(path.join(root, file), 'utf8');
const pages = [
  'README.md',
  ...readdirSync(path.join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll(path.sep, '/')}`),
];
const manual = pages.map(read).join('\n');
const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const blocks = (text, language) => all(text, new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'));
const node = (args, cwd = root) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
const maxed = (args, cwd?) => node([path.join(root, 'dist', 'cli.js'), ...args], cwd);

describe('the manual', () => {
  let scratch;
  before(() => {
    scratch = mkdtempSync(path.join(tmpdir(), 'maxed-docs-'));
    cpSync(path.join(root, 'examples'), path.join(scratch, 'examples'), { recursive: true });
  });
  after(() => rmSync(scratch, { recursive: true, force: true }));

  for (const page of pages) {
    const commands = all(
      blocks(read(page), 'sh').join(''),
      /^(?:maxed|node dist\/cli\.js) ((?:'[^'\n]*'|[^#>\n])*)/gm,
    );
    if (commands.length === 0) continue;
    it(`${page} shows commands that run`, () => {
      for (const command of commands) {
        const { status, stderr } = maxed(
          command.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'|'$/g, '')),
          scratch,
        );
        assert.equal(status, 0, `${command}: ${stderr}`);
      }
    });
  }

  it("the README's graph has no problem", () => {
    const { graph, problems } = readGraph(blocks(read('README.md'), 'graph')[0]);
    assert.deepEqual([graph.edgeCount, problems], [4, []]);
  });

  it("the API's example prints what it says", () => {
    const [script] = blocks(read('docs/guide/api.md'), 'js');
    const api = pathToFileURL(path.join(root, 'dist', 'api.js')).href;
    writeFileSync(path.join(scratch, 'example.mjs'), script.replace("'maxed'", JSON.stringify(api)));
    assert.equal(node(['example.mjs'], scratch).stdout.trim(), all(script, /\/\/ (.*)/g)[0]);
  });

  it('names every command, setting and colour of the extension', () => {
    const { commands, configuration, colors } = JSON.parse(read('package.json')).contributes;
    const settings = [configuration].flat().flatMap(({ properties }) => Object.keys(properties));
    const names = [...commands.map(({ command }) => command), ...settings, ...colors.map(({ id }) => id)];
    assert.deepEqual(
      names.filter((name) => !manual.includes(`\`${name}\``)),
      [],
    );
  });

  it('names every command and flag of the command line', () => {
    const page = read('docs/guide/command-line.md');
    const commands = all(maxed(['--help']).stdout, /^ {2}(\w+) \[options\]/gm);
    assert.ok(commands.includes('solve'));
    const flags = commands.flatMap((command) =>
      all(maxed([command, '--help']).stdout, /^ {2}(?:-\w, )?(--[\w-]+)/gm),
    );
    const names = [...commands.map((command) => `maxed ${command}`), ...new Set(flags)];
    assert.deepEqual(
      names.filter((name) => name !== '--help' && !page.includes(name)),
      [],
    );
  });

  it('has no broken link, and its index lists every page', () => {
    const anchorOf = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, '')
        .replaceAll(' ', '-');
    for (const page of pages) {
      assert.ok(
        /README|extension-page/.test(page) ||
          read('docs/README.md').includes(`(${page.slice('docs/'.length)})`),
        page,
      );
      for (const link of all(read(page), /\]\((?!https?:)([^)\s]+)\)/g)) {
        const [file, anchor] = link.split('#');
        const target = file ? path.join(path.dirname(page), file) : page;
        assert.ok(existsSync(path.join(root, target)), `${page}: ${link}`);
        if (anchor)
          assert.ok(
            all(read(target), /^#+ (.*)/gm)
              .map(anchorOf)
              .includes(anchor),
            `${page}: ${link}`,
          );
      }
    }
  });

  it('draws the borders that the linter holds, for every folder', () => {
    const folders = readdirSync(path.join(root, 'src'));
    for (const folder of folders) {
      const [held] = all(
        read('eslint.config.mjs'),
        new RegExp(`\\b${folder}: \\{\\s*folders: \\[([^\\]]*)\\]`, 'g'),
      );
      const [drawn] = all(read('docs/architecture.md'), new RegExp(`^\\| \`${folder}\` .*\\|(.*)\\|$`, 'gm'));
      const named = all(drawn, /`(\w+)`/g).filter((name) => folders.includes(name));
      assert.deepEqual(named.sort(), all(held, /'(\w+)'/g).sort(), folder);
    }
  });
});
