// Drives a real VS Code that has the packaged extension installed, as a user would.
import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Browser, Locator, Page } from 'playwright-core';
import { temporaryFolder } from '../../scripts/setup/cleanup.mjs';
import { projectRoot } from '../../scripts/setup/programs.mjs';
import { launchBrowser } from '../../scripts/vscode/browser.mjs';
import { startCodeServer } from '../../scripts/vscode/code-server.mjs';
import { eventually, patienceMs } from './eventually';

const themes = {
  light: { name: 'Default Light Modern', className: 'vs' },
  dark: { name: 'Default Dark Modern', className: 'vs-dark' },
  contrast: { name: 'Default High Contrast', className: 'hc-black' },
};
export type Theme = keyof typeof themes;

export interface WorkbenchOptions {
  /** Files to copy into the temporary workspace; relative paths start at the project's root. */
  copies?: string[];
  /** Files to create there: name to content. */
  files?: Record<string, string | Uint8Array>;
  theme?: Theme;
  /** Opens the workspace in Restricted Mode. */
  restricted?: boolean;
  settings?: Record<string, unknown>;
  viewport?: { width: number; height: number };
  deviceScaleFactor?: number;
}

/** How long one attempt waits, where a step may have to be repeated while VS Code is still starting. */
const attempt = { timeout: 4000 };

export class Workbench {
  private constructor(
    readonly page: Page,
    /** The workspace folder. */
    readonly folder: string,
    readonly close: () => Promise<void>,
  ) {}

  /** Packs dist/ as it is, installs the .vsix into a new profile, and opens a window on a new workspace. */
  static async open(options: WorkbenchOptions = {}) {
    const { copies = [], files = {}, theme = 'dark', settings, deviceScaleFactor } = options;
    const scratch = temporaryFolder('maxed-ui');
    const folder = path.join(scratch.folder, 'graphs');
    mkdirSync(path.join(folder, '.vscode'), { recursive: true });
    for (const file of copies)
      copyFileSync(path.resolve(projectRoot, file), path.join(folder, path.basename(file)));
    for (const [name, content] of Object.entries(files)) writeFileSync(path.join(folder, name), content);

    const server = await startCodeServer({
      password: false,
      installExtension: true,
      restricted: options.restricted,
      settings: {
        'workbench.colorTheme': themes[theme].name,
        'files.exclude': { '.vscode': true },
        'security.workspace.trust.startupPrompt': 'never',
        ...settings,
      },
    });
    let browser: Browser | undefined;
    const close = async () => {
      await browser?.close();
      server.stop();
      scratch.remove();
    };
    try {
      browser = await launchBrowser();
      const viewport = options.viewport ?? { width: 1400, height: 850 };
      const page = await browser.newPage({ viewport, deviceScaleFactor, locale: 'en-US' });
      page.setDefaultTimeout(patienceMs);
      await page.goto(server.windowUrl(folder));
      await page.locator('.explorer-folders-view').waitFor();
      const workbench = new Workbench(page, folder, close);
      await workbench.themed(theme).waitFor();
      return workbench;
    } catch (error) {
      await close();
      throw error;
    }
  }

  /** The leftmost text editor. */
  get editor() {
    return this.page.locator('.editor-instance .monaco-editor[data-uri]').first();
  }

  /** The row of lenses above that editor's text. */
  get lens() {
    return this.editor.locator('.codelens-decoration');
  }

  get statusBar() {
    return this.page.locator('.part.statusbar');
  }

  get notifications() {
    return this.page.locator('.notifications-toasts .notification-list-item');
  }

  /** The palette, or a question that a command asks. */
  get quickInput() {
    return this.page.locator('.quick-input-widget');
  }

  /** The page inside the preview's webview. */
  get preview() {
    return this.page.frameLocator('iframe.webview.ready').frameLocator('iframe#active-frame');
  }

  setTheme(theme: Theme) {
    return this.setSettings({ 'workbench.colorTheme': themes[theme].name }, this.themed(theme));
  }

  /** Replaces the workspace's settings, and waits for an element that shows their effect. */
  async setSettings(settings: Record<string, unknown>, effect: Locator) {
    // Written until it shows, since the file watcher may start after the first write.
    await eventually(async () => {
      writeFileSync(path.join(this.folder, '.vscode', 'settings.json'), JSON.stringify(settings));
      await effect.waitFor(attempt);
    });
  }

  private themed(theme: Theme) {
    return this.page.locator(`.monaco-workbench.${themes[theme].className}`);
  }

  /** Opens a file of the workspace in the first editor group. */
  async openFile(name: string) {
    await this.runCommand('View: Focus First Editor Group');
    await this.pick(path.join(this.folder, name), name);
    await this.page
      .locator(`.editor-instance .monaco-editor[data-uri$="/${encodeURIComponent(name)}"]`)
      .waitFor();
  }

  /** Runs the palette's command whose title, with or without its category, is `title`. */
  async runCommand(title: string) {
    await this.pick(`>${title}`, title);
  }

  private async pick(query: string, label: string) {
    const escaped = label.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
    const row = this.quickInput.locator('.monaco-list-row .label-name', {
      hasText: new RegExp(`(^|: )${escaped}$`),
    });
    await eventually(async () => {
      if (await this.quickInput.isVisible()) await this.page.keyboard.press('Escape');
      await this.page.keyboard.press('F1');
      await this.quickInput.locator('input[type="text"]').fill(query, attempt);
      // The palette closes if an editor that is still opening takes the focus.
      await row.first().click({ ...attempt, noWaitAfter: true });
    });
  }

  /** Answers the question that a command has asked, once its text shows. */
  async answer(question: string | RegExp, text: string) {
    const input = this.quickInput.filter({ hasText: question }).locator('input[type="text"]');
    // A preview that had the focus may take it back just as the prompt opens.
    await eventually(async () => {
      await input.fill(text);
      assert.equal(await input.inputValue(), text);
    });
    await input.press('Enter');
  }

  /** Puts the cursor at the start of a line, counted from 1, and scrolls there. */
  async goToLine(line: number) {
    await this.runCommand('Go to Line/Column...');
    await this.quickInput.locator('input[type="text"]').fill(`:${line}`);
    await this.quickInput.locator('.monaco-list-row', { hasText: `Go to line ${line}` }).click();
  }

  async clickLens(text: string) {
    await this.lens.filter({ hasText: text }).waitFor();
    await eventually(async () => {
      // Soon after it starts, VS Code swaps the lens for a copy without links. If no frame is drawn just then,
      // the copy stays until the editor gets the focus again.
      if ((await this.lens.locator('a').count()) === 0)
        await this.runCommand('View: Focus First Editor Group');
      await this.lens.locator('a', { hasText: text }).click(attempt);
    });
  }

  /** Rests the mouse once on the first visible `text`, and waits for a hover that matches; returns the hover's text. */
  async hover(text: string, expected: string | RegExp = /\S/) {
    const hover = this.editor.locator('.monaco-hover:not(.hidden)');
    // The lens shows that the server has read the text, and it would move the text from under the mouse.
    await this.lens.waitFor();
    // At (0, 0) VS Code takes the mouse to be on the hidden hover, and keeps even an empty result for good.
    await this.page.mouse.move(10, 10);
    await hover.first().waitFor({ state: 'hidden' });
    const { x, y } = await this.restingPointAt(text);
    await this.page.mouse.move(x - 1, y);
    await this.page.mouse.move(x, y);
    return hover.filter({ hasText: expected }).innerText();
  }

  /** Waits until the text has stopped moving, as it does when a preview opens beside it. */
  private async restingPointAt(text: string) {
    return eventually(async () => {
      const before = await this.pointAt(text);
      await this.page.waitForTimeout(300);
      assert.deepEqual(await this.pointAt(text), before);
      return before;
    });
  }

  /** The middle of the first character of `text`. The editor redraws its spans, so only coordinates last. */
  private pointAt(text: string) {
    return this.editor.locator('.view-line').evaluateAll((lines, wanted) => {
      lines.sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top);
      for (const line of lines) {
        let offset = line.textContent.replaceAll('\u00a0', ' ').indexOf(wanted);
        const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        while (offset >= 0 && walker.nextNode()) {
          const { length } = walker.currentNode as Text;
          if (offset < length) {
            const range = new Range();
            range.setStart(walker.currentNode, offset);
            range.setEnd(walker.currentNode, offset + 1);
            const box = range.getBoundingClientRect();
            return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
          }
          offset -= length;
        }
      }
      throw new Error(`"${wanted}" is not in sight`);
    }, text);
  }

  /** The visible lines that decorations add text to, from the top, each with that text. */
  inlineMarks() {
    return this.editor.locator('.view-line').evaluateAll((lines) =>
      lines
        .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
        .map((line) => ({
          // The inlay hint that numbers a METIS line is not part of its text.
          line: line.textContent.replaceAll('\u00a0', ' ').replace(/^\d+:\s*/, ''),
          mark: [...line.querySelectorAll('[class*="TextEditorDecorationType"]')]
            .flatMap((span) => ['::before', '::after'].map((side) => getComputedStyle(span, side).content))
            .filter((content) => content.startsWith('"'))
            .map((content) => content.slice(1, -1))
            .join(' ')
            .replace(/\s+/g, ' ')
            .trim(),
        }))
        .filter(({ mark }) => mark !== ''),
    );
  }

  /** Waits until the preview has drawn a graph. */
  async previewReady() {
    await this.preview.locator('body[data-state="ready"]').waitFor();
  }

  async screenshot(file: string) {
    await this.page.screenshot({ path: file, animations: 'disabled' });
  }
}
