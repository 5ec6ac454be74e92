import { flagged } from '../../graph/subgraph';
import { boxOf, pick } from '../../layout/points';
import type { Item } from '../../protocol/preview-messages';
import { byId } from '../dom';
import { type Camera, fitted, panned, type Viewport, zoomedAt } from './camera';
import { Captions } from './captions';
import type { Emphasis } from './emphasis';
import type { Frame } from './frame';
import { type Place, steerByGestures } from './gestures';
import { describeItem, endsOf, isIn, sameItem } from './item';
import { Layers } from './layers';
import { legendEntries, showScale } from './legend';
import { currentPalette, onThemeChange } from './palette';
import { itemAt } from './picking';
import type { Picture } from './picture';
import { solutionSubset, type Subset } from './subset';
import { type Step, Walker } from './walking';

/** How many pixels apart vertices get at most: when fitting, when going to an item, and by hand. */
const FIT_SPACING = 140;
const ITEM_SPACING = 80;
const CLOSEST_SPACING = 4000;

/** A picture under a camera, with what is selected in it. It fills the page's #legend. */
export class GraphView {
  private readonly layers: Layers;
  private readonly captions: Captions;
  private readonly walker = new Walker();
  private palette = currentPalette();
  private viewport: Viewport = { width: 0, height: 0 };
  private picture?: Picture;
  /** Absent until the user moves it: till then the graph stays fitted through edits and resizing. */
  private ownCamera?: Camera;
  private emphasis: Emphasis = {};
  private other?: ReadonlySet<number>;
  private onlySolution = false;
  private subset?: Subset;
  private frameRequest?: number;

  constructor(
    private readonly element: HTMLElement,
    private readonly onSelect: (item: Item | undefined) => void,
    webgl: boolean,
  ) {
    this.layers = new Layers(element, webgl);
    this.captions = new Captions(element);
    steerByGestures(element, {
      fit: () => this.fit(),
      zoomBy: (factor, right, down) => this.zoomBy(factor, right, down),
      pan: (right, down) => this.steer(({ camera }) => panned(camera, right, down)),
      point: (place) => this.point(place),
      click: (place) => this.choose(this.itemAt(place), 'click'),
      walk: (step) => this.walk(step),
    });
    element.addEventListener('blur', () => this.point(undefined));
    new ResizeObserver(() => {
      const before = this.viewport;
      if (this.frame()?.viewport !== before) this.draw();
    }).observe(element);
    onThemeChange(() => {
      const palette = currentPalette();
      if (JSON.stringify(palette) === JSON.stringify(this.palette)) return;
      this.palette = palette;
      this.refresh();
    });
  }

  /** Draws at once. Another layout numbers things anew, so it ends the selection, lighting and comparison. */
  show(picture: Picture | undefined): void {
    this.point(undefined);
    if (picture?.points !== this.picture?.points) {
      this.other = undefined;
      this.emphasise({ selected: undefined, lit: undefined });
    }
    this.picture = picture;
    this.element.hidden = !picture;
    this.refresh();
    this.draw();
  }

  /** Does not call `onSelect`. */
  select(item: Item | undefined, goTo: 'no' | 'if-hidden' | 'zoom'): void {
    const selected = item && this.picture && isIn(this.picture.graph, item) ? item : undefined;
    if (!sameItem(selected, this.emphasis.selected)) {
      this.point(undefined);
      this.emphasise({ selected });
    }
    const frame = this.frame();
    if (!selected || !frame || goTo === 'no') return;
    const { picture, camera, viewport } = frame;
    const box = boxOf(pick(picture.points, endsOf(picture.graph, selected)));
    const isInView =
      Math.max(camera.x - box.minX, box.maxX - camera.x) * camera.zoom < viewport.width / 2 &&
      Math.max(camera.y - box.minY, box.maxY - camera.y) * camera.zoom < viewport.height / 2;
    if (goTo === 'if-hidden' && isInView) return;
    const closeUp = Math.max(ITEM_SPACING / picture.spacing, this.overview(picture).zoom);
    this.steer(() => fitted(box, viewport, goTo === 'zoom' ? closeUp : camera.zoom));
  }

  light(vertices: readonly number[] | undefined): void {
    this.emphasise({ lit: vertices?.length ? new Set(vertices) : undefined });
  }

  compare(otherChosenEdges: readonly number[] | undefined): void {
    if (!otherChosenEdges && !this.other) return;
    this.other = otherChosenEdges && new Set(otherChosenEdges);
    this.refresh();
  }

  setOnlySolution(on: boolean): void {
    if (on === this.onlySolution) return;
    this.onlySolution = on;
    this.refresh();
  }

  setWebgl(on: boolean): void {
    this.layers.setWebgl(on);
  }

  /** Undefined if the whole graph is shown. */
  visibleEdges(): Int32Array | undefined {
    return this.subset && Int32Array.from(flagged(this.subset.edges));
  }

  /** Undefined while the graph is fitted. */
  get camera(): Camera | undefined {
    return this.ownCamera;
  }

  set camera(camera: Camera | undefined) {
    const isSound = camera && [camera.x, camera.y, camera.zoom].every(Number.isFinite) && camera.zoom > 0;
    this.ownCamera = isSound ? camera : undefined;
    this.point(undefined);
    this.requestFrame();
  }

  fit(): void {
    this.camera = undefined;
  }

  zoomBy(factor: number, right = 0, down = 0): void {
    this.steer(({ camera, picture, viewport }) => {
      const farthest = fitted(picture.box, viewport, FIT_SPACING / picture.spacing).zoom / 4;
      const zoom = Math.max(farthest, Math.min(CLOSEST_SPACING / picture.spacing, camera.zoom * factor));
      return zoomedAt(camera, zoom, right, down);
    });
  }

  private steer(move: (frame: Frame) => Camera): void {
    const frame = this.frame();
    if (frame) this.camera = move(frame);
  }

  private itemAt(place: Place): Item | undefined {
    const frame = this.frame();
    return frame && itemAt(frame, ...place);
  }

  private point(place: Place | undefined): void {
    const hovered = place && this.itemAt(place);
    if (!sameItem(hovered, this.emphasis.hovered)) this.emphasise({ hovered });
    this.element.classList.toggle('pointing', !!hovered);
    if (place && hovered) this.captions.show(this.describe(hovered), place, this.viewport);
    else this.captions.hide();
  }

  private walk(step: Step | 'again' | 'clear'): void {
    const frame = this.frame();
    if (!frame) return;
    if (step === 'clear') return this.choose(undefined, 'key');
    const { selected } = this.emphasis;
    const item = step === 'again' ? selected : this.walker.step(frame, selected, step);
    if (!item) return this.captions.say(['Nothing to select there']);
    this.choose(item, 'key');
    const { x, y, zoom } = this.ownCamera ?? frame.camera;
    const { maxX, minY } = boxOf(pick(frame.picture.points, endsOf(frame.picture.graph, item)));
    this.captions.show(this.describe(item), [(maxX - x) * zoom, (y - minY) * zoom], this.viewport);
  }

  private choose(item: Item | undefined, how: 'click' | 'key'): void {
    this.select(item, how === 'key' ? 'if-hidden' : 'no');
    if (!item) this.point(undefined);
    this.captions.say(item ? this.describe(item) : ['Nothing selected']);
    this.onSelect(item);
  }

  private describe(item: Item): string[] {
    return this.picture ? describeItem(this.picture, item, this.other) : [];
  }

  private emphasise(change: Emphasis): void {
    this.emphasis = { ...this.emphasis, ...change };
    this.layers.emphasise(this.emphasis);
  }

  /** Follows a change in what is shown. */
  private refresh(): void {
    const { picture, palette, other } = this;
    const subset = (this.subset = picture && this.onlySolution ? solutionSubset(picture, other) : undefined);
    byId('legend').replaceChildren(...(picture ? legendEntries({ picture, palette, subset, other }) : []));
    this.requestFrame();
  }

  private overview({ box, spacing }: Picture): Camera {
    return fitted(this.subset?.box ?? box, this.viewport, FIT_SPACING / spacing);
  }

  /** What should be on screen now. Undefined without a picture or room for one. */
  private frame(): Frame | undefined {
    const { picture, palette, subset, other } = this;
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!picture || width === 0 || height === 0) return undefined;
    const camera = this.ownCamera;
    if (width !== this.viewport.width || height !== this.viewport.height) {
      this.viewport = { width, height };
      this.requestFrame();
    }
    return {
      picture,
      palette,
      subset,
      other,
      viewport: this.viewport,
      camera: camera ?? this.overview(picture),
    };
  }

  private requestFrame(): void {
    this.frameRequest ??= requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    const frame = this.frame();
    if (this.frameRequest !== undefined) cancelAnimationFrame(this.frameRequest);
    this.frameRequest = undefined;
    this.layers.draw(frame);
    showScale(frame);
  }
}
