// The one reader of tables, whatever parts their cells.
import { quoted } from '../core/characters';
import { GEOGRAPHIC } from '../core/spaces';
import { type Assumptions, type Draft, GraphBuilder } from '../core/graph-builder';
import { NO_VERTICES } from '../core/numbered';
import { isLengthLike, isLinkId, isWeight } from '../core/titles';
import { sampleOf } from '../detect/judgement';
import { geometryColumn, readTableLayer } from '../layers/table-layer';
import type { ReadOptions, Source } from '../reading';
import { ColumnChooser, type Columns } from './columns';
import { EdgeReader } from './edge-reader';
import { delimitedLayout, type Layout, layoutWith } from './layout';
import { SPACES } from './rows';
import { isNumeric } from './sample-rows';
import { NO_COLUMN, Table } from './table';

const TITLES: Readonly<Record<string, string>> = { ',': 'CSV', '\t': 'TSV', [SPACES]: 'Edge list' };

export function readDelimited(text: string, options: ReadOptions, source?: Source): Draft {
  const sample = sampleOf(text, options);
  return readTable(
    text,
    options,
    source?.origin ? layoutWith(sample, ',', 0, source.origin.isLayer) : delimitedLayout(sample),
    source,
  );
}

export function readTable(text: string, options: ReadOptions, layout: Layout, source?: Source): Draft {
  const builder = new GraphBuilder(text, options, expectedRows(text, layout));
  const title = TITLES[layout.separator] ?? `CSV with ${quoted(layout.separator)}`;
  if (!layout.header && layout.body.length === 0) {
    const end = layout.preamble.at(-1)?.end ?? 0;
    builder.problems.error('no-table', 'No rows of a table were found at the start of the file.', {
      start: end,
      end,
    });
    return { builder, vertices: NO_VERTICES, title };
  }
  const table = new Table(layout, options);
  const isLayer = layout.separator !== SPACES && options.sides !== 'apart' && !options.columns?.includes('+');
  const geometry = source?.origin?.isLayer ? table.width - 1 : isLayer ? geometryColumn(table) : NO_COLUMN;
  if (geometry !== NO_COLUMN) return { ...readTableLayer(text, options, table, geometry, source), title };
  const columns = new ColumnChooser(table, options, builder.problems).choose();
  if (!columns) return { builder, vertices: NO_VERTICES, title };
  describe(table, columns, builder);
  return {
    ...new EdgeReader(text, layout, columns, builder).read(),
    title,
    assumes: assumptionsOf(table, columns, options),
  };
}

/** A guess from the first rows. Later ones tend to be longer, since their numbers are. */
function expectedRows(text: string, { body }: Layout): number {
  const rowLength =
    body.length > 1 ? (body[body.length - 1].start - body[0].start) / (body.length - 1) : Infinity;
  return Math.ceil(text.length / (rowLength + 6));
}

function describe(
  table: Table,
  { ends, weight, unit, id, axes, direction }: Columns,
  builder: GraphBuilder,
): void {
  const { header, body } = table.layout;
  const [source, target] = ends.map((cells) => cells.map((column) => table.nameOf(column)).join(' + '));
  builder.understood.push(
    ...(header ? [] : ['no header']),
    ...(table.hasRowNames ? ['row names'] : []),
    `ends ${source} and ${target}`,
    ...(builder.options.sides === 'apart' ? ['two sides'] : []),
    ...(id === NO_COLUMN ? [] : [`ids ${table.nameOf(id)}`]),
  );
  builder.unit = unit;
  builder.links.areIdsGuessed = id !== NO_COLUMN && !isLinkId(table.keyAt(id));
  builder.links.isLength = /^dir/.test(direction?.key ?? '') && isLengthLike(table.keyAt(weight));
  builder.quantities = table.used
    .filter((column) => !ends.flat().includes(column) && column !== id && isNumeric(table.profile(column)))
    .map((column) => table.optionFor(column));
  if (axes && /lon|lng/.test(table.keyAt(axes[0][0]))) builder.space = GEOGRAPHIC;
  if (weight !== NO_COLUMN && (header || body.some(({ values }) => values[weight])))
    builder.weightSource = `weight ${table.nameOf(weight)}${unit ? ` in ${unit}` : ''}`;
}

function assumptionsOf(table: Table, { ends, weight }: Columns, options: ReadOptions): Assumptions {
  const { header, body, separator } = table.layout;
  const isUntitled = !header || header.evidence === 'numbering';
  // A row with a word where its weight would be is no edge.
  const mayBeEdge =
    header?.row.kind === 'cells' && options.columns === undefined && !isWeight(table.keyAt(weight));
  return {
    hashStartsComment: separator === SPACES,
    ...(!header && { firstRow: body[0] }),
    ...(mayBeEdge && {
      titleRow: { ...header.row, values: ends.map(([column]) => table.titles[column] ?? '') },
    }),
    ...(isUntitled && weight !== NO_COLUMN && options.columns === undefined && { weightColumn: weight + 1 }),
  };
}
