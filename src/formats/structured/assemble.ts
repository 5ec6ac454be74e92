import { Constraint, type Way } from '../../graph/graph';
import { quoted } from '../core/characters';
import type { EntryList } from '../core/entry-list';
import { type Draft, GraphBuilder } from '../core/graph-builder';
import { MAX_EDGES } from '../core/limits';
import { LineCounter } from '../core/line-counter';
import { IdKind } from '../core/links';
import { MEASURES } from '../core/measures';
import type { TextList } from '../core/text-list';
import { pathOfWkt } from '../layers/shapes';
import type { Attributes, Orientation, Reading, ReadOptions, Source, Value } from '../reading';
import { numberIn } from './attributes';
import { Statements } from './statements';
import { Fault, isSpace } from './syntax';
import { VertexTable } from './vertex-table';
import { chooseWeight, measurer, quantitiesOf, weigher } from './weights';

const CONSTRAINTS = new Map([
  ['required', Constraint.Required],
  ['forbidden', Constraint.Forbidden],
]);

/** Graphviz has a `constraint` of its own, which is a truth value. */
const NO_CONSTRAINT = /^(?:|free|none|true|false|yes|no|\d+)$/;

/** The bits of an entry's orientation. */
const [DIRECTED, REVERSED] = [1, 2];

/** A format's reader, from its parser. */
export function structuredReader(
  parse: (text: string, statements: Statements, source?: Source) => void,
): (text: string, options: ReadOptions, source?: Source) => Draft {
  return (text, options, source) => {
    const builder = new GraphBuilder(text, options);
    const statements = new Statements(text, builder);
    let isWhole = true;
    try {
      parse(text, statements, source);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      builder.problems.error(error.code, error.message, error.span);
      isWhole = false;
    }
    const table = new VertexTable(statements);
    const { rowOf, loopRows } = addEdges(text, statements, table, builder, isWhole);
    if (statements.directed) builder.noteDirected(statements.directed);
    if (statements.k) readK(statements.k, builder);
    const { links, kept, title } = statements;
    const statementOf = (entry: number): number => rowOf[entry];
    const attributes = (): Attributes => ({
      links: links?.columnsBy(statementOf) ?? kept?.links.by(statementOf) ?? new Map(),
      vertices: kept?.nodes.by((vertex) => table.keyOf[vertex], statements.units) ?? new Map(),
      loops: kept?.links.by((loop) => loopRows[loop]),
    });
    return {
      builder,
      vertices: table.finish(text, isWhole),
      title,
      attributes: (links ?? kept) ? attributes : undefined,
    };
  };
}

/** Gives the statement whose attributes apply to each entry, if anything will ask for that, and to each loop. */
function addEdges(
  text: string,
  statements: Statements,
  { vertexOf }: VertexTable,
  builder: GraphBuilder,
  isWhole: boolean,
): Record<'rowOf' | 'loopRows', number[]> {
  const { edges, source, target, attributes, paths, links } = statements;
  const weights = chooseWeight(statements, builder, isWhole);
  const weigh = weights && weigher(text, weights, statements);
  builder.quantities = quantitiesOf(attributes);
  const measurers = isWhole ? MEASURES.flatMap((measure) => measurer(measure, statements) ?? []) : [];
  const ids = statements.repetition !== 'distinct' && areKeys(attributes.id) ? undefined : attributes.id;
  const isLabelWeight = builder.options.weight?.toLowerCase() === 'label';
  const lines = new LineCounter(text);
  builder.links.repetition = statements.repetition;
  builder.edges.reserve(Math.min(edges.count, MAX_EDGES) + 1);
  builder.entries.reserve(edges.count);
  const hasNames = [attributes.id, attributes.wayId, attributes.label, attributes.name].some(
    ({ isEmpty }) => !isEmpty,
  );
  const hasPaths = links !== undefined || paths.length > 0 || !attributes.geometry.isEmpty;
  const rowOf: number[] = [];
  const loopRows: number[] = [];
  const orientations = new Uint8Array(edges.count);
  builder.orientation = orientationBy(orientations);
  if (hasPaths) builder.linkPath = pathFinder(rowOf, statements);
  if (links) {
    builder.links.courseOf = (entry) => links.courseOf(rowOf[entry]);
    builder.links.recordOf = (entry) => links.recordOf(rowOf[entry]);
  }
  let taken = 0;
  for (const statement of inOrderOfEnds(edges)) {
    const place = { start: Math.max(edges.start[statement], taken), end: edges.end[statement] };
    while (place.start < place.end && isSpace(text.charCodeAt(place.start))) place.start++;
    taken = place.end;
    const row = edges.edge[statement];
    const u = vertexOf[source[statement]];
    const v = vertexOf[target[statement]];
    if (builder.leavesOut(u, v)) continue;
    const way = statements.ways[statement] as Way;
    const edge = builder.addEdge(
      u,
      v,
      weigh?.(row, place) ?? 1,
      lines.lineAt(place.start),
      place,
      undefined,
      way,
    );
    if (loopRows.length < builder.loopVertices.length) loopRows.push(row);
    if (edge < 0) continue;
    const isDirected = statements.areAllDirected || statements.isDirected[statement] === 1;
    orientations[builder.entries.count - 1] =
      (isDirected ? DIRECTED : 0) | (builder.edges.source[edge] === u ? 0 : REVERSED);
    if (hasPaths || statements.kept) rowOf.push(row);
    for (const measure of measurers) measure(row, place);
    const constraint = attributes.constraint.get(row);
    if (constraint) constrain(edge, constraint, builder);
    if (!hasNames) continue;
    const id = ids?.get(row);
    builder.links.name(
      id ?? attributes.wayId.get(row),
      !id || statements.areIdsShared ? IdKind.Shared : isDirected ? IdKind.Arc : IdKind.Own,
      (isLabelWeight ? undefined : attributes.label.get(row)) ?? attributes.name.get(row),
    );
  }
  return { rowOf, loopRows };
}

function orientationBy(bits: Uint8Array): Orientation {
  return {
    isDirected: (entry) => (bits[entry] & DIRECTED) !== 0,
    isReversed: (entry) => (bits[entry] & REVERSED) !== 0,
  };
}

function pathFinder(
  rowOf: readonly number[],
  { links, paths, attributes: { geometry } }: Statements,
): Reading['linkPath'] {
  const pathOf = links?.pathOf ?? ((row: number) => paths[row] ?? pathOfWkt(geometry.get(row)?.text));
  return (entry) => pathOf(rowOf[entry]);
}

/** NetworkX writes a multigraph's keys as ids. They count from 0 within each pair, so they name no link. */
function areKeys(ids: TextList): boolean {
  const first = Array.from({ length: 20 }, (_, statement) => ids.nameAt(statement));
  return first.filter((id) => id === '0').length > 1;
}

/** Statements come in this order already, unless edges are nested. */
function inOrderOfEnds({ count, end }: EntryList): Int32Array {
  const order = new Int32Array(count);
  let isSorted = true;
  for (let statement = 1; statement < count; statement++) {
    order[statement] = statement;
    if (end[statement - 1] > end[statement]) isSorted = false;
  }
  return isSorted ? order : order.sort((a, b) => end[a] - end[b] || a - b);
}

function constrain(edge: number, value: Value, builder: GraphBuilder): void {
  const word = value.text.trim().toLowerCase();
  const constraint = CONSTRAINTS.get(word);
  if (constraint) builder.constrain(edge, constraint, value);
  else if (!NO_CONSTRAINT.test(word)) {
    const message = `The constraint ${quoted(value.text)} is ignored: it is neither required nor forbidden.`;
    builder.problems.warning('bad-constraint', message, value);
  }
}

function readK(value: Value, builder: GraphBuilder): void {
  const k = numberIn(value.text);
  if (Number.isSafeInteger(k) && k >= 0) builder.terms = { k };
  else {
    const message = `The graph's k is not taken as the number of edges to choose: ${quoted(value.text)} is no whole number from 0.`;
    builder.problems.warning('bad-budget', message, value);
  }
}
