// TNTP, the format of the Transportation Networks test problems: one row for each direction of a road.
import { quoted } from '../core/characters';
import { tally } from '../core/links';
import { isLengthLike, keyOf } from '../core/titles';
import type { Source, Value } from '../reading';
import { type Attribute, numberIn } from '../structured/attributes';
import type { Statements } from '../structured/statements';
import { characterAt } from '../structured/syntax';
import { derived, named, type Row, rowOf, rowsOf } from './rows';

const USUAL_COLUMNS = 'init_node term_node capacity length free_flow_time b power speed toll link_type'.split(
  ' ',
);

/** Each direction has its own share of these, so they add up. A length is the same road's either way. */
const ADDING = ['capacity', 'volume'];

export function isTntp(text: string): boolean {
  const head = text.slice(0, 4000);
  return (
    /^\s*<NUMBER OF LINKS>/im.test(head) &&
    /^\s*(?:~.*[\r\n]\s*)*<(?:NUMBER OF|FIRST THRU|ORIGINAL HEADER)/i.test(head)
  );
}

export function parseTntp(text: string, statements: Statements, source?: Source): void {
  const { problems, attributes, builder } = statements;
  attributes.usualWeight = 'length';
  statements.declaresNodes = false;
  const wanted = keyOf(builder.options.weight ?? '');
  if (ADDING.includes(wanted)) statements.repetition = 'distinct';
  else builder.links.isLength = wanted === '' || isLengthLike(wanted);
  const flows = new FlowFile(companion(source, ['flow', 'Flow']));
  if (wanted === 'volume' && !flows.exists && !/volume/i.test(text.slice(0, 4000)))
    problems.error(
      'missing-file',
      "Volumes stand in a '_flow' file beside the '_net' file, and there is none.",
      characterAt(0),
    );

  let stated: Value | undefined;
  let columns = USUAL_COLUMNS;
  let [rowCount, connectorCount] = [0, 0];
  const rows = [...linkRows(text)];
  const firstRoadNode = builder.options.links === 'all' ? 0 : firstThroughNode(text, rows);
  for (const spaced of rows) {
    const row =
      spaced.fields.length < columns.length && rowCount > 0 ? withEmptyFields(text, spaced) : spaced;
    const written = text.slice(row.start, row.end);
    if (written[0] === '<') {
      if (/^<NUMBER OF LINKS>/i.test(written)) stated = { ...row, text: written.replace(/^<.*>/, '') };
      continue;
    }
    if (rowCount++ === 0) columns = columnsAbove(text, row, statements);
    const [from, to] = row.fields;
    const stranger = [from, to].find((end) => end && !/^\d+$/.test(end.text));
    if (stranger)
      problems.error('bad-vertex', `${quoted(stranger.text)} is not the number of a node.`, stranger);
    else if (row.fields.length !== columns.length) {
      const message = `This row has ${row.fields.length} fields, but the first has ${columns.length}.`;
      problems.error(row.fields.length < columns.length ? 'missing-field' : 'extra-field', message, row);
    } else if (!to) statements.lacks('edge', 'second node', row);
    else if (isConnector(row, firstRoadNode)) connectorCount++;
    else {
      const own = named(row.fields.slice(2), columns.slice(2));
      statements.addEdge({
        source: statements.declare(from),
        target: statements.declare(to),
        attributes: [...own, ...flows.attributesOf(row)],
        start: row.start,
        end: row.end,
      });
    }
  }
  builder.understood.push(...tally(connectorCount, 'zone connector', 'left out'));
  if (stated && Number(stated.text) !== rowCount) {
    const message = `The header counts ${stated.text.trim()} links, but the file has ${rowCount}.`;
    problems.warning(
      'link-count',
      Number(stated.text) > rowCount ? `${message} It may be cut short.` : message,
      stated,
    );
  }
  placeNodes(companion(source, ['node', 'Node', 'nodes', 'Nodes']), statements);
}

function isConnector({ fields }: Row, firstRoadNode: number): boolean {
  return fields.slice(0, 2).some((end) => Number(end.text) < firstRoadNode);
}

/** The nodes below it are the centres of zones, whose links are no roads. It is 0 if that would leave no link. */
function firstThroughNode(text: string, rows: readonly Row[]): number {
  const first = Number(/<FIRST THRU NODE>\s*(\d+)/i.exec(text.slice(0, 4000))?.[1] ?? 0);
  return rows.some((row) => /^\d/.test(row.fields[0].text) && !isConnector(row, first)) ? first : 0;
}

/** Between tabs a field may be empty. */
function withEmptyFields(text: string, row: Row): Row {
  const end = row.end + (/^[ \t]*(?=;)/.exec(text.slice(row.end, row.end + 100))?.[0].length ?? 1);
  const fields = row.fields.flatMap((field, at) => {
    const tabs = text.slice(field.end, row.fields[at + 1]?.start ?? end).split('\t').length - 1;
    return [
      field,
      ...Array.from({ length: tabs - 1 }, () => ({ text: '', start: field.end, end: field.end })),
    ];
  });
  return { ...row, fields };
}

/** Without the semicolon that ends each row. */
function* linkRows(text: string): Iterable<Row> {
  for (const { fields } of rowsOf(text, '~')) {
    const kept = fields.flatMap((field) =>
      field.text === ';'
        ? []
        : field.text.endsWith(';')
          ? { ...field, text: field.text.slice(0, -1), end: field.end - 1 }
          : field,
    );
    if (kept.length > 0) yield rowOf(kept);
  }
}

/** The titles in the comment above the first link, if there is one for each field. Some have a unit: `Length (ft)`. */
function columnsAbove(text: string, { start, fields }: Row, { units }: Statements): string[] {
  const comment =
    /^[^\S\r\n]*~(.*)\s*$(?![^])/m.exec(text.slice(0, start))?.[1].replace(/;\s*$/, '').trim() ?? '';
  const titles = [/\s*\t\s*|\s{2,}/, /\s+(?!\()/]
    .map((gap) => comment.split(gap))
    .find(({ length }) => length === fields.length);
  return fields.map((_, column) => {
    const title = titles?.[column] ?? USUAL_COLUMNS[column] ?? '';
    const name = title
      .replace(/\s*\(.*/, '')
      .toLowerCase()
      .replace(/\s+/g, '_');
    const unit = /\((.+)\)/.exec(title)?.[1];
    if (unit) units.set(name, unit);
    return name;
  });
}

/** The text of the file that has one of these words in place of `net`. */
function companion(source: Source | undefined, words: readonly string[]): string | undefined {
  const [, stem, ending] = /([^/\\]*[_.-])net(\.[^/\\]*)$/i.exec(source?.fileName ?? '') ?? [];
  return stem === undefined
    ? undefined
    : words
        .map((word) => source?.readBeside?.(stem + word + ending)?.text)
        .find((text) => text !== undefined);
}

function numberRows(text: string): Row[] {
  return [...linkRows(text)].filter(({ fields }) => /^\d+$/.test(fields[0].text));
}

/** Rows of `from to volume cost`. */
class FlowFile {
  readonly exists: boolean;
  /** A pair may have several links, whose rows come in the same order in both files. */
  private readonly rowsByPair = new Map<string, Value[][]>();

  constructor(text: string | undefined) {
    this.exists = text !== undefined;
    for (const row of numberRows(text ?? '')) {
      const values = row.fields.slice(2).filter((field) => field.text !== ':');
      if (!this.rowsByPair.get(pairOf(row))?.push(values)) this.rowsByPair.set(pairOf(row), [values]);
    }
  }

  attributesOf(link: Row): Attribute[] {
    const values = this.rowsByPair.get(pairOf(link))?.shift() ?? [];
    return named(values, ['volume', 'cost']).map(({ name, text }) => derived(name, text, link));
  }
}

function pairOf({ fields }: Row): string {
  return `${fields[0].text} ${fields[1]?.text}`;
}

/** Rows of `node x y`. */
function placeNodes(text: string | undefined, statements: Statements): void {
  for (const { fields } of numberRows(text ?? '')) {
    const key = statements.keys.find(fields[0].text);
    if (key >= 0)
      statements.place(
        key,
        fields.slice(1, 3).map((field) => numberIn(field.text)),
      );
  }
}
