import { roomForLoops } from '../../figure/view';
import { flagged } from '../../graph/subgraph';
import { boxOf, pick } from '../../layout/points';
import type { Item } from '../../protocol/preview-messages';
import { type MenuEntry, showMenu } from '../controls/context-menu';
import { byId } from '../dom';
import { type Camera, fitted, panned, type Viewport, zoomedAt } from './camera';
import { Captions } from './captions';
import { type Drag, placeOfVertex, type Spot, spotAt } from './drag';
import type { Emphasis } from './emphasis';
import type { Frame } from './frame';
import { type Place, steerByGestures } from './gestures';
import { describeItem, endsOf, isIn, sameItem } from './item';
import { Layers } from './layers';
import { legendEntries, showScale } from './legend';
import { currentPalette, onDensityChange, onThemeChange } from './palette';
import { itemAt } from './picking';
import type { Picture } from './picture';
import { roomNear } from './room';
import { solutionSubset, type Subset } from './subset';
import { type Step, Walker } from './walking';

/** How many pixels apart vertices get at most: when fitting, when going to an item, and by hand. */
const FIT_SPACING = 140;
const ITEM_SPACING = 80;
const CLOSEST_SPACING = 4000;
/** A vertex nearer than this many pixels to the border has no room for its name. */
const BORDER = 20;

/** Hears what the user does in the picture. */
export interface ViewListener {
  select(item: Item | undefined): void;
  /** Whether vertices may be moved and joined. */
  isEditable(): boolean;
  move(vertex: number, to: Spot): void;
  link(vertex: number, other: number): void;
  actions(item: Item | undefined, spot: () => Spot): MenuEntry[][];
}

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
  private showsWeight = false;
  private noLabels = false;
  private subset?: Subset;
  private frameRequest?: number;

  constructor(
    private readonly element: HTMLElement,
    private readonly listener: ViewListener,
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
      grab: (place, kind) => this.grab(this.itemAt(place), kind),
      carry: (right, down) => this.carry(right, down),
      release: (how) => this.release(how),
      menu: (place) => this.menu(place),
      act: (key) => this.act(key),
    });
    element.addEventListener('blur', () => {
      this.point(undefined);
      this.release('cancel');
    });
    onDensityChange(() => {
      // Another object, since a frame with the same one may only slide the old image.
      this.viewport = { ...this.viewport };
      this.refresh();
    });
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
      this.emphasise({
        selected: undefined,
        lit: undefined,
        visited: undefined,
        spotlit: undefined,
        drag: undefined,
      });
    }
    this.picture = picture;
    this.element.hidden = !picture;
    this.refresh();
    this.draw();
  }

  /** The listener is not told. */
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

  spotlight(sites: readonly number[] | undefined): void {
    this.emphasise({ spotlit: sites && new Set(sites) });
  }

  /** Goes to a component, and veils the others. An empty one only lifts the veil, and without one the whole graph is fitted too. */
  visit(vertices: readonly number[] | undefined): void {
    const isPart = vertices?.length && vertices.length !== this.picture?.graph.vertexCount;
    this.emphasise({ visited: isPart ? new Set(vertices) : undefined });
    if (!vertices) return this.fit();
    if (vertices.length > 0)
      this.steer(({ picture, viewport }) =>
        fitted(
          boxOf(pick(picture.points, vertices)),
          viewport,
          FIT_SPACING / picture.spacing,
          roomForLoops(picture.style),
        ),
      );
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

  setShowsWeight(on: boolean): void {
    this.showsWeight = on;
    this.requestFrame();
  }

  setNoLabels(on: boolean): void {
    if (on === this.noLabels) return;
    this.noLabels = on;
    this.requestFrame();
  }

  /** What a figure needs besides the picture, to show the same. */
  get looks(): Pick<Frame, 'other' | 'showsWeight'> {
    return { other: this.other, showsWeight: this.showsWeight };
  }

  /** Keeps the camera where it is, though an edit may change the graph's extent. */
  holdCamera(): void {
    this.ownCamera ??= this.frame()?.camera;
  }

  /** Shows the whole graph if one of these vertices is out of view. */
  bringIntoView(vertices: readonly number[]): void {
    const frame = this.frame();
    if (!frame) return;
    const { width, height } = frame.viewport;
    const places = vertices.map((vertex) => placeOfVertex(frame, vertex));
    if (
      places.some(
        ([right, down]) => Math.abs(right) > width / 2 - BORDER || Math.abs(down) > height / 2 - BORDER,
      )
    )
      this.fit();
  }

  /** Takes hold of a vertex, if the file can be edited. */
  grab(item: Item | undefined, kind: Drag['kind']): void {
    const frame = this.frame();
    if (!frame || !item || !('vertex' in item) || !this.listener.isEditable()) return;
    this.point(undefined);
    this.emphasise({ drag: { kind, vertex: item.vertex, to: placeOfVertex(frame, item.vertex) } });
    this.captions.say(['Arrow keys move it, Enter pins it there, and Escape leaves it']);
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

  private carry(right: number, down: number): boolean {
    const { drag } = this.emphasis;
    if (drag) this.emphasise({ drag: { ...drag, to: [drag.to[0] + right, drag.to[1] + down] } });
    return !!drag;
  }

  private release(how: 'drop' | 'cancel'): boolean {
    const { drag } = this.emphasis;
    const frame = this.frame();
    if (!drag || !frame) return false;
    this.emphasise({ drag: undefined });
    if (how === 'cancel') return true;
    const under = this.itemAt(drag.to);
    if (drag.kind === 'move') this.listener.move(drag.vertex, spotAt(frame, drag.to));
    else if (under && 'vertex' in under && under.vertex !== drag.vertex)
      this.listener.link(drag.vertex, under.vertex);
    return true;
  }

  private menu(clicked: Place | undefined): void {
    const frame = this.frame();
    if (!frame) return;
    if (clicked) this.choose(this.itemAt(clicked), 'click');
    const { selected } = this.emphasis;
    const place =
      clicked ?? (selected ? placeOfVertex(frame, endsOf(frame.picture.graph, selected)[0]) : [0, 0]);
    const { left, top, width, height } = this.element.getBoundingClientRect();
    this.element.focus();
    showMenu(
      this.listener.actions(selected, () => (clicked ? spotAt(frame, clicked) : freeSpot(frame))),
      left + width / 2 + place[0],
      top + height / 2 + place[1],
    );
  }

  private act(key: string): boolean {
    const frame = this.frame();
    if (!frame) return false;
    const wanted = key === 'Backspace' ? 'delete' : key.toLowerCase();
    const actions = [this.emphasis.selected, undefined].flatMap((item) =>
      this.listener.actions(item, () => freeSpot(frame)).flat(),
    );
    const action = actions.find((entry) => entry.key?.toLowerCase() === wanted);
    action?.run();
    return !!action;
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
    this.listener.select(item);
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

  private overview({ box, spacing, style }: Picture): Camera {
    return fitted(this.subset?.box ?? box, this.viewport, FIT_SPACING / spacing, roomForLoops(style));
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
      showsWeight: this.showsWeight,
      noLabels: this.noLabels,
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

/** Where a vertex goes that is added without the pointer: in the middle, or beside what is there. */
function freeSpot(frame: Frame): Spot {
  const { picture, camera } = frame;
  const [x, y] = roomNear(picture.points, [camera.x, camera.y], ITEM_SPACING / camera.zoom);
  return spotAt(frame, [(x - camera.x) * camera.zoom, (camera.y - y) * camera.zoom]);
}
