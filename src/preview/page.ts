import type { FigureOptions } from '../options/figure';
import { namesIn } from '../options/table';
import {
  EXPORT_FORMATS,
  type ExportOrder,
  type Item,
  type ToPreview,
  type WantedChange,
} from '../protocol/preview-messages';
import type { Scene } from '../protocol/scene';
import { FileKeys } from './controls/file-keys';
import { Notices } from './controls/notices';
import { OptimaBar } from './controls/optima-bar';
import { PlanForm } from './controls/plan-form';
import { SearchBox } from './controls/search-box';
import { SelectionBar } from './controls/selection-bar';
import { byId, setText } from './dom';
import { exportedFigure } from './export';
import { remember, send } from './host';
import { sameEdges } from './named-graph';
import { GraphView, type ViewListener } from './picture/graph-view';
import { actionsOn, type Stage } from './picture-actions';
import { PicturePane, showState } from './picture-pane';
import { noticesOf } from './scene-text';
import { excerptText, type Shown } from './shown';
import { showProgress, summaryLines } from './summary';
import { BagTree } from './tabs/bag-tree';
import { ChartTab } from './tabs/chart-tab';
import { ChosenList } from './tabs/chosen-list';
import { HistoryList } from './tabs/history-list';
import { OverviewTab } from './tabs/overview-tab';
import { showSolveFacts } from './tabs/solve-facts';
import { TabStrip } from './tabs/tab-strip';

type Message<Type> = Extract<ToPreview, { type: Type }>;
type GoTo = Parameters<GraphView['select']>[1];

/** Keeps every part of the page in step with the extension's messages, and with each other. */
export class Page {
  /** Made for the first scene, which says whether to use WebGL. */
  private pane?: PicturePane;
  private shown?: Shown;
  private selected?: Item;
  private isEditable = false;
  private isAddingVertex = false;
  private edgeCount = 0;
  private solution?: Scene['solution'];
  private readonly lit: { matches?: readonly number[]; bag?: readonly number[] } = {};
  /** These wait for a graph that is still being laid out. */
  private waitingCursor?: Message<'cursor'>;
  private readonly waitingExports: ExportOrder[] = [];
  private figure: FigureOptions = {};

  private readonly notices = new Notices();
  private readonly fileKeys = new FileKeys(() => this.isEditable);
  private readonly form = new PlanForm();
  private readonly bar = new SelectionBar(() => this.select(undefined, 'no'));
  private readonly optima = new OptimaBar((sites) => this.pane?.view.spotlight(sites));
  private readonly search = new SearchBox(
    (vertices) => this.light('matches', vertices),
    (item) => this.choose(item, 'zoom'),
  );
  private readonly list = new ChosenList((item) => this.choose(item, 'zoom'));
  private readonly chart = new ChartTab((limit) => this.form.ask(limit));
  private readonly history = new HistoryList((edges) => this.pane?.view.compare(edges));
  private readonly bags = new BagTree((vertices) => this.light('bag', vertices));
  private readonly overview = new OverviewTab((vertices) => this.pane?.view.visit(vertices));
  private readonly tabs = new TabStrip((tab) => {
    this.overview.setInSight(tab === 'overview');
    if (tab === 'chart') this.chart.opened();
    this.bags.setInSight(tab === 'how');
  });

  constructor() {
    for (const format of namesIn(EXPORT_FORMATS))
      byId(`export-${format}`).onclick = () => void this.export({ format });
    byId('colour').onclick = () => send({ type: 'colourBy' });
    byId('labels').onclick = () => send({ type: 'draw', change: { noLabels: !this.figure.noLabels } });
    byId('first-vertex').onclick = () => {
      byId('picture').focus();
      this.change({ kind: 'addVertex', at: [0, 0] });
    };
  }

  receive(message: ToPreview): void {
    switch (message.type) {
      case 'scene':
        return this.showScene(message);
      case 'form':
        this.form.show(message.form);
        return this.chart.follow(message.form.question, this.solution, this.edgeCount);
      case 'asked':
        return this.form.answered(message.refusal);
      case 'unavailable':
        this.form.disable();
        // The last picture stays, if there is one.
        if (this.pane) return this.notices.show([{ severity: 'warning', text: message.reason }]);
        return showState('error', message.reason);
      case 'cursor':
        this.waitingCursor = message;
        return this.followCursor();
      case 'running':
        this.form.setRunning(!!message.run);
        this.notices.setRunning(!!message.run);
        return showProgress(message.run);
      case 'live':
        return this.pane?.showLive(message.best);
      case 'curve':
        return this.chart.receive(message);
      case 'history':
        return this.history.receive(message);
      case 'bags':
        return this.bags.receive(message);
      case 'overview':
        return this.overview.receive(message);
      case 'showOverview':
        return this.tabs.choose('overview', true);
      case 'requestExport':
        return void this.export(message);
      case 'undone':
        return this.fileKeys.finish();
      case 'notice':
        return this.notices.tell(message.text);
    }
  }

  private showScene({ scene, uri, webgl, figure = {} }: Message<'scene'>): void {
    remember({ uri });
    this.figure = figure;
    this.isEditable = scene.isEditable;
    const pane = (this.pane ??= this.newStage(webgl));
    pane.view.setWebgl(webgl);
    pane.view.setNoLabels(!!figure.noLabels);
    byId('labels').ariaPressed = String(!figure.noLabels);
    byId('colour').classList.toggle('active', figure.colour !== undefined);
    this.overview.renew(figure.colour);
    this.describe(scene);
    byId('first-vertex').hidden = !scene.isEditable;
    pane.show(scene);
  }

  /** The parts that need no picture, and so do not wait for the layout. */
  private describe(scene: Scene): void {
    byId('summary').replaceChildren(...summaryLines(scene));
    this.notices.show(noticesOf(scene), scene.version);
    this.form.showScene(scene);
    this.edgeCount = scene.edgeCount;
    this.solution = scene.solution;
    this.tabs.follow(!!scene.solution);
    showSolveFacts(scene);
  }

  private newStage(webgl: boolean): PicturePane {
    const stage: Stage = {
      isEditable: () => this.isEditable,
      change: (change) => this.change(change),
      undo: (type) => this.fileKeys.undo(type),
      moveByKeys: (vertex) => this.pane?.view.grab({ vertex }, 'move'),
      fit: () => this.pane?.view.fit(),
      export: (format) => void this.export({ format }),
      hasCaption: () => !this.figure.noCaption,
    };
    const listener: ViewListener = {
      select: (item) => this.choose(item, 'no'),
      isEditable: stage.isEditable,
      move: (vertex, at) => this.change({ kind: 'pin', item: { vertex }, at }),
      link: (vertex, other) =>
        this.shown && this.change({ kind: 'join', item: { vertex }, name: this.shown.graph.names[other] }),
      actions: (item, spot) => (this.shown ? actionsOn(this.shown, item, spot, stage) : []),
    };
    return new PicturePane(new GraphView(byId('picture'), listener, webgl), (shown) => this.show(shown));
  }

  private change(change: WantedChange): void {
    if (!this.shown) return;
    this.pane?.startEditing();
    this.isAddingVertex = change.kind === 'addVertex';
    send({ type: 'change', graphId: this.shown.graphId, change });
  }

  private show(shown: Shown | undefined): void {
    const before = this.shown;
    const sameNumbers =
      before && shown && (before.graph === shown.graph || sameEdges(before.graph, shown.graph));
    this.shown = shown;
    setText(byId('excerpt'), shown ? excerptText(shown) : '');
    for (const part of [
      this.list,
      this.chart,
      this.history,
      this.bags,
      this.search,
      this.overview,
      this.optima,
    ])
      part.show(shown);
    this.select(sameNumbers ? this.selected : undefined, 'no');
    this.followCursor();
    this.offerFocus();
    if (this.isAddingVertex && before && shown && !sameNumbers) this.selectAdded(before, shown);

    for (const order of this.waitingExports.splice(0)) void this.export(order);
  }

  /** A page that has the focus, but in none of its parts, would take no key. */
  offerFocus(): void {
    if (document.hasFocus() && document.activeElement === document.body)
      byId('picture').focus({ preventScroll: true });
  }

  /** So that the next key can join it to another. */
  private selectAdded(before: Shown, { graph }: Shown): void {
    this.isAddingVertex = false;
    const known = new Set(before.graph.names);
    const vertex = graph.names.findIndex((name) => !known.has(name));
    if (vertex >= 0) this.select({ vertex }, 'no');
  }

  /** The latest to light something wins, and the other's lights come back when it ends. */
  private light(by: 'matches' | 'bag', vertices: readonly number[] | undefined): void {
    this.lit[by] = vertices;
    this.pane?.view.light(vertices ?? this.lit.bag ?? this.lit.matches);
  }

  private followCursor(): void {
    const cursor = this.waitingCursor;
    if (!cursor || cursor.graphId !== this.shown?.graphId) return;
    this.waitingCursor = undefined;
    this.select(cursor.item, 'if-hidden');
  }

  /** A selection made in the page, which the text follows. */
  private choose(item: Item | undefined, goTo: GoTo): void {
    this.select(item, goTo);
    if (!item || goTo === 'zoom') this.overview.release();
    if (item && this.shown) send({ type: 'reveal', graphId: this.shown.graphId, item });
  }

  private select(item: Item | undefined, goTo: GoTo): void {
    this.selected = item;
    this.pane?.view.select(item, goTo);
    this.bar.show(this.shown, item);
    this.list.mark(item);
  }

  private async export(order: ExportOrder): Promise<void> {
    const { pane, shown } = this;
    const { format, id, noLabels = this.figure.noLabels, noCaption = this.figure.noCaption } = order;
    const refuse = (reason: string): void =>
      id === undefined ? this.notices.tell(reason) : send({ type: 'exportFailed', id, reason });
    if (document.body.dataset.state === 'loading' || pane?.isLayingOut)
      return void this.waitingExports.push(order);
    if (byId('picture').hasAttribute('data-live'))
      return refuse('Stop the solve, or wait for it, before you export.');
    if (!pane?.picture || !shown?.graph.vertexCount) return refuse('There is no picture to export.');
    try {
      const picture = { ...pane.picture, ...pane.view.looks, noLabels, noCaption };
      const figure = await exportedFigure(
        format,
        picture,
        shown,
        pane.view.visibleEdges(),
        this.history.caption,
      );
      send({ type: 'export', format, id, ...figure });
    } catch (error) {
      refuse(`The picture could not be exported: ${(error as Error).message}`);
    }
  }
}
