import { setImmediate } from 'node:timers/promises';
import * as vscode from 'vscode';
import { hasLimit, pickReach, type Terms, withTerms } from '../../graph/terms';
import type { SolutionAnswer } from '../../protocol/background-messages';
import type { FromPreview, Limit, RunProgress, ToPreview } from '../../protocol/preview-messages';
import { MAX_SCENE_EDGES, type Scene, SCENE_REQUEST } from '../../protocol/scene';
import {
  BAGS_REQUEST,
  EDGES_REQUEST,
  HISTORY_REQUEST,
  type InScene,
  RECALL_REQUEST,
} from '../../protocol/server-messages';
import { describeAnswer, standingTerms } from '../../questions/questions';
import { DisposableOwner } from '../disposable-owner';
import { causeOf } from '../messages';
import { previewUsesWebgl } from '../settings';
import { LONG_RUN_SECONDS } from '../solving/runs';
import { ChartRun } from './chart-run';
import type { PageLink, PreviewServices } from './page-link';
import { changeGraph, constrainEdge, savePicture, undoInText } from './page-requests';
import { SelectionSync } from './selection-sync';
import { Throttle } from './throttle';
import { unpackScene } from './unpack-scene';

type Running = Extract<ToPreview, { type: 'running' }>;
type PageRequest = Exclude<FromPreview, { type: 'loaded' }>;

const REFRESH_PAUSE_MS = 250;
/** Handing more edges to the server, again and again, would hold up the extension host. */
const MOST_LIVE_EDGES = 30_000;

/** One load of a preview's page: keeps it supplied with scenes, and does what it asks. */
export class LoadedPage extends DisposableOwner implements PageLink {
  graphId: string | undefined;
  private scene?: Pick<Scene, 'version' | 'totalWeight' | 'terms'>;
  private isDisposed = false;
  private isHistoryDue = true;
  private lastRunning = '';
  private live?: { readonly answer: SolutionAnswer; readonly best: Running['best'] };
  private readonly liveUpdates = this.own(new Throttle(() => this.findLiveEdges(), REFRESH_PAUSE_MS));
  private undoing = Promise.resolve();
  private readonly updates = this.own(new Throttle(() => this.update(), REFRESH_PAUSE_MS));
  private readonly selection: SelectionSync;
  private readonly chart: ChartRun;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    readonly documentUri: vscode.Uri,
    private readonly services: PreviewServices,
    private readonly onScene: () => void,
  ) {
    super();
    this.selection = this.own(new SelectionSync(this, services.server));
    this.chart = this.own(new ChartRun(this, services.runs));
    this.own(services.runs.onDidChange(() => this.tellRunning()));
    this.own(
      services.solutions.onDidReplace((uri) => {
        if (uri.toString() !== documentUri.toString()) return;
        this.isHistoryDue = true;
        this.refresh();
      }),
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
      case 'solve':
        return hasLimit(message)
          ? vscode.commands.executeCommand('maxed.solve', uri, {
              ...this.termsWith(message),
              preserveFocus: true,
            })
          : vscode.commands.executeCommand('maxed.solveAgain', uri, { preserveFocus: true });
      case 'stop':
        return services.runs.stop(uri);
      case 'curve':
        return this.startChart(this.termsWith(message));
      case 'reveal':
        return this.selection.reveal(message.graphId, message.item);
      case 'constrain':
        return constrainEdge(this, services, message);
      case 'change':
        return changeGraph(this, services, message);
      case 'undo':
      case 'redo': {
        const undo = (): Promise<void> => undoInText(this.panel, uri, message.type);
        return (this.undoing = this.undoing.then(undo, undo));
      }
      case 'recall':
        return this.recall(message.id);
      case 'export':
        return savePicture(uri, message.format, message.data);
      case 'explain':
        return this.tellBags();
    }
  }

  private termsWith(limit: Limit): Terms {
    const question = this.services.solutions.get(this.documentUri)?.answer.question;
    return withTerms(withTerms(this.scene?.terms ?? {}, standingTerms(question)), limit);
  }

  private async startChart(terms: Terms): Promise<void> {
    const document = await vscode.workspace.openTextDocument(this.documentUri);
    // The run reads the text as it stands, so its points belong to that text's scene.
    if (document.version !== this.scene?.version) await this.update();
    if (this.graphId !== undefined && !this.isDisposed) await this.chart.start(document, this.graphId, terms);
  }

  private async recall(id: number): Promise<void> {
    const { server, solutions, runs } = this.services;
    const recalled = await server.ask(RECALL_REQUEST, { uri: this.documentUri.toString(), id });
    if (!recalled) throw new Error('That solution is no longer kept.');
    runs.abandonSolution(this.documentUri);
    await solutions.set(this.documentUri, recalled.answer, recalled.fileTerms);
  }

  private async tellBags(): Promise<void> {
    const { graphId } = this;
    if (graphId === undefined) return;
    const found = await this.services.server.ask(BAGS_REQUEST, this.inScene(graphId));
    if (found) this.post({ type: 'bags', graphId, bags: found.bags });
  }

  private tellRunning(): void {
    const run = this.runProgress();
    if (run) this.liveUpdates.request();
    else this.live = undefined;
    const message: Running = { type: 'running', run, best: this.live?.best };
    const running = run ? JSON.stringify(message) : '';
    if (running !== this.lastRunning) this.post(message);
    this.lastRunning = running;
  }

  private async findLiveEdges(): Promise<void> {
    const { graphId, services } = this;
    const search = services.runs.searchOn(this.documentUri);
    const answer = search?.best as SolutionAnswer | undefined;
    if (
      !search ||
      !answer ||
      search.seconds < LONG_RUN_SECONDS ||
      graphId === undefined ||
      !this.panel.visible
    )
      return;
    const isKnown = this.live?.answer === answer && this.live.best?.graphId === graphId;
    if (isKnown || answer.report.edges.length > MOST_LIVE_EDGES) return;
    const ends = answer.report.edges.map(({ source, target }) => ({ source, target }));
    const edges = await services.server.ask(EDGES_REQUEST, { ...this.inScene(graphId), edges: ends });
    if (!edges || services.runs.searchOn(this.documentUri) !== search) return;
    this.live = {
      answer,
      best: {
        graphId,
        marking: { ...pickReach(describeAnswer(answer)), chosen: edges.map((edge) => ({ edge })) },
      },
    };
    this.tellRunning();
  }

  private runProgress(): RunProgress | undefined {
    const search = this.services.runs.searchOn(this.documentUri);
    if (!search || !this.scene) return undefined;
    if (!search.best) return { value: 0, bound: this.scene.totalWeight };
    const { label, value, bound } = describeAnswer(search.best as SolutionAnswer);
    return { label, value, bound, secondsLeft: search.secondsLeft };
  }

  private async update(): Promise<void> {
    const uri = this.documentUri.toString();
    const params = { uri, knownGraphId: this.graphId, maxEdges: MAX_SCENE_EDGES };
    const packed = await this.services.server.ask(SCENE_REQUEST, params);
    // Taking a large scene in and handing it on each take a while, so others get a turn between them.
    await setImmediate();
    if (!packed) {
      const reason = 'The file is not open as a graph. Open it to update the preview.';
      return this.post({ type: 'unavailable', reason });
    }
    const scene = unpackScene(packed);
    this.scene = { version: scene.version, totalWeight: scene.totalWeight, terms: scene.terms };
    this.post({ type: 'scene', scene, uri, webgl: previewUsesWebgl() });
    if (scene.graph !== 'unchanged' && scene.graph.id !== this.graphId) {
      this.graphId = scene.graph.id;
      this.isHistoryDue = true;
      this.chart.dispose();
      this.selection.renew();
    }
    this.tellRunning();
    this.onScene();
    await this.tellHistory();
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
