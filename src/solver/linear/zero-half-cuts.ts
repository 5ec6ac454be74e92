// Zero-half cuts. If some rows add up to even coefficients and an odd limit, half of that sum may be rounded down. An odd
// coefficient is made even by the column's nearer bound, which costs the cut the column's distance from that bound. The
// rows are found by Gaussian elimination modulo 2, of the columns that would cost the most.
import type { Random } from '../../graph/random';
import { type Cut, type SparseProgramme, WHOLE_WITHIN } from './sparse-programme';

/** A sum must cost less than this. At 1 the solution would keep to the cut. */
const MOST_COST = 0.85;
const MOST_SLACK = 0.4;
/** Longer sums make cuts that are dense and weak. */
const MOST_ROWS = 24;
const MOST_COLUMNS = 40;
/** Breaks near ties at random, so that later rounds find other cuts. */
const JITTER = 0.2;
/** Many cuts share the weight of one row. */
const SCALE_SHARE = 0.5;

/** Some rows added up, modulo 2. */
interface RowSum {
  /** Both ascend. The columns are the fractional ones with an odd coefficient. */
  rows: readonly number[];
  columns: readonly number[];
  isOdd: boolean;
  /** Of its rows. */
  slack: number;
  isSpent: boolean;
}

/** Cuts that the solution breaks, the most broken first. */
export function zeroHalfCuts(programme: SparseProgramme, solution: Float64Array, random: Random): Cut[] {
  const distance = solution.map((value) => Math.min(value, 1 - value));
  const slack = new Float64Array(programme.rowCount);
  const found = new Map<string, { rows: readonly number[]; cost: number }>();
  /** A sum that gives a cut has served. */
  const examine = (sum: RowSum): void => {
    const cost = sum.isOdd ? sum.columns.reduce((total, j) => total + distance[j], sum.slack) : Infinity;
    if (cost < MOST_COST) found.set(sum.rows.join(), { rows: sum.rows, cost });
    sum.isSpent =
      sum.columns.length === 0 ||
      sum.columns.length > MOST_COLUMNS ||
      sum.rows.length > MOST_ROWS ||
      sum.slack > MOST_COST;
  };
  /** column → the sums that have it, and some that once had */
  const sumsAt = new Map<number, RowSum[]>();
  const register = (sum: RowSum, columns: readonly number[]): void => {
    for (const j of columns) if (!sumsAt.get(j)?.push(sum)) sumsAt.set(j, [sum]);
  };

  for (let row = 0; row < programme.rowCount; row++) {
    if (row >= programme.firstBudgetRow && row < programme.firstCutRow) continue;
    const sum = tightRow(programme, row, solution);
    if (!sum) continue;
    slack[row] = sum.slack;
    examine(sum);
    if (!sum.isSpent) register(sum, sum.columns);
  }

  const order = Array.from(sumsAt.keys(), (j) => ({ j, key: distance[j] + JITTER * random.fraction() })).sort(
    (a, b) => b.key - a.key,
  );
  const burden = (sum: RowSum): number => 50 * sum.slack + sum.rows.length + sum.columns.length;
  for (const { j } of order) {
    const sums = [...new Set(sumsAt.get(j))].filter((sum) => !sum.isSpent && sum.columns.includes(j));
    if (sums.length === 0) continue;
    const pivot = sums.reduce((best, sum) => (burden(sum) < burden(best) ? sum : best));
    pivot.isSpent = true;
    for (const sum of sums) {
      if (sum === pivot) continue;
      sum.rows = symmetricDifference(sum.rows, pivot.rows);
      sum.columns = symmetricDifference(sum.columns, pivot.columns);
      sum.isOdd = sum.isOdd !== pivot.isOdd;
      sum.slack = sum.rows.reduce((total, row) => total + slack[row], 0);
      examine(sum);
      if (!sum.isSpent) register(sum, pivot.columns);
    }
  }
  return distinctCuts(
    programme,
    solution,
    [...found.values()].sort((a, b) => a.cost - b.cost || a.rows.length - b.rows.length),
  );
}

/** Undefined if the row has too much slack, or no fractional column. Columns near a bound count as slack. */
function tightRow(programme: SparseProgramme, row: number, solution: Float64Array): RowSum | undefined {
  const { rowStart, column, coefficient, limit } = programme;
  let slack = Math.max(0, programme.slackOf(row, solution));
  if (slack > MOST_SLACK) return undefined;
  let parity = limit[row];
  let columns: number[] | undefined;
  for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
    const value = solution[column[at]];
    if (value === 0 || (coefficient[at] & 1) === 0) continue;
    if (value > 0.5) parity++;
    if (value > WHOLE_WITHIN && value < 1 - WHOLE_WITHIN) (columns ??= []).push(column[at]);
    else slack += Math.min(value, 1 - value) / 2;
  }
  return (
    columns && {
      rows: [row],
      columns: columns.sort((a, b) => a - b),
      isOdd: (parity & 1) === 1,
      slack,
      isSpent: false,
    }
  );
}

function symmetricDifference(a: readonly number[], b: readonly number[]): number[] {
  const result: number[] = [];
  for (let p = 0, q = 0; p < a.length || q < b.length;) {
    if (q === b.length || (p < a.length && a[p] < b[q])) result.push(a[p++]);
    else if (p === a.length || b[q] < a[p]) result.push(b[q++]);
    else {
      p++;
      q++;
    }
  }
  return result;
}

/** A row serves in so many of a round's cuts at most, since further ones would be much the same. */
const MOST_USES = 3;

function distinctCuts(
  programme: SparseProgramme,
  solution: Float64Array,
  sums: readonly { rows: readonly number[] }[],
): Cut[] {
  const { rowStart, column, coefficient } = programme;
  const uses = new Uint8Array(programme.rowCount);
  const total = new Float64Array(solution.length);
  const cuts: Cut[] = [];
  for (const { rows } of sums) {
    if (rows.some((row) => uses[row] >= MOST_USES)) continue;
    const met: number[] = [];
    let [limit, scale] = [0, Infinity];
    for (const row of rows) {
      uses[row]++;
      limit += programme.limit[row];
      scale = Math.min(scale, programme.scale[row] * (row < programme.firstCutRow ? SCALE_SHARE : 1));
      for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
        if (total[column[at]] === 0) met.push(column[at]);
        total[column[at]] += coefficient[at];
      }
    }
    const [columns, coefficients]: number[][] = [[], []];
    for (const j of met) {
      const isRaised = (total[j] & 1) === 1 && solution[j] > 0.5;
      if (isRaised) limit++;
      const half = (total[j] + Number(isRaised)) >> 1;
      if (half !== 0) coefficients[columns.push(j) - 1] = half;
      total[j] = 0;
    }
    cuts.push({ columns, coefficients, limit: limit >> 1, scale });
  }
  return cuts;
}
