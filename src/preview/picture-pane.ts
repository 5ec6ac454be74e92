import { showsWeightByDefault, weightLevels } from '../figure/batches';
import type { LayoutKind } from '../layout/layout';
import { knownCount, makePoints } from '../layout/points';
import type { LiveEdges } from '../protocol/preview-messages';
import type { Scene, SceneGraph, SceneSolution } from '../protocol/scene';
import { grouped } from '../report/numbers';
import type { Style } from '../report/style';
import { Arrangement } from './arrangement';
import { byId } from './dom';
import { remember, remembered } from './host';
import { LayoutClient } from './layout-client';
import { carriedOver, graphOfScene, newVertices, sameShape } from './named-graph';
import { ZOOM_STEP } from './picture/gestures';
import type { GraphView } from './picture/graph-view';
import { type Drawing, drawingOf, type Picture, pictureOf } from './picture/picture';
import { emptyText } from './scene-text';
import type { Shown } from './shown';

/** The body's `data-state`. It is `ready` while a graph is drawn. */
type State = 'loading' | 'ready' | 'empty' | 'error';

type Wanted = Omit<Shown, 'solution' | 'edgeCount'>;

const CAMERA_REST_MS = 300;

export function showState(state: State, placeholder: string): void {
  document.body.dataset.state = state;
  byId('placeholder').textContent = placeholder;
}

/** Lays graphs out and hands them to the view. While one is being laid out, an earlier one stays on screen. */
export class PicturePane {
  picture?: Picture;
  private readonly layouts = new LayoutClient(document.body.dataset.layoutWorker ?? '');
  /** The latest graph. */
  private wanted?: Wanted;
  private edgeCount = 0;
  private arrangement?: Arrangement;
  private live?: LiveEdges;
  private drawing?: Drawing;
  private solution?: SceneSolution;
  /** Of the latest graph. */
  private style?: Style;
  /** What stands over a picture without vertices. */
  private blank: readonly [State, string] = ['empty', ''];
  private cameraToRestore = remembered().camera;
  private cameraTimer?: number;

  constructor(
    readonly view: GraphView,
    private readonly onShown: (shown: Shown | undefined) => void,
  ) {
    byId('zoom-in').onclick = () => view.zoomBy(ZOOM_STEP);
    byId('zoom-out').onclick = () => view.zoomBy(1 / ZOOM_STEP);
    byId('fit').onclick = () => view.fit();
    byId('only-solution').onclick = () => {
      remember({ onlySolution: !remembered().onlySolution });
      this.applyOnlySolution();
    };
    byId('thickness').onclick = () => {
      remember({ showsWeight: byId('thickness').ariaPressed !== 'true' });
      this.applyThickness();
    };
    const chooser = byId('layout') as HTMLSelectElement;
    chooser.value = remembered().layout ?? 'auto';
    chooser.onchange = () => {
      remember({ layout: chooser.value as LayoutKind });
      this.arrangement = undefined;
      if (this.wanted) void this.layOut(this.wanted).then(() => view.fit());
    };
    for (const type of ['pointerup', 'wheel', 'keyup', 'message']) {
      window.addEventListener(type, () => this.rememberCameraSoon(), { capture: true, passive: true });
    }
  }

  show(scene: Scene): void {
    const { graph, solution, edgeCount, style } = scene;
    this.blank = [scene.firstError ? 'error' : 'empty', emptyText(scene)];
    const same =
      edgeCount === this.edgeCount &&
      JSON.stringify([solution, style]) === JSON.stringify([this.solution, this.style]);
    [this.solution, this.edgeCount, this.style] = [solution, edgeCount, style];
    if (graph !== 'unchanged') this.showGraph(graph);
    else if ((!same || scene.vertexCount === 0) && this.drawing && this.drawing.graph === this.wanted?.graph)
      this.draw(this.wanted, this.drawing);
  }

  get isLayingOut(): boolean {
    return this.drawing?.graph !== this.wanted?.graph;
  }

  /** Draws the best edges of a run in place of the solution, until it is called without any. */
  showLive(live: LiveEdges | undefined): void {
    this.live = live;
    if (this.drawing && this.drawing.graph === this.wanted?.graph) this.paint(this.wanted, this.drawing);
  }

  /** From now on the vertices stay where they are. */
  startEditing(): void {
    this.arrangement ??= new Arrangement();
    this.view.holdCamera();
  }

  private showFailure(text: string): void {
    this.layouts.cancel();
    this.wanted = this.drawing = this.picture = undefined;
    this.view.show(undefined);
    this.view.fit();
    showState('error', text);
    this.onShown(undefined);
  }

  private showGraph(sceneGraph: SceneGraph): void {
    const graph = graphOfScene(sceneGraph);
    const wanted = (this.wanted = { graphId: sceneGraph.id, graph, partial: !!sceneGraph.partial });
    const { drawing } = this;
    const isSame = drawing && sameShape(drawing.graph, graph);
    const arranged = drawing && !isSame && this.arrangement?.after(drawing, graph);
    const points = graph.vertexCount === 0 ? makePoints(0) : arranged;
    if (!isSame && !points) return void this.layOut(wanted);
    this.layouts.cancel();
    this.draw(wanted, points ? drawingOf(graph, points) : { ...drawing!, graph });
  }

  private async layOut(wanted: Wanted): Promise<void> {
    const { graph } = wanted;
    const { drawing } = this;
    showState(
      drawing?.graph.vertexCount ? 'ready' : 'loading',
      `Laying out ${grouped(graph.edgeCount, 'edge')}…`,
    );
    try {
      const { vertexCount, edgeCount, source, target, weight, pins } = graph;
      // For the same graph it is another kind of layout, which should not take after the last.
      const previous =
        drawing && drawing.graph !== graph ? carriedOver(drawing.graph, drawing.points, graph) : undefined;
      const points = await this.layouts.layOut({
        graph: { vertexCount, edgeCount, source, target },
        weight,
        pins,
        previous,
        kind: remembered().layout,
      });
      if (points) this.draw(wanted, drawingOf(graph, points));
    } catch (error) {
      this.showFailure(`The graph could not be drawn: ${(error as Error).message}`);
    }
  }

  private paint({ graphId }: Wanted, drawing: Drawing): void {
    const { solution, live } = this;
    const isLive = live?.graphId === graphId;
    this.picture = { ...pictureOf(drawing, isLive ? live.marking : solution), style: this.style };
    byId('picture').toggleAttribute('data-live', isLive);
    this.view.show(this.picture);
  }

  private draw(wanted: Wanted, drawing: Drawing): void {
    const { solution, edgeCount } = this;
    const { graph } = drawing;
    const before = this.drawing?.graph;
    this.drawing = drawing;
    if (graph.vertexCount > 0) showState('ready', '');
    else showState(...this.blank);
    this.applyThickness();
    this.paint(wanted, drawing);
    this.applyOnlySolution();
    byId('layout').hidden = knownCount(graph.pins) === graph.vertexCount;
    if (this.cameraToRestore) this.view.camera = this.cameraToRestore;
    this.cameraToRestore = undefined;
    if (graph.vertexCount === 0) this.view.fit();
    else if (this.arrangement && before && before !== graph)
      this.view.bringIntoView(newVertices(before, graph));
    this.onShown({ ...wanted, solution, edgeCount });
  }

  private applyThickness(): void {
    const graph = this.drawing?.graph;
    const on = !!graph && (remembered().showsWeight ?? showsWeightByDefault(graph));
    byId('thickness').hidden = !graph || !weightLevels(graph);
    byId('thickness').ariaPressed = String(on);
    this.view.setShowsWeight(on);
  }

  private applyOnlySolution(): void {
    const button = byId('only-solution') as HTMLButtonElement;
    button.disabled = !this.solution?.chosen.length;
    const on = !button.disabled && !!remembered().onlySolution;
    if (button.ariaPressed === String(on)) return;
    button.ariaPressed = String(on);
    this.view.setOnlySolution(on);
  }

  private rememberCameraSoon(): void {
    window.clearTimeout(this.cameraTimer);
    this.cameraTimer = window.setTimeout(() => {
      if (this.picture) remember({ camera: this.view.camera });
    }, CAMERA_REST_MS);
  }
}
