// The code in a MATPOWER case is not run. This finds the statements that would have changed what is read.
import { keyOf } from '../core/titles';
import type { Statements } from '../structured/statements';
import { characterAt } from '../structured/syntax';

type TableName = 'bus' | 'branch';

/** MATPOWER's constants for each table's columns. */
const CONSTANTS: Record<TableName, readonly string[]> = {
  bus: 'BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN'.split(' '),
  branch: 'F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS ANGMIN ANGMAX'.split(' '),
};
const SHAPING = ['BUS_I', 'BUS_TYPE', 'F_BUS', 'T_BUS', 'BR_STATUS'];

const CHANGE =
  /(?<![\w.])(?:\w+\.(bus|branch)\s*(?:\(([^;\r\n]*?)\)\s*=(?!=)|=\s*[^\s[])|mpc\s*=\s*\w+\s*\(\s*[^)\s])/g;

/** `titles` are our names for the tables' columns. */
export function warnOfCode(
  code: string,
  titles: Record<TableName, readonly string[]>,
  { problems, builder }: Statements,
): void {
  const { weight, cost, length, only, sites, vertexOptions } = builder.options;
  const used = [weight, cost, length, only, sites, ...(vertexOptions?.names ?? [])].flatMap(
    (option) => option?.split(/\W+/).map(keyOf) ?? [],
  );
  const matters = (table: TableName, written: string): boolean => {
    const column = /^\d+$/.test(written) ? Number(written) - 1 : CONSTANTS[table].indexOf(written);
    const constant = CONSTANTS[table][column] as string | undefined;
    return !constant || SHAPING.includes(constant) || used.includes(keyOf(titles[table][column]));
  };
  const body = code.replace(/^\s*function\b.*/m, (line) => ' '.repeat(line.length));
  for (const { 0: written, 1: table, 2: indexes = '', index } of body.matchAll(CHANGE)) {
    const columns = /,\s*(?:\[([\w\s,]+)\]|(\w+))\s*$/.exec(indexes);
    const names = (columns?.[1] ?? columns?.[2])?.trim().split(/[\s,]+/);
    if (names && !names.some((name) => matters(table as TableName, name))) continue;
    const message = 'This code changes the case, but it is not run. The tables are read as they are written.';
    problems.warning('case-code', message, { start: index, end: index + written.length });
    break;
  }
  const lines = /(?<![\w.])(?:\w+\.)?dcline\s*=\s*\[[\s;]*[^\s;\]]/.exec(code);
  if (lines) problems.warning('dc-lines', 'DC lines are not read as links.', characterAt(lines.index));
}
