import Flatbush from 'flatbush';
import { adjacencyOf } from '../graph/adjacency';
import { Role } from '../graph/domination';
import { Constraint, isWeighted } from '../graph/graph';
import { shortened } from '../report/wording';
import { FEW_CHOSEN } from './batches';
import { drawnLength, placeAlong } from './courses';
import { dotsOf } from './dots';
import { FreeSpace } from './free-space';
import { MARK_RADIUS } from './looks';
import { type SideCourse, sideCoursesOf } from './side-links';
import type { LabelledGraph, View } from './view';

/** Italics tell weights from names that are numbers. Bold ones belong to the solution. */
export const LABEL_FONTS = {
  name: { italic: false, weight: 400, size: 12 },
  chosenName: { italic: false, weight: 600, size: 12 },
  chosenLink: { italic: false, weight: 600, size: 12 },
  edgeLabel: { italic: false, weight: 400, size: 11 },
  weight: { italic: true, weight: 400, size: 11 },
  chosenWeight: { italic: true, weight: 700, size: 12 },
} as const;
export type LabelKind = keyof typeof LABEL_FONTS;

/** These may sit on their edge, which would show between the letters like a colon or a minus sign, so it is cleared there. */
export const ON_THE_LINE: readonly LabelKind[] = ['weight', 'edgeLabel'];

export function labelColour(kind: LabelKind, colours: Record<'text' | 'quiet' | 'chosen', string>): string {
  return kind === 'chosenWeight' ? colours.chosen : ON_THE_LINE.includes(kind) ? colours.quiet : colours.text;
}

/** A text and the place of its middle, in pixels. */
export interface Label {
  readonly kind: LabelKind;
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

/** The width of a text in pixels. */
type Measure = (text: string, kind: LabelKind) => number;

/** How many pixels apart vertices must be for names to show, and for the names of chosen edges' ends. */
const NAME_SPACING = 30;
const CHOSEN_NAME_SPACING = 14;
/** With more edges in view than one to this many square pixels, only chosen edges show their weights. */
const AREA_PER_WEIGHT = 2500;
/** Over a thicket of edges, names show only once few vertices are in view. */
const MOST_INK_UNDER_NAMES = 0.25;
const FEW_NAMES = 80;
const MOST_LABELS = 600;
/** So many chosen links are named from any distance. */
const FEW_LINKS = 60;
const LONGEST_NAME = 28;
const LONGEST_ID_AND_STREET = 20;
const COORDINATES = /^\([-\d.e]+,[-\d.e]+\)$/;
const LINE_HEIGHT = 12;
/** Below, above, right, left, then the corners. */
const SIDES = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [0.7, 0.7],
  [-0.7, 0.7],
  [0.7, -0.7],
  [-0.7, -0.7],
];

/** The names and weights that there is room for, those of the solution first. */
export function placeLabels(view: View, measure: Measure): Label[] {
  const { graph, roles, other, vertices, edges, spacing, ink, size } = view;
  if (view.noLabels) return [];
  const isChosen = (e: number): boolean => roles?.[e] === Role.Chosen;
  const chosen = edges.filter(isChosen);
  // A crew looks for the pipe, so a link that has a name is not known by its ends.
  const links = edges.filter(
    (e) => (isChosen(e) || (other?.has(e) && !graph.vertexSites)) && linkLabel(graph, e) !== '',
  );
  const covered = view.covered.slice();
  for (const e of links) covered[graph.source[e]] = covered[graph.target[e]] = 0;
  const ends = vertices.filter((v) => covered[v]);
  const areFew =
    ends.length + links.length > 0 &&
    ends.length <= (graph.vertexSites ? FEW_LINKS : 2 * FEW_CHOSEN) &&
    links.length <= FEW_LINKS;
  if (spacing < CHOSEN_NAME_SPACING && !areFew) return [];
  const labels = new Labels(view, measure);
  const weighted = isWeighted(graph) && !graph.vertexWeight && !graph.table;

  labels.links(links);
  labels.names(ends, true);
  if (weighted) labels.weights(chosen, true);
  if (spacing < NAME_SPACING || (ink > MOST_INK_UNDER_NAMES && vertices.length > FEW_NAMES))
    return labels.placed;
  labels.names(
    vertices.filter((v) => !view.covered[v]),
    false,
  );
  if (edges.length * AREA_PER_WEIGHT > size.width * size.height) return labels.placed;
  const named = new Set(links);
  // A label often only repeats the weight.
  const isWeightAgain = (e: number): boolean =>
    weighted && view.style?.labels?.[e] === String(graph.weight[e]);
  labels.edgeLabels(edges.filter((e) => view.style?.labels?.[e] && !named.has(e) && !isWeightAgain(e)));
  if (weighted)
    labels.weights(
      edges.filter((e) => !isChosen(e)),
      false,
    );
  return labels.placed;
}

/** A weight in few digits; "≈" admits to rounding. */
export function weightLabel(weight: number): string {
  if (String(weight).length <= 7) return String(weight);
  const rounded = Number(weight.toPrecision(4));
  return `${rounded === weight ? '' : '≈'}${String(rounded).length > 7 ? rounded.toExponential() : rounded}`;
}

/** The middle of a label that keeps a gap to one side of a place. */
function beside(x: number, y: number, [right, down]: number[], gap: number, width: number): [number, number] {
  return [
    x + right * gap + (Math.sign(right) * width) / 2,
    y + down * gap + (Math.sign(down) * LINE_HEIGHT) / 2,
  ];
}

function nameLabel(name: string): string {
  return shortened(name, LONGEST_NAME);
}

/** What a map calls a link: its id and its street, or the street alone if both are too long. Empty if it has neither. */
function linkLabel({ isMap, linkNames, linkLabels }: LabelledGraph, edge: number): string {
  const name = isMap ? (linkNames?.[edge] ?? '') : '';
  return nameLabel((name.length > LONGEST_ID_AND_STREET && linkLabels?.[edge]) || name);
}

class Labels {
  readonly placed: Label[] = [];
  private readonly space: FreeSpace;
  /** The vertices that have a dot, which a name could be taken to belong to. */
  private readonly dotted: readonly number[];
  private readonly index?: Flatbush;
  private readonly endRadius: number;
  private readonly sideCourses: readonly SideCourse[];

  constructor(
    private readonly view: View,
    private readonly measure: Measure,
  ) {
    const { x, y, edges, vertexRadius } = view;
    this.space = new FreeSpace(view.size);
    const { plain, ends, endRadius } = dotsOf(view);
    this.endRadius = endRadius;
    for (const v of plain) this.space.take(x[v], y[v], 2 * vertexRadius, 2 * vertexRadius);
    for (const v of ends) this.space.take(x[v], y[v], 2 * endRadius, 2 * endRadius);
    this.dotted = [...new Set([...plain, ...ends])];
    if (this.dotted.length > 0) this.index = new Flatbush(this.dotted.length);
    for (const v of this.dotted) this.index?.add(x[v], y[v]);
    this.index?.finish();
    this.sideCourses = sideCoursesOf(view);
    for (const { link, course, apex } of this.sideCourses) {
      if (link.edge !== undefined) continue;
      // A name inside a loop would make that look like the vertex.
      const middle = [(apex[0] + x[link.source]) / 2, (apex[1] + y[link.source]) / 2] as const;
      for (const place of [middle, ...course.slice(4, -4)]) this.space.take(...place, 3, 3);
    }
    for (const e of edges) {
      if (view.graph.constraint[e] === Constraint.Free) continue;
      this.space.take(...placeAlong(view.graph, view, e), 2 * MARK_RADIUS, 2 * MARK_RADIUS);
    }
  }

  names(vertices: number[], bold: boolean): void {
    const { graph, x, y, vertexRadius } = this.view;
    const { start } = adjacencyOf(graph);
    const degree = (v: number): number => start[v + 1] - start[v];
    const gap = bold ? this.endRadius + 3 : vertexRadius + 3;
    const kind = bold ? 'chosenName' : 'name';
    for (const v of vertices.sort((a, b) => degree(b) - degree(a)).slice(0, MOST_LABELS)) {
      // On a map, a name that is only the vertex's coordinates says nothing.
      if (graph.distanceUnit && COORDINATES.test(graph.names[v])) continue;
      const text = nameLabel(graph.names[v]);
      const width = this.measure(text, kind) + 4;
      const places = this.sidesByRoom(v).map((side) => beside(x[v], y[v], side, gap, width));
      // A chosen vertex stands out enough to be told from its neighbours.
      const isClear = (place: [number, number]): boolean =>
        (bold && !!graph.vertexSites) || this.isNearest(v, place, width);
      this.place(kind, text, width, places.filter(isClear));
    }
  }

  /** Whether no other vertex is nearer to a name at this place: neither to its middle, nor to any of its letters. */
  private isNearest(v: number, [middleX, middleY]: [number, number], width: number): boolean {
    const { x, y } = this.view;
    const toMiddle = (u: number): number => Math.hypot(x[u] - middleX, y[u] - middleY);
    const toLetters = (u: number): number =>
      Math.hypot(
        Math.max(0, Math.abs(x[u] - middleX) - width / 2),
        Math.max(0, Math.abs(y[u] - middleY) - LINE_HEIGHT / 2),
      );
    const reach = toMiddle(v) + width / 2;
    const around =
      this.index?.search(middleX - reach, middleY - reach, middleX + reach, middleY + reach) ?? [];
    return around
      .map((at) => this.dotted[at])
      .every((u) => u === v || (toMiddle(u) > toMiddle(v) && toLetters(u) > toLetters(v)));
  }

  /** Beside the middle of each link, however short it is drawn. In a crowd a name moves further out. */
  links(edges: readonly number[]): void {
    const { view } = this;
    for (const e of edges.slice(0, MOST_LABELS)) {
      const text = linkLabel(view.graph, e);
      const width = this.measure(text, 'chosenLink') + 4;
      const [x, y] = placeAlong(view.graph, view, e);
      const [asideX, asideY] = placeAlong(view.graph, view, e, 0.5, 1);
      const across = ([right, down]: number[]): number =>
        Math.abs(right * (asideX - x) + down * (asideY - y));
      const sides = SIDES.toSorted((a, b) => across(b) - across(a));
      const places = [1, 2, 3].flatMap((step) =>
        sides.map((side) => beside(x, y, side, step * (MARK_RADIUS + 2), width)),
      );
      this.place('chosenLink', text, width, places);
    }
  }

  /** The file's own labels: on the line where that is long and thin, and else beside it. Those of side links follow. */
  edgeLabels(edges: readonly number[]): void {
    const { view } = this;
    const { graph, roles, style } = view;
    for (const e of edges.slice(0, MOST_LABELS)) {
      const text = nameLabel(style?.labels?.[e] ?? '');
      const width = this.measure(text, 'edgeLabel') + 4;
      const [[x, y], [asideX, asideY]] = [0, 1].map((aside) => placeAlong(graph, view, e, 0.5, aside));
      const [right, down] = [Math.abs(asideX - x), Math.abs(asideY - y)];
      const isClear =
        drawnLength(graph, view, e) > down * width + right * LINE_HEIGHT + 44 && roles?.[e] !== Role.Chosen;
      const gap = (right * width + down * LINE_HEIGHT) / 2 + 4;
      // The first arc of an edge lies to its other side.
      const places = [...(isClear ? [0] : []), -gap, gap].flatMap((aside) =>
        [0.5, 0.38, 0.62].map((share) => placeAlong(graph, view, e, share, aside)),
      );
      this.place('edgeLabel', text, width, places);
    }
    for (const { link, apex, outwards } of this.sideCourses
      .filter(({ link }) => link.label)
      .slice(0, MOST_LABELS)) {
      const text = nameLabel(link.label);
      const width = this.measure(text, 'edgeLabel') + 4;
      const [right, down] = outwards;
      const gap = (Math.abs(right) * width + Math.abs(down) * LINE_HEIGHT) / 2;
      const places = [3, 7, 16].map((more): [number, number] => [
        apex[0] + right * (gap + more),
        apex[1] + down * (gap + more),
      ]);
      this.place('edgeLabel', text, width, [
        ...places,
        [...apex],
        ...[6, 18].flatMap((gap) => SIDES.map((side) => beside(...apex, side, gap, width))),
      ]);
    }
  }

  weights(edges: number[], bold: boolean): void {
    const { graph } = this.view;
    const { weight, constraint } = graph;
    const kind = bold ? 'chosenWeight' : 'weight';
    for (const e of edges.sort((a, b) => weight[b] - weight[a]).slice(0, MOST_LABELS)) {
      const text = graph.unread?.weight.includes(e) ? '?' : weightLabel(weight[e]);
      const width = this.measure(text, kind) + 4;
      const length = drawnLength(graph, this.view, e);
      if (length < width + 18) continue;
      // A thick or marked edge has its weight beside it; any other has it on the line.
      const aside = bold || constraint[e] !== Constraint.Free ? MARK_RADIUS + 4 + width / 2 : 0;
      const places = [0.5, 0.38, 0.62].flatMap((share) =>
        [aside, -aside].map((offset) => placeAlong(graph, this.view, e, share, offset)),
      );
      this.place(kind, text, width, places);
    }
  }

  /** The sides of a vertex, those that point away from its edges first. */
  private sidesByRoom(v: number): number[][] {
    const { start, neighbour } = adjacencyOf(this.view.graph);
    const { x, y, covered } = this.view;
    // An edge between two covered vertices is likely a chosen one, which is thick.
    const lines = [
      ...Array.from(neighbour.subarray(start[v], Math.min(start[v + 1], start[v] + 16)), (u) => ({
        to: [x[u], y[u]],
        extra: covered[u] && covered[v] ? 0.4 : 0,
      })),
      ...this.sideCourses.flatMap(({ link, course }) =>
        [link.source, link.target].flatMap((end, at) =>
          end === v ? { to: course.at(at === 0 ? 3 : -4)!, extra: 0 } : [],
        ),
      ),
    ];
    const towards = ([right, down]: number[], [toX, toY]: readonly number[]): number =>
      (right * (toX - x[v]) + down * (toY - y[v])) / (Math.hypot(toX - x[v], toY - y[v]) || 1);
    const nearness = (side: number[]): number =>
      Math.max(0, ...lines.map(({ to, extra }) => towards(side, to) + extra));
    return SIDES.map((side) => ({ side, nearness: nearness(side) }))
      .sort((a, b) => a.nearness - b.nearness)
      .map(({ side }) => side);
  }

  /** Takes the first of the places that is free, if any is. */
  private place(kind: LabelKind, text: string, width: number, places: [number, number][]): void {
    const place = places.find(([x, y]) => this.space.claim(x, y, width, LINE_HEIGHT));
    if (place) this.placed.push({ kind, text, x: place[0], y: place[1] });
  }
}
