import { Role } from '../graph/domination';
import { Constraint, type Graph } from '../graph/graph';
import type { Reach } from '../graph/reach-search';
import { sitesOf, withSiteColumns } from '../graph/sites';
import { vertexSpacing } from '../layout/layout';
import { distanceBetween, pinsOf, type Points } from '../layout/points';
import type { FileDrawing } from '../report/file-drawing';
import type { Style } from '../report/style';
import { type Bends, bendsFrom, boxAround, movedBends, type Places } from './courses';
import type { Size } from './free-space';
import { colouringOf } from './tints';

export interface LabelledGraph extends Graph, Omit<FileDrawing, 'positions' | 'bends'> {
  /** In the coordinates of the file's positions, which a layout keeps. */
  readonly bends?: Bends;
}

/** A graph with all that its file says of how to draw it. */
export interface NamedGraph extends LabelledGraph {
  readonly pins: Points;
}

export function namedGraphOf(graph: Graph, { positions, bends, ...naming }: FileDrawing): NamedGraph {
  // Nobody has forbidden a site that has no cost, so it gets no cross.
  const constraint = sitesOf(graph).constraint.slice();
  for (const site of [...(naming.costless ?? []), ...(naming.excluded ?? [])])
    constraint[site] = Constraint.Free;
  return {
    ...naming,
    ...withSiteColumns(graph, { constraint }),
    pins: pinsOf(graph.vertexCount, inThrees(positions)),
    bends: bendsFrom(graph.edgeCount, bends),
  };
}

function* inThrees(numbers: ArrayLike<number>): Generator<[number, number, number]> {
  for (let i = 0; i < numbers.length; i += 3) yield [numbers[i], numbers[i + 1], numbers[i + 2]];
}

/** Where the vertices are on a screen or page, in pixels right and down, and what of the graph is in view. */
export interface Projection extends Places {
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
  /** How far apart vertices typically are, in pixels. */
  readonly spacing: number;
  readonly vertexRadius: number;
  /** The pixels to a unit of the layout. */
  readonly zoom: number;
  /** Roughly how many times the edges in view would cover it if they were a pixel wide. */
  readonly ink: number;
}

/** A graph, and what is shown on it. */
export interface Subject {
  readonly graph: LabelledGraph;
  /** edge → its Role; absent without a solution */
  readonly roles?: Uint8Array;
  /** vertex → the same, if the sites or the items are vertices */
  readonly vertexRoles?: Uint8Array;
  /** What a chosen site dominates. */
  readonly reach?: Reach;
  readonly stale?: boolean;
  /** The chosen sites of a second solution. */
  readonly other?: ReadonlySet<number>;
  /** Heavier edges are thicker. */
  readonly showsWeight?: boolean;
  readonly style?: Style;
  readonly noLabels?: boolean;
}

export interface View extends Projection, Subject {
  /** vertex → 1 if it is chosen, or a chosen edge ends there */
  readonly covered: Uint8Array;
  readonly size: Size;
}

/** A page grows, between these lengths of its longer side, until its vertices are this far apart. */
const WANTED_SPACING = { plain: 90, withLabels: 120 };
const SHORTEST_SIDE = 160;
const LONGEST_SIDE = 1200;
const NARROWEST = 640;
/** Room for names. */
const MARGIN = { across: 70, down: 36 };
const ROOM_FOR_LOOPS = 30;

/** The whole of a drawing, on a page of its own shape. A page without a footer may be narrower. */
export function pageView(subject: Subject, points: Points, hasFooter = true): View {
  const { graph, style } = subject;
  const box =
    graph.vertexCount > 0
      ? boxAround({ ...points, bends: graph.bends })
      : { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  const [across, down] = [box.maxX - box.minX, box.maxY - box.minY];
  const extent = Math.max(across, down) || 1;
  const apart = vertexSpacing(graph, points);
  const wanted = WANTED_SPACING[style?.labels ? 'withLabels' : 'plain'];
  const zoom = Math.max(SHORTEST_SIDE, Math.min(LONGEST_SIDE, (wanted * extent) / apart)) / extent;
  const more = roomForLoops(style);
  const width = Math.max(hasFooter ? NARROWEST : 0, Math.round(across * zoom + 2 * MARGIN.across));
  const height = Math.round(down * zoom + 2 * (MARGIN.down + more));
  const pageX = (x: number): number => width / 2 + (x - box.minX - across / 2) * zoom;
  const pageY = (y: number): number => height / 2 - (y - box.minY - down / 2) * zoom;
  const pixels = {
    x: points.x.map(pageX),
    y: points.y.map(pageY),
    bends: movedBends(graph.bends, pageX, pageY),
  };
  const covered = coveredIn(subject);
  const length = graph.source.reduce((sum, u, e) => sum + distanceBetween(pixels, u, graph.target[e]), 0);
  const spacing = apart * zoom;
  return {
    ...subject,
    ...pixels,
    covered,
    size: { width, height },
    vertices: [...covered.keys()],
    edges: [...graph.source.keys()],
    spacing,
    zoom,
    vertexRadius: vertexRadiusAt(spacing, subject),
    ink: length / (width * height),
  };
}

/** The pixels by which loops and their labels may stick out of a drawing. */
export function roomForLoops(style: Style | undefined): number {
  return style?.sideLinks?.some(({ edge }) => edge === undefined) ? ROOM_FOR_LOOPS : 0;
}

export function coveredIn({ graph, roles, vertexRoles }: Subject): Uint8Array {
  const covered =
    vertexRoles?.map((role) => Number(role === Role.Chosen)) ?? new Uint8Array(graph.vertexCount);
  roles?.forEach(
    (role, e) => role === Role.Chosen && (covered[graph.source[e]] = covered[graph.target[e]] = 1),
  );
  return covered;
}

/** Vertices that have colours are larger, and never too small to be drawn. */
export function vertexRadiusAt(spacing: number, subject: Subject): number {
  return colouringOf(subject)?.vertices ? Math.max(1.5, Math.min(7, spacing / 6)) : Math.min(5, spacing / 11);
}
