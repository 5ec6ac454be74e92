// A graph that has been laid out, as the shapes of a figure.
import { pick, type Points } from '../layout/points';
import { pickStyle } from '../report/style';
import { arrowsOf, type Lines } from './arrows';
import { type Batch, batchesOf, showsWeightByDefault } from './batches';
import { type Course, courseOf, pickBends } from './courses';
import { type DotBatch, dotBatchesOf } from './dots';
import { footerOf } from './footer';
import { type Label, LABEL_FONTS, placeLabels } from './labels';
import { legendOf } from './legend';
import { lettering, textWidth } from './lettering';
import { scaleBar } from './scale-bar';
import { isEmpty, marks, PAPER, type Shape, type Sheet, stroked } from './shapes';
import { sideLinesOf } from './side-links';
import { MARKED, markPlaces } from './signs';
import { excerptOf } from './surroundings';
import { pageView, type Subject, type View } from './view';

export interface Figure extends Subject {
  /** In any unit, with y upwards. Only the vertices that are drawn need a place. */
  readonly points: Points;
  /** Draws only these edges and their ends. */
  readonly shown?: ArrayLike<number>;
  /** Plain text for under the legend. */
  readonly caption?: string;
  /** Leaves that out, and with it the room that it would need. */
  readonly noCaption?: boolean;
}

/** Nobody reads more names than this on paper, so a larger graph labels only its solution. */
const MOST_NAMED_VERTICES = 200;

/** Dark on white, with a size in whole pixels. */
export function sheetOf(figure: Figure): Sheet {
  const { points, noCaption, ...subject } = figure.shown ? narrowed(figure, figure.shown) : figure;
  const caption = noCaption ? '' : (figure.caption ?? '');
  const view = pageView(
    { ...subject, showsWeight: figure.showsWeight ?? showsWeightByDefault(figure.graph) },
    points,
    !noCaption || legendOf(subject).length > 0,
  );
  const { height, ...footer } = footerOf(view, caption);
  const drawing = [
    ...graphShapes(view),
    ...MARKED.flatMap((kind) => marks(kind, markPlaces(view, kind))),
    ...lettering(labelsOf(view)),
    ...scale(view),
  ];
  return {
    width: view.size.width,
    height: view.size.height + height,
    title: caption || 'A graph',
    drawing: drawing.filter((shape) => !isEmpty(shape)),
    footer: { ...footer, shapes: footer.shapes.filter((shape) => !isEmpty(shape)) },
  };
}

function narrowed(
  { graph, points, roles, vertexRoles, other, style, ...rest }: Figure,
  shown: ArrayLike<number>,
): Figure {
  const excerpt = excerptOf(graph, shown);
  const ofShown = (names?: readonly string[]): string[] | undefined =>
    names && Array.from(shown, (e) => names[e]);
  return {
    ...rest,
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
    other:
      other &&
      new Set(
        Array.from(graph.vertexSites ? excerpt.vertices : shown).flatMap((site, own) =>
          other.has(site) ? own : [],
        ),
      ),
    style: style && pickStyle(style, excerpt.vertices, Array.from(shown)),
  };
}

function labelsOf(view: View): Label[] {
  const labels = placeLabels(view, textWidth);
  if (view.graph.vertexCount <= MOST_NAMED_VERTICES) return labels;
  return labels.filter(({ kind }) => kind.startsWith('chosen'));
}

/** Lowest first. The solution goes on last, so that nothing hides it. */
function graphShapes(view: View): Shape[] {
  const shapeOf = (lines: Lines): Shape => ({ kind: 'lines', ...lines });
  const lines = (batch: Batch): Shape[] => [
    ...stroked(
      batch.look,
      batch.edges.map((e) => courseOf(view.graph, view, e)),
      batch.strokes,
    ),
    ...arrowsOf(view, batch).map(shapeOf),
  ];
  const discs = ({ vertices, ...disc }: DotBatch): Shape => ({
    kind: 'dots',
    disc,
    places: vertices.map((v) => [view.x[v], view.y[v]]),
  });
  const [{ thin, thick }, { under, over }] = [batchesOf(view, PAPER), dotBatchesOf(view, PAPER)];
  return [
    ...sideLinesOf(view, PAPER).map(shapeOf),
    ...thin.flatMap(lines),
    ...under.map(discs),
    ...thick.flatMap(lines),
    ...over.map(discs),
  ];
}

function scale({ graph: { distanceUnit }, zoom, size }: View): Shape[] {
  if (!distanceUnit) return [];
  const { text, pixels } = scaleBar(distanceUnit, zoom);
  const [x, y] = [12, size.height - 8];
  const bar: Course = [
    [x, y - 4],
    [x, y],
    [x + pixels, y],
    [x + pixels, y - 4],
  ];
  const [font, colour] = [LABEL_FONTS.edgeLabel, PAPER.text];
  return [
    ...stroked('scale', [bar], [{ colour, width: 1 }]),
    { kind: 'texts', name: 'scale', font, colour, isCentred: false, texts: [{ text, x: x + 4, y: y - 5 }] },
  ];
}
