import { isBlank } from '../core/characters';
import type { GraphBuilder } from '../core/graph-builder';
import { Scanner } from '../core/scanner';

const SMALL_K = 0x6b;

/** If a `k =` or `k:` statement starts at `start`, the offset after that sign; else -1. */
export function afterBudgetSign(text: string, start: number): number {
  if ((text.charCodeAt(start) | 0x20) !== SMALL_K) return -1;
  let at = start + 1;
  while (isBlank(text.charCodeAt(at))) at++;
  if (text[at] === '=') return at + 1;
  // With more than a number after it, `k:1` is a vertex's name.
  return text[at] === ':' && /^\s*[-\d.]+[^\S\r\n]*(?:$|[\r\n#%/])/.test(text.slice(at + 1, at + 80))
    ? at + 1
    : -1;
}

/** Reads the line as the budget if it is one. The scanner is at the line's first field. */
export function readBudget(scanner: Scanner, builder: GraphBuilder): boolean {
  const { text, start } = scanner;
  const afterSign = afterBudgetSign(text, start);
  if (afterSign < 0) return false;
  scanner.position = scanner.end = afterSign;
  const k = scanner.nextField() ? scanner.whole : -1;
  const hasMore = scanner.nextField();
  const span = scanner.restFrom(start);
  const { problems, budget } = builder;
  if (k < 0 || hasMore || !Number.isSafeInteger(k)) {
    problems.error('bad-budget', "k must be a whole number from 0, as in 'k = 3'.", span);
  } else if (budget !== undefined && budget !== k) {
    problems.error('second-budget', `k is already ${budget}. Keep one 'k =' line.`, span);
  } else {
    builder.budget = k;
    if (text[afterSign - 1] === ':') problems.notice('budget-colon', `Read as 'k = ${k}'.`, span);
  }
  return true;
}

/** Reads the budget of the line that starts here. */
export function readBudgetAt(text: string, start: number, builder: GraphBuilder): void {
  const scanner = new Scanner(text, start);
  if (scanner.nextRow()) readBudget(scanner, builder);
}
