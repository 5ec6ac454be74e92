// The style that a file gives its graph, or that a chosen attribute does.
import { hexOf } from '../formats/core/colours';
import { entriesOf } from '../formats/edge-entries';
import type { Column, Columns, Reading } from '../formats/reading';
import { plainLabel } from '../formats/structured/dot-label';
import { type Values, valuesNamed } from './attribute-values';
import { attributeScale, literalScale } from './colour-scales';
import { type Colouring, Head, NO_COLOUR, PLAIN, type SideLink, type Style } from './style';

/** The formats of drawing tools, whose links have labels to be drawn and may each have a direction. */
const DIAGRAMS = ['dot', 'gexf', 'graphml', 'gml', 'json'];
const COLOURED = [...DIAGRAMS, 'networkx', 'csv', 'edgelist', 'xlsx', 'geojson'];
/** A matrix's diagonal is no drawing's loop. */
const MATRICES = ['mtx', 'matrix'];
/** A text without any of these has no style, and is not read again for its attributes. */
const STYLE_WORDS = /colou?r|\b(?:fill|stroke|dir|xlabel|arrowhead|dashed|dotted)\b|name="r"|:Arrows/i;
/** The attributes that hold a colour, the one that counts first. */
const LINE_COLOURS = ['viz:color', 'color', 'colour', 'stroke', 'fill'];
const DOT_COLOURS = ['viz:color', 'fillcolor', 'fill', 'color', 'colour'];
const HEADS = new Map([
  ['forward', Head.AtTarget],
  ['back', Head.AtSource],
  ['both', Head.AtTarget | Head.AtSource],
  ['none', 0],
]);
/** A larger file would take long to read again, so it is coloured only on request. */
const MOST_STYLED_EDGES = 250_000;
const MOST_SIDE_LINKS = 2000;
/** Beside one edge, or at one vertex. */
const MOST_LINES = 6;

/** One line of the picture, before its value has a colour. */
interface Line {
  heads: number;
  readonly label: string;
  readonly isDashed: boolean;
  readonly value?: string;
}

/** `vertices` and `edges` are those of the reading that are drawn. It throws an InvalidRequestError for an unknown `colour`. */
export function styleOf(
  reading: Reading,
  vertices: readonly number[],
  edges: readonly number[],
  colour?: string,
): Style {
  const { graph, format } = reading;
  const isMap = reading.linkPath !== undefined || reading.space.isGeographic === true;
  const isSmall = graph.edgeCount <= MOST_STYLED_EDGES;
  const isDiagram = isSmall && DIAGRAMS.includes(format) && !isMap;
  const loops = isMap || MATRICES.includes(format) ? [] : reading.loops.vertices;
  const isStyled =
    isSmall &&
    COLOURED.includes(format) &&
    ((isDiagram && loops.length > 0 && reading.mentions(/label/i)) || reading.mentions(STYLE_WORDS));
  const own = isStyled ? reading.attributes() : undefined;
  const values: Values =
    colour === NO_COLOUR
      ? {}
      : colour !== undefined
        ? valuesNamed(reading, colour)
        : {
            link: colourAt(own?.links, LINE_COLOURS),
            loop: colourAt(own?.loops, LINE_COLOURS),
            vertex: colourAt(own?.vertices, DOT_COLOURS),
          };

  const sides: (Line & Pick<SideLink, 'source' | 'target' | 'edge'>)[] = [];
  const ends = loops.length > 0 || isDiagram ? placesOf(vertices, graph.vertexCount) : [];
  const linesAt = new Map<number, Line[]>();
  loops.forEach((vertex, loop) => {
    const heads = headsOf(own?.loops, loop, reading.isDirected === true);
    const name = reading.vertexName(vertex);
    const label = labelOf(
      reading,
      own?.loops?.get('label')?.at(loop) ?? own?.loops?.get('xlabel')?.at(loop),
      [name, name],
    );
    const line = { heads, label, isDashed: isDashedIn(own?.loops, loop), value: values.loop?.(loop) };
    linesAt.set(vertex, withLine(linesAt.get(vertex) ?? [], line));
  });
  for (const [vertex, lines] of linesAt)
    if (ends[vertex] >= 0)
      sides.push(...lines.map((line) => ({ ...line, source: ends[vertex], target: ends[vertex] })));

  const hasHeads = isDiagram && (reading.isDirected === true || own?.links.has('dir') === true);
  const hasLabels = isDiagram && (reading.linkLabel !== undefined || own?.links.has('xlabel') === true);
  const hasDashes = isDiagram && own?.links.has('style') === true;
  const mains = (hasHeads || hasLabels || hasDashes || values.link ? edges : []).map((edge, at): Line => {
    if (!isDiagram)
      return {
        heads: 0,
        label: '',
        isDashed: false,
        value: entriesOf(reading, edge)
          .map((entry) => values.link?.(entry))
          .find(Boolean),
      };
    const [main, ...others] = linesOf(reading, edge, own?.links, values);
    const [source, target] = [ends[graph.source[edge]], ends[graph.target[edge]]];
    for (const line of others)
      if (sides.length < MOST_SIDE_LINKS) sides.push({ ...line, source, target, edge: at });
      else main.heads |= line.heads;
    return main;
  });

  const { colouring, ofSides } = colouringOf(reading, values, mains, sides, vertices);
  const sideLinks = sides.map(({ source, target, edge, heads, label, isDashed }, at) => ({
    source,
    target,
    edge,
    heads,
    label,
    isDashed,
    swatch: ofSides[at] ?? PLAIN,
  }));
  return {
    ...(colouring && { colouring }),
    ...(hasHeads && { heads: mains.map(({ heads }) => heads) }),
    ...(hasLabels && { labels: mains.map(({ label }) => label) }),
    ...(mains.some(({ isDashed }) => isDashed) && { isDashed: mains.map(({ isDashed }) => isDashed) }),
    ...(sideLinks.length > 0 && { sideLinks }),
  };
}

/** It throws an InvalidRequestError, which lists the known attributes, unless the graph can be coloured so. */
export function checkColour(reading: Reading, colour: string | undefined): void {
  if (colour !== undefined && colour !== NO_COLOUR) valuesNamed(reading, colour);
}

/** item → its place among some, or −1 */
function placesOf(some: readonly number[], count: number): Int32Array {
  const places = new Int32Array(count).fill(-1);
  some.forEach((one, at) => (places[one] = at));
  return places;
}

/** The first of these attributes that an item has, or else its `r`, `g` and `b`, as Gephi writes them in GraphML. */
function colourAt(columns: Columns | undefined, names: readonly string[]): Column['at'] | undefined {
  const all = [...(columns ?? [])];
  const [found, channels] = [names, [...'rgb']].map((wanted) =>
    wanted.flatMap((name) => all.find(([title]) => title.toLowerCase() === name)?.[1].at ?? []),
  );
  if (channels.length === 3) found.push((item) => hexOf(channels.map((at) => Number(at(item)))));
  return found.length === 0
    ? undefined
    : (item) => found.reduce<string | undefined>((text, at) => text ?? at(item), undefined);
}

/** As the link is listed. `dir` and `arrowhead` are Graphviz's. */
function headsOf(columns: Columns | undefined, item: number, isDirected: boolean): number {
  const heads = HEADS.get(columns?.get('dir')?.at(item) ?? '') ?? (isDirected ? Head.AtTarget : 0);
  return columns?.get('arrowhead')?.at(item) === 'none' ? heads & ~Head.AtTarget : heads;
}

function isDashedIn(columns: Columns | undefined, item: number): boolean {
  return /dashed|dotted/.test(columns?.get('style')?.at(item) ?? '');
}

function labelOf({ format }: Reading, label = '', ends: readonly string[]): string {
  return format === 'dot' ? plainLabel(label, ends.join(' – ')) : label;
}

/** Links that have the same label, dashes and colour share a line, with the arrowheads of them all. */
function withLine(lines: Line[], line: Line): Line[] {
  const same =
    lines.find(
      ({ label, isDashed, value }) =>
        label === line.label && isDashed === line.isDashed && value === line.value,
    ) ?? lines[MOST_LINES - 1];
  if (!same) return [...lines, line];
  same.heads |= line.heads;
  return lines;
}

function linesOf(reading: Reading, edge: number, columns: Columns | undefined, values: Values): Line[] {
  const { graph, orientation, linkLabel, vertexName } = reading;
  return entriesOf(reading, edge).reduce((lines: Line[], entry) => {
    const listed = headsOf(columns, entry, orientation?.isDirected(entry) === true);
    const isTurned = orientation?.isReversed(entry) && (listed === Head.AtTarget || listed === Head.AtSource);
    const label = linkLabel?.(entry) ?? columns?.get('xlabel')?.at(entry);
    return withLine(lines, {
      heads: isTurned ? listed ^ (Head.AtTarget | Head.AtSource) : listed,
      label: label ? labelOf(reading, label, [graph.source[edge], graph.target[edge]].map(vertexName)) : '',
      isDashed: isDashedIn(columns, entry),
      value: values.link?.(entry),
    });
  }, []);
}

/** One scale serves the edges, the side links and the vertices. */
function colouringOf(
  reading: Reading,
  { name, link, vertex }: Values,
  mains: readonly Line[],
  sides: readonly Line[],
  vertices: readonly number[],
): { colouring?: Colouring; ofSides: readonly number[] } {
  const ofLines = link ? [...mains, ...sides].map(({ value }) => value) : [];
  const texts = ofLines.concat(vertex ? vertices.map((one) => vertex(one)) : []);
  const { swatches, of } =
    name === undefined ? literalScale(texts, reading.format === 'dot') : attributeScale(name, texts, reading);
  const part = (start: number, end?: number): number[] | undefined => {
    const some = of.slice(start, end);
    return some.some((swatch) => swatch !== PLAIN) ? some : undefined;
  };
  const edgeCount = link ? mains.length : 0;
  return {
    colouring:
      swatches.length > 0
        ? { attribute: name, swatches, edges: part(0, edgeCount), vertices: part(ofLines.length) }
        : undefined,
    ofSides: of.slice(edgeCount, ofLines.length),
  };
}
