import { setImmediate } from 'node:timers/promises';
import * as vscode from 'vscode';
import { figureOptionsIn } from '../../options/figure';
import { withTerms } from '../../options/terms';
import type { Given } from '../../options/values';
import { formOf } from '../../plan/form';
import { questionOf, withFigure } from '../../plan/plan';
import type { FromPreview, Limit, ToPreview } from '../../protocol/preview-messages';
import { MAX_SCENE_EDGES, type Scene, SCENE_REQUEST } from '../../protocol/scene';
import {
  BAGS_REQUEST,
  HISTORY_REQUEST,
  type InScene,
  OVERVIEW_REQUEST,
  SUMMARY_REQUEST,
} from '../../protocol/server-messages';
import { DisposableOwner } from '../disposable-owner';
import { isOpen } from '../documents';
import { causeOf } from '../messages';
import { previewUsesWebgl } from '../settings';
import { ChartRun } from './chart-run';
import type { PageLink, PreviewServices } from './page-link';
import { changeGraph, completed, constrainEdge, saveText, undoInText } from './page-requests';
import { offerPicture } from './picture-files';
import { RunRelay } from './run-relay';
import { SelectionSync } from './selection-sync';
import { Throttle } from './throttle';
import { unpackScene } from './unpack-scene';

type PageRequest = Exclude<FromPreview, { type: 'loaded' | 'focus' | 'exportFailed' }>;

const REFRESH_PAUSE_MS = 250;

/** One load of a preview's page: keeps it supplied with scenes, and does what it asks. */
export class LoadedPage extends DisposableOwner implements PageLink {
  graphId: string | undefined;
  private scene?: Pick<Scene, 'version' | 'terms'>;
  private isDisposed = false;
  private isHistoryDue = true;
  private editing: Promise<unknown> = Promise.resolve();
  private readonly updates = this.own(new Throttle(() => this.update(), REFRESH_PAUSE_MS));
  private readonly selection: SelectionSync;
  private readonly chart: ChartRun;
  private readonly progress: RunRelay;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    readonly documentUri: vscode.Uri,
    private readonly services: PreviewServices,
    /** Gives the messages that wait for a scene which is newer than they are. */
    private readonly takeWaiting: () => ToPreview[],
  ) {
    super();
    this.selection = this.own(new SelectionSync(this, services.server));
    this.chart = this.own(new ChartRun(this, services.runs));
    this.progress = this.own(new RunRelay(this, services, () => panel.visible));
    this.own(
      services.solutions.onDidReplace((uri) => {
        if (uri.toString() !== documentUri.toString()) return;
        this.isHistoryDue = true;
        this.refresh();
      }),
    );
    this.own(
      services.plans.onDidChange((uri) => uri.toString() === documentUri.toString() && this.refresh()),
    );
    this.own({ dispose: () => (this.isDisposed = true) });
  }

  get viewColumn(): vscode.ViewColumn | undefined {
    return this.isDisposed ? undefined : this.panel.viewColumn;
  }

  inScene(graphId: string): InScene {
    return { uri: this.documentUri.toString(), maxEdges: MAX_SCENE_EDGES, graphId };
  }

  post(message: ToPreview): void {
    if (!this.isDisposed) void this.panel.webview.postMessage(message);
  }

  refresh(): void {
    if (this.panel.visible) this.updates.request();
  }

  receive(message: PageRequest): void {
    this.answer(message).catch((error) => this.post({ type: 'notice', text: causeOf(error) }));
  }

  private async answer(message: PageRequest): Promise<unknown> {
    const { documentUri: uri, services } = this;
    switch (message.type) {
      case 'ask':
        return this.ask(message.changes);
      case 'savePlan':
        return services.planCommands.save(uri, {});
      case 'showConstraints':
      case 'joinTable':
      case 'colourBy':
        return vscode.commands.executeCommand(`maxed.${message.type}`, uri);
      case 'draw':
        return services.plans.update(uri, (plan) => withFigure(plan, message.change));
      case 'survey':
        return this.tellOverview();
      case 'name':
        return services.planCommands.name(uri, message);
      case 'stop':
        return services.runs.stop(uri);
      case 'curve':
        return this.startChart(message);
      case 'reveal':
        return this.selection.reveal(message.graphId, message.item);
      case 'constrain':
        return this.inTurn(() => constrainEdge(this, services, message));
      case 'change': {
        const change = await completed(message.change);
        // VS Code is slow to notice a click in a page, so after a prompt it may give the focus to the text.
        if (change !== message.change && !this.isDisposed) this.panel.reveal();
        return change && this.inTurn(() => changeGraph(this, services, message.graphId, change));
      }
      case 'undo':
      case 'redo':
        return this.inTurn(() =>
          undoInText(this.panel, uri, message.type).finally(() => this.post({ type: 'undone' })),
        );
      case 'save':
        return this.inTurn(() => saveText(this.panel, uri));
      case 'stepOptima':
        return services.solutions.step(uri, message.by);
      case 'recall':
        return services.planCommands.recall(uri, message.id);
      case 'export':
        return offerPicture(uri, message);
      case 'explain':
        return this.tellBags();
    }
  }

  /** Edits, undoing and saving happen in the order in which they were asked for. */
  private inTurn(step: () => Promise<unknown>): Promise<unknown> {
    return (this.editing = this.editing.then(step, step));
  }

  /** The page hears once the change is stored or refused, which is long before a solve may end. */
  private async ask(changes: Given): Promise<void> {
    const { documentUri: uri, services } = this;
    let isAnswered = false;
    const answer = (refusal?: string): void => {
      if (!isAnswered) void this.tellForm().then(() => this.post({ type: 'asked', refusal }));
      isAnswered = true;
    };
    try {
      await (Object.keys(changes).length > 0
        ? services.asking.changeQuestion(uri, { ...changes, preserveFocus: true }, answer)
        : services.asking.askAgain(uri, { preserveFocus: true }, answer));
    } catch (error) {
      if (isAnswered) throw error;
      answer(causeOf(error));
    }
    answer();
  }

  private async tellForm(): Promise<void> {
    const { documentUri: uri, services } = this;
    const summary = await services.server.ask(SUMMARY_REQUEST, { uri: uri.toString() });
    if (!summary) return;
    const form = formOf(services.plans.get(uri), summary, services.plans.inEffect(uri));
    this.chart.follow(form.question);
    this.post({ type: 'form', form });
  }

  private async startChart(limit: Limit): Promise<void> {
    const document = await vscode.workspace.openTextDocument(this.documentUri);
    // The run reads the text as it stands, so its points belong to that text's scene.
    if (document.version !== this.scene?.version) await this.update();
    const terms = withTerms(
      questionOf(this.services.plans.get(document.uri), this.scene?.terms ?? {}),
      limit,
    );
    const axis = limit.budget === undefined ? 'k' : 'budget';
    if (this.graphId !== undefined && !this.isDisposed)
      await this.chart.start(document, this.graphId, terms, axis);
  }

  /** The picture outlasts its text's tab, which one click in the Explorer may close. */
  private async reopen(): Promise<void> {
    const { documentUri: uri, services } = this;
    // If it cannot be opened, the page says so.
    if (!isOpen(uri) && uri.scheme !== 'untitled') await services.files.open(uri).catch(() => undefined);
    await services.solutions.send(uri);
  }

  private async tellBags(): Promise<void> {
    const { graphId } = this;
    if (graphId === undefined) return;
    const found = await this.services.server.ask(BAGS_REQUEST, this.inScene(graphId));
    if (found) this.post({ type: 'bags', graphId, bags: found.bags });
  }

  private async tellOverview(): Promise<void> {
    const params = { uri: this.documentUri.toString(), maxEdges: MAX_SCENE_EDGES };
    const found = await this.services.server.ask(OVERVIEW_REQUEST, params);
    if (found) this.post({ type: 'overview', ...found });
  }

  private async update(): Promise<void> {
    const waiting = this.takeWaiting();
    await this.tellScene();
    for (const message of waiting) this.post(message);
    await this.tellHistory();
  }

  private async tellScene(): Promise<void> {
    const uri = this.documentUri.toString();
    const figure = figureOptionsIn(this.services.plans.get(this.documentUri).settings ?? {});
    const params = { uri, knownGraphId: this.graphId, maxEdges: MAX_SCENE_EDGES, colour: figure.colour };
    await this.reopen();
    const packed = await this.services.server.ask(SCENE_REQUEST, params);
    // Taking a large scene in and handing it on each take a while, so others get a turn between them.
    await setImmediate();
    if (!packed) {
      const reason = 'The file is not open as a graph. Open it to update the preview.';
      return this.post({ type: 'unavailable', reason });
    }
    const scene = unpackScene(packed);
    this.scene = { version: scene.version, terms: scene.terms };
    this.post({ type: 'scene', scene, uri, webgl: previewUsesWebgl(), figure });
    if (scene.graph !== 'unchanged' && scene.graph.id !== this.graphId) {
      this.graphId = scene.graph.id;
      this.isHistoryDue = true;
      this.chart.dispose();
      this.selection.renew();
    }
    this.progress.renew(scene.totalWeight);
    await this.tellForm();
  }

  private async tellHistory(): Promise<void> {
    const { graphId } = this;
    if (!this.isHistoryDue || graphId === undefined) return;
    this.isHistoryDue = false;
    const entries = await this.services.server.ask(HISTORY_REQUEST, this.inScene(graphId));
    if (entries) this.post({ type: 'history', graphId, entries });
    else this.isHistoryDue = true;
  }
}
