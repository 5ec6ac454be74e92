// The preview's page in a browser by itself. Its scenes come from the language server's own code, run in this process.
import path from 'node:path';
import type { BrowserContext, Page } from 'playwright-core';
import { TextDocument } from 'vscode-languageserver-textdocument';
import * as api from '../../dist/api.js';
import { projectRoot } from '../../scripts/setup/programs.mjs';
import { launchBrowser } from '../../scripts/vscode/browser.mjs';
import { pageHtml } from '../../src/extension/preview/page-html';
import { changedQuestion, formOf, optionChanges } from '../../src/plan/form';
import { EMPTY_PLAN, withFigure, withQuestion, withStandingQuestion } from '../../src/plan/plan';
import type { FromPreview, GraphChange, ToPreview } from '../../src/protocol/preview-messages';
import { COLUMNS, MAX_SCENE_EDGES } from '../../src/protocol/scene';
import { summarise } from '../../src/report/graph-summary';
import { drawnGraphOf } from '../../src/server/drawn-graph';
import { sceneOverview } from '../../src/server/features/appearance';
import { changeEdits } from '../../src/server/features/graph-changes';
import { sceneOf } from '../../src/server/features/scene';
import { GraphDocument } from '../../src/server/graph-document';
import { eventually, patienceMs } from '../ui/eventually';
import { applied } from '../unit/server/editing';
import { retype, withAnswer } from '../unit/server/open-document';

/** The browser is given each file, so nothing listens there. */
const ORIGIN = 'http://127.0.0.1';
const HTML = pageHtml({
  cspSource: ORIGIN,
  style: `${ORIGIN}/media/preview.css`,
  script: `${ORIGIN}/dist/preview.js`,
  layoutWorker: `${ORIGIN}/dist/layout-worker.js`,
});

/** What a webview gives its page. */
const WEBVIEW = `{
  let state;
  window.sent = [];
  window.acquireVsCodeApi = () => ({
    postMessage: (message) => sent.push(message),
    getState: () => state,
    setState: (next) => (state = next),
  });
  addEventListener('DOMContentLoaded', () => {
    const { style } = document.body;
    Object.assign(style, { margin: 0, font: '13px sans-serif' });
    style.setProperty('--vscode-editor-background', '#1f1f1f');
    for (const name of ['editor-foreground', 'foreground']) style.setProperty('--vscode-' + name, '#cccccc');
  });
}`;

const ARRAY_NAMES = Object.fromEntries(Object.entries(COLUMNS).map(([column, { name }]) => [column, name]));

let browser: Promise<BrowserContext> | undefined;

async function startBrowser() {
  const context = await launchBrowser();
  await context.addInitScript(WEBVIEW);
  await context.route(`${ORIGIN}/**`, (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill(
      pathname === '/'
        ? { body: HTML, contentType: 'text/html' }
        : { path: path.join(projectRoot, pathname) },
    );
  });
  return context;
}

export class PreviewPage {
  plan = EMPTY_PLAN;
  graphId?: string;

  private constructor(
    readonly page: Page,
    readonly document: GraphDocument,
    private webgl: boolean,
  ) {}

  /** Takes the place of the page before. Without WebGL the picture can be read back. */
  static async open(text: string, { name = 'test.graph', width = 560, webgl = false } = {}) {
    const [page] = (await (browser ??= startBrowser())).pages();
    page.setDefaultTimeout(patienceMs);
    await page.setViewportSize({ width, height: 760 });
    await page.goto(ORIGIN);
    const language = name.endsWith('.graph') ? 'graph' : 'graph-data';
    const document = new GraphDocument(TextDocument.create(`file:///${name}`, language, 1, text));
    const preview = new PreviewPage(page, document, webgl);
    await preview.showScene();
    await page.locator('body:not([data-state="loading"])').waitFor();
    return preview;
  }

  get text() {
    return this.document.text.getText();
  }

  part(selector: string) {
    return this.page.locator(selector);
  }

  shows(selector: string, text: string | RegExp) {
    return this.part(selector).filter({ hasText: text }).first().waitFor();
  }

  /** Waits for the page's next message of a type, and takes it. */
  message<Type extends FromPreview['type']>(type: Type) {
    return eventually(async () => {
      const found = await this.page.evaluate(
        `{ const at = sent.findIndex(({ type }) => type === '${type}'); at < 0 ? undefined : sent.splice(at, 1)[0] }`,
      );
      if (!found) throw new Error(`The page has not sent "${type}".`);
      return found as FromPreview & { type: Type };
    });
  }

  post(message: ToPreview) {
    return this.page.evaluate((data) => postMessage(data), message);
  }

  setWebgl(webgl: boolean) {
    this.webgl = webgl;
    return this.showScene();
  }

  retype(text: string) {
    retype(this.document, text);
    return this.showScene();
  }

  async solve(k = this.document.reading.terms.k) {
    const report = await api.solve(api.readGraph(this.text), { k, threads: 1 });
    const question = { kind: 'budget', k } as const;
    withAnswer(this.document, { question, report });
    this.plan = withQuestion(this.plan, question, this.document.reading.terms);
    await this.showScene();
    await this.shows('#legend', 'chosen');
  }

  /** Makes the change that the page asks for, with what the user would type into the prompt. */
  async change(typed = {}) {
    const { change } = await this.message('change');
    const outcome = changeEdits(this.document, { ...change, ...typed } as GraphChange);
    if ('refusal' in outcome) await this.post({ type: 'notice', text: outcome.refusal });
    else await this.retype(applied(this.document, outcome.edits));
  }

  /** Takes the page's next change of how the graph is drawn into the plan. */
  async redraw() {
    this.plan = withFigure(this.plan, (await this.message('draw')).change);
    await this.showScene();
  }

  async answerSurvey() {
    await this.message('survey');
    const drawn = drawnGraphOf(this.document, MAX_SCENE_EDGES);
    await this.post({ type: 'overview', graphId: drawn.id, ...sceneOverview(this.document.reading, drawn) });
  }

  private async showScene() {
    const figure = this.plan.settings;
    const scene = sceneOf(this.document, {
      maxEdges: MAX_SCENE_EDGES,
      knownGraphId: this.graphId,
      colour: figure?.colour,
    });
    if (scene.graph !== 'unchanged') this.graphId = scene.graph.id;
    // The columns travel as text, which is far quicker through the browser's debugging port.
    await this.page.evaluate(
      ([json, columns]) => {
        const message = JSON.parse(json);
        const { graph } = message.scene;
        for (const [column, type] of Object.entries(columns))
          if (typeof graph === 'object' && column in graph)
            graph[column] = new window[type](
              Uint8Array.from(atob(graph[column]), (c) => c.charCodeAt(0)).buffer,
            );
        dispatchEvent(new MessageEvent('message', { data: message }));
      },
      [
        JSON.stringify({ type: 'scene', scene, uri: this.document.text.uri, webgl: this.webgl, figure }),
        ARRAY_NAMES,
      ] as const,
    );
    await this.showForm();
  }

  /** Takes the form's next change into the plan, as the extension does, or refuses it. Tells what was sent. */
  async takeChanges() {
    const { changes } = await this.message('ask');
    let refusal;
    try {
      const options = { ...this.document.readOptions, ...optionChanges(changes) };
      const summary = summarise(this.document.under(options).reading);
      this.plan = withStandingQuestion(
        this.plan,
        changedQuestion(this.plan, summary, changes),
        summary.terms,
      );
      this.document.setReadOptions(options);
    } catch (error) {
      refusal = error.message;
    }
    await this.showScene();
    await this.post({ type: 'asked', refusal });
    return changes;
  }

  private showForm() {
    const { reading, readOptions } = this.document;
    return this.post({ type: 'form', form: formOf(this.plan, summarise(reading), readOptions) });
  }
}
