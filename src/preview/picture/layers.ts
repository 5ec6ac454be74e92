import type { Projection } from '../../figure/view';
import { element } from '../dom';
import { screenX, screenY } from './camera';
import { CanvasRenderer } from './canvas-renderer';
import { drawEmphasis, type Emphasis } from './emphasis';
import type { Frame } from './frame';
import { drawLabels } from './labels';
import { project } from './projection';
import { Pen, type Renderer } from './renderer';
import { drawMarks, drawShapes } from './shapes';
import { blankContext } from './strokes';
import { WebGlRenderer } from './webgl-renderer';

/** With more than this in view and no graphics card, a gesture slides the last image until it rests. */
const MOST_LIVE_SHAPES = 6000;
const MOST_LIVE_INK = 1;
const REST_MS = 120;

/** Puts frames on screen, in three canvases: the graph, what is emphasised, and the labels. */
export class Layers {
  private readonly sheet = element('div', 'picture-sheet');
  private readonly emphasisRenderer = new CanvasRenderer();
  private readonly labels = document.createElement('canvas');
  private readonly plainRenderer = new CanvasRenderer();
  /** Made when first wanted; `unavailable` if that failed or the context was lost. */
  private webGlRenderer?: WebGlRenderer | 'unavailable';
  private renderer: Renderer = this.plainRenderer;
  private painted?: { readonly frame: Frame; readonly projection: Projection };
  private emphasis: Emphasis = {};
  private restTimer?: number;

  constructor(
    private readonly host: HTMLElement,
    private wantsWebGl: boolean,
  ) {
    this.sheet.append(this.renderer.canvas, this.emphasisRenderer.canvas, this.labels);
    this.sheet.ariaHidden = 'true';
    host.append(this.sheet);
  }

  setWebgl(on: boolean): void {
    if (on === this.wantsWebGl) return;
    this.wantsWebGl = on;
    this.repaint();
  }

  draw(frame: Frame | undefined): void {
    window.clearTimeout(this.restTimer);
    if (!frame) return (this.painted = undefined);
    const drawn = this.slowFrame();
    const parts = ['picture', 'palette', 'viewport', 'subset', 'other', 'showsWeight', 'noLabels'] as const;
    if (!drawn || parts.some((part) => drawn[part] !== frame[part])) return this.paint(frame);
    const right = screenX(frame.camera, frame.viewport, drawn.camera.x) - frame.viewport.width / 2;
    const down = screenY(frame.camera, frame.viewport, drawn.camera.y) - frame.viewport.height / 2;
    this.sheet.style.transform = `translate(${right}px, ${down}px) scale(${frame.camera.zoom / drawn.camera.zoom})`;
    this.restTimer = window.setTimeout(() => this.paint(frame), REST_MS);
  }

  emphasise(emphasis: Emphasis): void {
    this.emphasis = emphasis;
    const isAny = Object.values(emphasis).some(Boolean);
    this.emphasisRenderer.canvas.hidden = !isAny;
    const { painted } = this;
    this.labels.hidden =
      isAny && !!painted && drawEmphasis(this.emphasisRenderer, painted.frame, painted.projection, emphasis);
  }

  /** The frame on screen, if it is too slow to redraw during a gesture. */
  private slowFrame(): Frame | undefined {
    if (!this.painted || this.renderer.isFast) return undefined;
    const { edges, vertices, ink } = this.painted.projection;
    return edges.length + vertices.length > MOST_LIVE_SHAPES || ink > MOST_LIVE_INK
      ? this.painted.frame
      : undefined;
  }

  private repaint(): void {
    if (this.painted) this.paint(this.painted.frame);
  }

  private paint(frame: Frame): void {
    this.chooseRenderer();
    const projection = project(frame, this.painted?.projection);
    this.painted = { frame, projection };
    this.renderer.clear(frame.viewport);
    drawShapes(new Pen(this.renderer, frame.picture.graph, projection), frame, projection);
    const context = blankContext(this.labels, frame.viewport.width, frame.viewport.height);
    drawMarks(context, frame, projection);
    drawLabels(context, frame, projection);
    this.emphasise(this.emphasis);
    this.sheet.style.transform = '';
  }

  private chooseRenderer(): void {
    const onLost = (): void => {
      this.webGlRenderer = 'unavailable';
      this.repaint();
    };
    if (this.wantsWebGl) this.webGlRenderer ??= WebGlRenderer.create(onLost) ?? 'unavailable';
    const renderer =
      this.wantsWebGl && this.webGlRenderer instanceof WebGlRenderer
        ? this.webGlRenderer
        : this.plainRenderer;
    if (renderer !== this.renderer) this.renderer.canvas.replaceWith(renderer.canvas);
    this.renderer = renderer;
    this.host.dataset.renderer = renderer === this.plainRenderer ? 'canvas' : 'webgl';
  }
}
