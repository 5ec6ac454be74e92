// A MATPOWER case is MATLAB code. Only its literal tables are read, and nothing is run.
import { quoted } from '../core/characters';
import { keyOf } from '../core/titles';
import { UNWEIGHTED, type Value } from '../reading';
import { numberIn } from '../structured/attributes';
import type { Statements } from '../structured/statements';
import { characterAt, Fault } from '../structured/syntax';
import { warnOfCode } from './matpower-code';
import { derived, named, type Row, rowOf } from './rows';

const BRANCH_COLUMNS = [
  '',
  '',
  'r',
  'x',
  'b',
  'rateA',
  'rateB',
  'rateC',
  'ratio',
  'angle',
  'status',
  'angmin',
  'angmax',
  'Pf',
  'Qf',
  'Pt',
  'Qt',
];
const BUS_COLUMNS = ',type,Pd,Qd,Gs,Bs,area,Vm,Va,baseKV,zone,Vmax,Vmin'.split(',');
/** The type of a bus that is out of service. */
const ISOLATED = '4';
const STATUS = BRANCH_COLUMNS.indexOf('status');
const RATINGS = ['rateA', 'rateB', 'rateC'];

/** A block comment, a text in quotes, a comment, or a continuation with its line break. */
const TEXT_OR_COMMENT =
  /^[^\S\r\n]*%\{[^\S\r\n]*$[^]*?^[^\S\r\n]*%\}|(?<![\w)\]])'(?:[^'\r\n]|'')*'|[%#].*|\.\.\..*(?:\r\n?|\n)?/gm;

export function isMatpower(text: string): boolean {
  const code = text
    .slice(0, 2 ** 16)
    .replace(/^[^\S\r\n]*%.*/gm, '')
    .trimStart();
  return /^(?:\S.*[\r\n]\s*){0,3}?(?:function\s+(?:\[?mpc\]?|\[baseMVA[^\]]*\])\s*=|\w+\.(?:version\s*=\s*'|baseMVA\s*=|(?:bus|branch)\s*=\s*\[))/.test(
    code.slice(0, 2000),
  );
}

export function parseMatpower(text: string, statements: Statements): void {
  const { problems, attributes, builder } = statements;
  statements.repetition = 'distinct';
  attributes.usualWeight = false;
  for (const rating of RATINGS) statements.units.set(rating, 'MVA');
  statements.units.set('Pd', 'MW').set('Qd', 'MVAr');
  // Blanks keep every offset.
  const code = text.replace(TEXT_OR_COMMENT, (found) =>
    found[0] === "'" ? found : ' '.repeat(found.length),
  );

  const names = busNames(code);
  const isolated = new Set<string>();
  tableRows(code, 'bus', statements).forEach(({ fields }, row) => {
    const [number, type] = fields;
    if (type?.text === ISOLATED) isolated.add(number.text);
    if (!/^\d+$/.test(number.text))
      return problems.error('bad-vertex', `${quoted(number.text)} is not the number of a bus.`, number);
    if (statements.keys.find(number.text) >= 0)
      return problems.error('second-vertex', `Two buses have the number ${number.text}.`, number);
    statements.describe(statements.declare(number), {
      label: names[row],
      attributes: named(fields, BUS_COLUMNS),
    });
  });

  const branches = tableRows(code, 'branch', statements);
  let [idleCount, isolatedCount] = [0, 0];
  branches.forEach((row, at) => {
    const { fields } = row;
    const stranger = fields.slice(0, 2).find((end) => statements.keys.find(end.text) < 0);
    if (stranger)
      return problems.error('unknown-vertex', `No bus has the number ${quoted(stranger.text)}.`, stranger);
    if (fields.length <= STATUS)
      return problems.error('missing-field', `A branch needs ${STATUS + 1} columns, up to its status.`, row);
    const status = numberIn(fields[STATUS].text);
    if (Number.isNaN(status))
      return problems.error(
        'bad-status',
        `The status ${quoted(fields[STATUS].text)} is not a number.`,
        fields[STATUS],
      );
    if (status === 0) return void idleCount++;
    if (isolated.has(fields[0].text) || isolated.has(fields[1].text)) return void isolatedCount++;
    // MATPOWER knows a branch by its row.
    const own = [derived('id', at + 1, row), ...named(fields, BRANCH_COLUMNS)];
    statements.addEdge({
      source: statements.keyOf(fields[0]),
      target: statements.keyOf(fields[1]),
      attributes: own,
      start: row.start,
      end: row.end,
    });
  });
  if (idleCount > 0) builder.understood.push(`${idleCount} out of service left out`);
  if (isolatedCount > 0) builder.understood.push(`${isolatedCount} at isolated buses left out`);
  warnOfUnlimited(branches, statements);
  warnOfCode(code, { bus: BUS_COLUMNS, branch: BRANCH_COLUMNS }, statements);
}

function assignments(code: string, table: string, opening: string): RegExpExecArray[] {
  return [...code.matchAll(new RegExp(`(?<![\\w.])(?:\\w+\\.)?${table}\\s*=\\s*\\${opening}`, 'g'))];
}

/** A row ends at a semicolon or a line break. */
function tableRows(code: string, table: string, { problems }: Statements): Row[] {
  const [opening, second] = assignments(code, table, '[');
  if (!opening) throw new Fault(`This case has no table 'mpc.${table} = [ … ]'.`, characterAt(0), 'no-graph');
  if (second)
    problems.error(
      'second-table',
      `The table '${table}' is set again here. Keep one.`,
      characterAt(second.index),
    );
  const start = opening.index + opening[0].length;
  const length = code.slice(start).search(/[\]=]/);
  if (code[start + length] !== ']')
    throw new Fault(`The table '${table}' is never closed.`, characterAt(start - 1));

  const rows = Array.from(
    code.slice(start, start + length).matchAll(/[^\s;,][^;\r\n]*/g),
    ({ 0: written, index }) =>
      rowOf(
        Array.from(written.matchAll(/[^\s,]+/g), ({ 0: text, index: at }) => ({
          text,
          start: start + index + at,
          end: start + index + at + text.length,
        })),
      ),
  );
  const width = rows[0]?.fields.length;
  for (const row of rows.filter(({ fields }) => fields.length !== width))
    problems.error(
      'row-length',
      `This row has ${row.fields.length} columns, but the table's first has ${width}.`,
      row,
    );
  return rows;
}

function busNames(code: string): Value[] {
  const [opening] = assignments(code, 'bus_name', '{');
  const list = opening
    ? (/^(?:[\s;,]|'(?:[^']|'')*')*/.exec(code.slice(opening.index + opening[0].length))?.[0] ?? '')
    : '';
  return Array.from(list.matchAll(/'((?:[^']|'')*)'/g), ({ 0: written, 1: name, index }) => {
    const start = opening.index + opening[0].length + index;
    return { text: name.replaceAll("''", "'"), start, end: start + written.length };
  });
}

function warnOfUnlimited(branches: readonly Row[], { problems, builder: { options } }: Statements): void {
  const rating = RATINGS.find((name) => keyOf(name) === keyOf(options.weight ?? ''));
  if (!rating || options.unweighted) return;
  const isZero = (row: Row, column: number): boolean => numberIn(row.fields[column]?.text ?? '') === 0;
  const column = BRANCH_COLUMNS.indexOf(rating);
  const unlimited = branches.filter((row) => isZero(row, column) && !isZero(row, STATUS));
  if (unlimited.length === 0) return;
  const message = `A ${rating} of 0 means that a branch is unlimited, but it is read as the weight 0. The case has ${unlimited.length} of these.`;
  problems.warning('unlimited-rating', message, unlimited[0].fields[column], [UNWEIGHTED]);
}
