import type { Scene, SceneGraph, SceneSolution } from '../protocol/scene';
import { counted } from '../report/wording';
import { byId } from './dom';
import { remember, remembered } from './host';
import { LayoutClient } from './layout-client';
import { carriedOver, graphOfScene, sameShape } from './named-graph';
import { ZOOM_STEP } from './picture/gestures';
import type { GraphView } from './picture/graph-view';
import { type Drawing, drawingOf, type Picture, pictureOf } from './picture/picture';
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
  private drawing?: Drawing;
  private solution?: SceneSolution;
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
    for (const type of ['pointerup', 'wheel', 'keyup', 'message']) {
      window.addEventListener(type, () => this.rememberCameraSoon(), { capture: true, passive: true });
    }
  }

  show(graph: SceneGraph | 'unchanged', { solution, edgeCount }: Scene): void {
    const same = edgeCount === this.edgeCount && JSON.stringify(solution) === JSON.stringify(this.solution);
    [this.solution, this.edgeCount] = [solution, edgeCount];
    if (graph !== 'unchanged') void this.layOut(graph);
    else if (!same && this.drawing && this.drawing.graph === this.wanted?.graph)
      this.draw(this.wanted, this.drawing);
  }

  showNothing(state: State, text: string): void {
    this.layouts.cancel();
    this.wanted = this.drawing = this.picture = undefined;
    this.view.show(undefined);
    this.view.fit();
    showState(state, text);
    this.onShown(undefined);
  }

  private async layOut(sceneGraph: SceneGraph): Promise<void> {
    const graph = graphOfScene(sceneGraph);
    const wanted = (this.wanted = { graphId: sceneGraph.id, graph, partial: !!sceneGraph.partial });
    const { drawing } = this;
    if (drawing && sameShape(drawing.graph, graph)) {
      this.layouts.cancel();
      return this.draw(wanted, { ...drawing, graph });
    }
    showState(drawing ? 'ready' : 'loading', `Laying out ${counted(graph.edgeCount, 'edge')}…`);
    try {
      const { vertexCount, edgeCount, source, target, weight, pins } = graph;
      const previous = drawing && carriedOver(drawing.graph, drawing.points, graph);
      const points = await this.layouts.layOut({
        graph: { vertexCount, edgeCount, source, target },
        weight,
        pins,
        previous,
      });
      if (points) this.draw(wanted, drawingOf(graph, points));
    } catch (error) {
      this.showNothing('error', `The graph could not be drawn: ${(error as Error).message}`);
    }
  }

  private draw(wanted: Wanted, drawing: Drawing): void {
    const { solution } = this;
    this.drawing = drawing;
    this.picture = pictureOf(drawing, solution);
    showState('ready', '');
    this.view.show(this.picture);
    this.applyOnlySolution();
    if (this.cameraToRestore) this.view.camera = this.cameraToRestore;
    this.cameraToRestore = undefined;
    this.onShown({ ...wanted, solution, edgeCount: this.edgeCount });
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
