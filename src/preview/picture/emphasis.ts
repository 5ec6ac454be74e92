import type { Projection } from '../../figure/view';
import { Role } from '../../graph/domination';
import { itemsReached } from '../../graph/items';
import type { Item } from '../../protocol/preview-messages';
import { siteOf } from '../shown';
import type { CanvasRenderer } from './canvas-renderer';
import { type Drag, drawDrag } from './drag';
import type { Frame } from './frame';
import { endsOf, roleOf, sameItem } from './item';
import { drawLabels } from './labels';
import type { Picture } from './picture';
import { Pen } from './renderer';
import { drawMarks, drawShapes } from './shapes';

/** What stands out from the picture for the moment. */
export interface Emphasis {
  readonly hovered?: Item;
  readonly selected?: Item;
  readonly lit?: ReadonlySet<number>;
  /** The vertices of a component, for which the rest is veiled. */
  readonly visited?: ReadonlySet<number>;
  /** Sites for which the rest is veiled. */
  readonly spotlit?: ReadonlySet<number>;
  readonly drag?: Drag;
}

/** How much of the rest of the graph is hidden while part of it is lit. */
const VEIL = 0.7;
/** More lit vertices than this are plain dots. */
const MOST_RINGS = 500;
/** Up to this many lit vertices are named however far out the camera is. */
const FEW_NAMES = 40;

/** What is in view of all that a chosen site reaches. Between watched vertices the edges show too. */
function reachedBy(
  picture: Picture,
  inView: Projection,
  item: Item | undefined,
): Record<'edges' | 'vertices', number[]> | undefined {
  const { graph, reach } = picture;
  const { source, target, vertexSites, vertexWeight } = graph;
  const site = siteOf(graph, item);
  if (!item || site === undefined || graph.table || roleOf(picture, item) !== Role.Chosen) return undefined;
  const items = new Set(itemsReached(graph, [site], reach));
  const isLit = (e: number): boolean =>
    vertexWeight ? items.has(source[e]) && items.has(target[e]) : items.has(e);
  const edges = inView.edges.filter((e) => isLit(e) || (!vertexSites && e === site));
  const vertices = vertexWeight
    ? inView.vertices.filter((v) => items.has(v))
    : edges.flatMap((e) => [source[e], target[e]]);
  return { edges, vertices: [...new Set([...vertices, ...endsOf(graph, item)])] };
}

/**
 * Draws on a layer of its own, so that the pointer never makes the graph be redrawn.
 * Returns whether it has veiled the graph, in which case it has labelled the part that is lit.
 */
export function drawEmphasis(
  renderer: CanvasRenderer,
  frame: Frame,
  projection: Projection,
  emphasis: Emphasis,
): boolean {
  const { picture, palette, viewport } = frame;
  const { source, target } = picture.graph;
  const { hovered, selected, lit, visited, spotlit } = emphasis;
  const { vertexRadius } = projection;
  renderer.clear(viewport);
  const { context } = renderer;
  const pen = new Pen(renderer, picture.graph, projection);

  const veilAllBut = (edges: number[], vertices: number[]): Projection => {
    context.globalAlpha = VEIL;
    context.fillStyle = palette.background;
    context.fillRect(0, 0, viewport.width, viewport.height);
    const ink = (projection.ink * edges.length) / projection.edges.length;
    const part = { ...projection, edges, vertices, ink: ink || 0 };
    drawShapes(pen, frame, part);
    return part;
  };
  const veilAround = (part: ReadonlySet<number>): Projection =>
    veilAllBut(
      projection.edges.filter((e) => part.has(source[e]) && part.has(target[e])),
      projection.vertices.filter((v) => part.has(v)),
    );
  const trace = (item: Item, colour: string, margin: number, opacity?: number): void => {
    if ('vertex' in item) pen.dots([item.vertex], vertexRadius + 4 + margin, colour, opacity);
    else pen.edges([item.edge], [{ colour, opacity, round: true, width: 2 * (vertexRadius + 4 + margin) }]);
  };

  let litPart: Projection | undefined;
  const underPointer = reachedBy(picture, projection, hovered);
  if (underPointer) litPart = veilAllBut(underPointer.edges, underPointer.vertices);
  else if (lit) {
    litPart = veilAround(lit);
    const { vertices } = litPart;
    const radius = vertexRadius + (vertices.length > MOST_RINGS ? 1 : 4);
    pen.dots(vertices, radius + 1, palette.background);
    pen.dots(vertices, radius, palette.lit);
    if (radius >= 4) pen.dots(vertices, radius - 2, palette.background);
    pen.dots(vertices, Math.max(1, radius - 4), palette.lit);
  } else if (spotlit) {
    const isOfEdges = !picture.graph.vertexSites;
    const edges = isOfEdges ? projection.edges.filter((e) => spotlit.has(e)) : [];
    const ends = isOfEdges ? new Set(edges.flatMap((e) => [source[e], target[e]])) : spotlit;
    litPart = veilAllBut(
      edges,
      projection.vertices.filter((v) => ends.has(v)),
    );
    if (isOfEdges) pen.edges(edges, [{ colour: palette.lit, opacity: 0.4, width: vertexRadius + 5 }]);
    else pen.dots(litPart.vertices, vertexRadius + 6, palette.lit, 0.4);
  } else if (visited) litPart = veilAround(visited);

  const reached = !underPointer && reachedBy(picture, projection, selected);
  if (reached) {
    const glow = { colour: palette.dominated, width: vertexRadius + 3, opacity: 0.35 };
    pen.edges(
      reached.edges.filter((e) => !sameItem({ edge: e }, selected)),
      [glow],
    );
  }
  if (hovered && !underPointer) trace(hovered, palette.text, -2, 0.3);
  if (selected) {
    // An outline: a wide shape with its inside rubbed out, down to the graph below.
    trace(selected, palette.text, 2);
    context.globalCompositeOperation = 'destination-out';
    trace(selected, 'black', 0);
    context.globalCompositeOperation = 'source-over';
  }
  if (emphasis.drag) drawDrag(context, frame, emphasis.drag);
  if (!litPart) return false;
  drawMarks(context, frame, litPart);
  const isNamed = !underPointer && litPart.vertices.length <= FEW_NAMES;
  drawLabels(
    context,
    frame,
    isNamed ? { ...litPart, spacing: Infinity, vertexRadius: vertexRadius + 3 } : litPart,
  );
  return true;
}
