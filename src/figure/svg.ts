import { pick, type Points } from '../layout/points';
import { type Batch, batchesOf, showsWeightByDefault } from './batches';
import { pickBends, traceEdge } from './courses';
import { type DotBatch, dotBatchesOf } from './dots';
import { footer } from './footer';
import { type Label, placeLabels } from './labels';
import { FONT_FAMILY, lettering, textWidth } from './lettering';
import { scaleBar } from './scale-bar';
import { dots, lineOn, marks, PAPER, type Place, segment, stroked } from './shapes';
import { arrowsOf, MARKED, markPlaces } from './signs';
import { excerptOf } from './surroundings';
import { pageView, type Subject, type View } from './view';
import { escaped, tag } from './xml';

interface Figure extends Subject {
  /** In any unit, with y upwards. Only the vertices that are drawn need a place. */
  readonly points: Points;
  /** Draws only these edges and their ends. */
  readonly shown?: ArrayLike<number>;
  /** Plain text for under the legend. */
  readonly caption?: string;
}

/** Nobody reads more names than this on paper, so a larger graph labels only its solution. */
const MOST_NAMED_VERTICES = 200;

/** A self-contained SVG document, dark on white. Its root has a `width` and `height` in whole pixels. */
export function figureSvg(figure: Figure): string {
  const { points, caption = '', ...subject } = figure.shown ? narrowed(figure, figure.shown) : figure;
  const view = pageView(
    { ...subject, showsWeight: figure.showsWeight ?? showsWeightByDefault(figure.graph) },
    points,
  );
  const below = footer(view, caption);
  const [width, height] = [view.size.width, view.size.height + below.height];
  const parts = [
    tag('title', {}, escaped(caption || 'A graph')),
    tag('rect', { width, height, fill: PAPER.background }),
    ...graphShapes(view),
    ...MARKED.map((kind) => marks(kind, markPlaces(view, kind))),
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

function narrowed(
  { graph, points, roles, vertexRoles, reach, other, stale, caption }: Figure,
  shown: ArrayLike<number>,
): Figure {
  const excerpt = excerptOf(graph, shown);
  const ofShown = (names?: readonly string[]): string[] | undefined =>
    names && Array.from(shown, (e) => names[e]);
  return {
    graph: {
      ...excerpt.graph,
      names: excerpt.vertices.map((v) => graph.names[v]),
      linkNames: ofShown(graph.linkNames),
      linkLabels: ofShown(graph.linkLabels),
      isMap: graph.isMap,
      isDirected: graph.isDirected,
      bends: graph.bends && pickBends(graph.bends, shown),
      distanceUnit: graph.distanceUnit,
    },
    points: pick(points, excerpt.vertices),
    roles: roles && Uint8Array.from(shown, (e) => roles[e]),
    vertexRoles: vertexRoles && Uint8Array.from(excerpt.vertices, (v) => vertexRoles[v]),
    reach,
    other:
      other &&
      new Set(
        Array.from(graph.vertexSites ? excerpt.vertices : shown).flatMap((site, own) =>
          other.has(site) ? own : [],
        ),
      ),
    stale,
    caption,
  };
}

function labelsOf(view: View): Label[] {
  const labels = placeLabels(view, textWidth);
  if (view.graph.vertexCount <= MOST_NAMED_VERTICES) return labels;
  return labels.filter(({ kind }) => kind !== 'name' && kind !== 'weight');
}

/** Lowest first. The solution goes on last, so that nothing hides it. */
function graphShapes(view: View): string[] {
  const place = (v: number): Place => [view.x[v], view.y[v]];
  const lines = (batch: Batch): string[] => {
    const [arrows, heads] = [arrowsOf(view, batch), [] as string[]];
    arrows?.lines((x1, y1, x2, y2) => heads.push(segment([x1, y1], [x2, y2])));
    const courses = batch.edges.map((e) => course(view, e));
    return [
      stroked(batch.look, courses, batch.strokes),
      arrows ? stroked('arrow', heads, [arrows.stroke]) : '',
    ];
  };
  const discs = (batch: DotBatch): string => dots(batch.vertices.map(place), batch);
  const [{ thin, thick }, { under, over }] = [batchesOf(view, PAPER), dotBatchesOf(view, PAPER)];
  return [...thin.flatMap(lines), ...under.map(discs), ...thick.flatMap(lines), ...over.map(discs)];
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
