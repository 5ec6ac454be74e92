// Holds package.json and the source to each other.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../../../scripts/setup/programs.mjs';
import { EXAMPLES } from '../../../src/extension/onboarding/examples';
import { QUESTIONS } from '../../../src/questions/questions';

const read = (...parts) => readFileSync(path.join(projectRoot, ...parts), 'utf8');
const manifest = JSON.parse(read('package.json'));
const { commands, menus, keybindings, configuration, colors, walkthroughs } = manifest.contributes;
const sources = readdirSync(path.join(projectRoot, 'src/extension'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => read('src/extension', name));

const sorted = (names) => [...new Set(names)].sort();
const found = (texts, pattern) =>
  texts.flatMap((text) => [...text.matchAll(pattern)].map(([, name]) => name));
const declaredCommands = commands.map(({ command }) => command);

/** Run by a click on something that MaxED shows, and by no menu. */
const INTERNAL_COMMANDS = ['maxed.solveAgain', 'maxed.dropOption', 'maxed.changeQuestion'];

describe('package.json', () => {
  it('declares the commands that are registered, and no others', () => {
    assert.deepEqual(
      sorted([
        ...found(sources, /register\w*Command\(\s*'([\w.]+)'/g),
        ...Object.values(QUESTIONS).map(({ command }) => command.id),
      ]),
      sorted([...declaredCommands, ...INTERNAL_COMMANDS]),
    );
  });

  it('names only declared commands in menus, keys and the walkthrough', () => {
    const text = JSON.stringify([menus, keybindings, walkthroughs]);
    const named = found([text], /(?:"command":"|command:(?:toSide:)?|onCommand:)(maxed\.\w+)/g);
    assert.ok(named.includes('maxed.newGraph'));
    for (const command of named) assert.ok(declaredCommands.includes(command), command);
  });

  it('declares the settings that are read, and no others', () => {
    const readers = sources.filter((text) => text.includes('getConfiguration('));
    const names = found(readers, /\.get(?:<[^(]+>)?\(\s*'([\w.]+)'/g).map((name) => `maxed.${name}`);
    assert.deepEqual(sorted(names), sorted(Object.keys(configuration.properties)));
  });

  it('describes each setting and each of its choices', () => {
    for (const name of Object.keys(configuration.properties)) {
      const setting = configuration.properties[name];
      assert.ok(setting.description ?? setting.markdownDescription, name);
      assert.ok('default' in setting, name);
      assert.equal(setting.enumDescriptions?.length, setting.enum?.length, name);
    }
  });

  it('declares the colours that are used, and no others', () => {
    const names = [
      ...found(sources, /(?:\bcolour\('|ThemeColor\('maxed\.)(\w+)'/g),
      ...found([read('media/preview.css'), read('media/picture.css')], /--vscode-maxed-(\w+)/g),
    ];
    assert.deepEqual(sorted(names.map((name) => `maxed.${name}`)), sorted(colors.map(({ id }) => id)));
    assert.deepEqual(found(sources, /['"`](#[\da-f]{3,8}|rgba?\()/gi), []);
  });

  it('gives each colour a description and a default for every kind of theme', () => {
    for (const { id, description, defaults } of colors) {
      assert.ok(description, id);
      assert.deepEqual(sorted(Object.keys(defaults)), ['dark', 'highContrast', 'highContrastLight', 'light']);
    }
  });

  it('points at files that exist', () => {
    const files = found([read('package.json')], /"((?:\.\/)?(?:media|snippets|syntaxes)\/[^"]+)"/g);
    assert.ok(files.includes(manifest.icon));
    for (const file of files) assert.ok(existsSync(path.join(projectRoot, file)), file);
  });

  it('offers every example in New Graph', () => {
    const offered = EXAMPLES.map(({ file }) => file);
    // The tables there belong to the manual's networks.
    const networks = readdirSync(path.join(projectRoot, 'examples')).filter((name) => !name.endsWith('.csv'));
    assert.deepEqual(sorted(offered), sorted(networks));
  });
});
