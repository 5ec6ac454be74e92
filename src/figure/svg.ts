import { adjacencyOf } from '../graph/adjacency';
import { EdgeRole } from '../graph/domination';
import { Constraint } from '../graph/graph';
import { pick, type Points } from '../layout/points';
import { pickBends, placeAlong, traceEdge } from './courses';
import { footer } from './footer';
import { type Label, placeLabels } from './labels';
import { FONT_FAMILY, lettering, textWidth } from './lettering';
import { COMFORTABLE_INK, type EdgeLook, FULL_DETAIL_SPACING, strokesOf } from './looks';
import { scaleBar } from './scale-bar';
import { dots, lineOn, marks, PAPER, type Place, segment, stroked } from './shapes';
import { excerptOf } from './surroundings';
import { type LabelledGraph, pageView, type View } from './view';
import { escaped, tag } from './xml';

interface Figure {
  readonly graph: LabelledGraph;
  /** In any unit, with y upwards. Only the vertices that are drawn need a place. */
  readonly points: Points;
  /** edge → its EdgeRole; absent without a solution */
  readonly roles?: Uint8Array;
  /** Draws only these edges and their ends. */
  readonly shown?: ArrayLike<number>;
  /** Plain text for under the legend. */
  readonly caption?: string;
}

/** With more edges than this, detail fades too: dashes by the thousand hide the shape. */
const FEW_EDGES = 400;
/** Halos help to find a few edges; around more than this they would hide the graph. */
const MOST_HALOS = 1000;
/** Nobody reads more names than this on paper, so a larger graph labels only its solution. */
const MOST_NAMED_VERTICES = 200;

/** A self-contained SVG document, dark on white. Its root has a `width` and `height` in whole pixels. */
export function figureSvg(figure: Figure): string {
  const { graph, points, roles, caption = '' } = figure.shown ? narrowed(figure, figure.shown) : figure;
  const view = pageView(graph, points, roles);
  const detail = Math.min(1, view.spacing / FULL_DETAIL_SPACING) * Math.min(1, FEW_EDGES / graph.edgeCount);
  const below = footer(view, caption, detail);
  const [width, height] = [view.size.width, view.size.height + below.height];
  const parts = [
    tag('title', {}, escaped(caption || 'A graph')),
    tag('rect', { width, height, fill: PAPER.background }),
    ...graphShapes(view, detail),
    ...constraintMarks(view),
    lettering(labelsOf(view)),
    scale(view),
    below.markup,
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'font-family': FONT_FAMILY,
  };
  return `${tag('svg', root, `\n${parts.filter(Boolean).join('\n')}\n`)}\n`;
}

function narrowed({ graph, points, roles, caption }: Figure, shown: ArrayLike<number>): Figure {
  const excerpt = excerptOf(graph, shown);
  return {
    graph: {
      ...excerpt.graph,
      names: excerpt.vertices.map((v) => graph.names[v]),
      bends: graph.bends && pickBends(graph.bends, shown),
      distanceUnit: graph.distanceUnit,
    },
    points: pick(points, excerpt.vertices),
    roles: roles && Uint8Array.from(shown, (e) => roles[e]),
    caption,
  };
}

function labelsOf(view: View): Label[] {
  const labels = placeLabels(view, textWidth);
  if (view.graph.vertexCount <= MOST_NAMED_VERTICES) return labels;
  return labels.filter(({ kind }) => kind === 'chosenName' || kind === 'chosenWeight');
}

/** Lowest first. The solution goes on last, so that nothing hides it. */
function graphShapes(view: View, detail: number): string[] {
  const { graph, roles, covered, x, y, edges, vertices, vertexRadius, ink } = view;
  const place = (v: number): Place => [x[v], y[v]];
  const lines = (look: EdgeLook, role: EdgeRole | undefined): string => {
    const own = edges.filter((e) => roles?.[e] === role);
    const thinning = look === 'chosen' ? 1 : Math.max(0.25, Math.min(1, COMFORTABLE_INK / ink));
    const strokes = strokesOf(look, PAPER, detail)
      .filter(({ opacity }) => !opacity || own.length <= MOST_HALOS)
      .map((stroke) => ({ ...stroke, width: stroke.width * thinning }));
    return stroked(
      look,
      own.map((e) => course(view, e)),
      strokes,
    );
  };
  // From far out the edges say it all, but a vertex without any would vanish.
  const { start } = adjacencyOf(graph);
  const dotted = vertexRadius >= 1 ? vertices : vertices.filter((v) => start[v] === start[v + 1]);
  const ends = vertexRadius >= 2 ? vertices.filter((v) => covered[v]).map(place) : [];
  return [
    lines('plain', undefined),
    lines('undominated', EdgeRole.Undominated),
    lines('dominated', EdgeRole.Dominated),
    dots(dotted.map(place), Math.max(1, vertexRadius), PAPER.vertex),
    lines('chosen', EdgeRole.Chosen),
    dots(ends, vertexRadius + 2, PAPER.chosen),
    dots(ends, vertexRadius - 1, PAPER.background),
  ];
}

function course(view: View, edge: number): string {
  let data = '';
  traceEdge(
    view.graph,
    view,
    edge,
    (x1, y1, x2, y2) => (data += (data ? lineOn : segment)([x1, y1], [x2, y2])),
  );
  return data;
}

function scale({ graph: { distanceUnit }, zoom, size }: View): string {
  if (!distanceUnit) return '';
  const { text, pixels } = scaleBar(distanceUnit, zoom);
  const [x, y] = [12, size.height - 8];
  const bar = tag('path', {
    d: `M${x} ${y - 4}v4h${pixels.toFixed(1)}v-4`,
    fill: 'none',
    stroke: PAPER.text,
  });
  return tag(
    'g',
    { class: 'scale' },
    bar + tag('text', { x: x + 4, y: y - 5, 'font-size': 11, fill: PAPER.text }, escaped(text)),
  );
}

function constraintMarks(view: View): string[] {
  const { graph, edges } = view;
  return [Constraint.Forbidden, Constraint.Required].map((kind) => {
    // One mark of a kind in each patch of the page is all that could be seen.
    const patches = new Map<number, Place>();
    for (const e of edges.filter((edge) => graph.constraint[edge] === kind)) {
      const [midX, midY] = placeAlong(graph, view, e);
      patches.set((midX >> 3) * 4096 + (midY >> 3), [midX, midY]);
    }
    return marks(kind, [...patches.values()]);
  });
}
