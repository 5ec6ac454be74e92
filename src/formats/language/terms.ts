// The lines that state a term: `k = 3`, `budget = 500`, `radius = 2` and `within = 200`.
import type { Terms } from '../../graph/terms';
import { isBlank } from '../core/characters';
import type { GraphBuilder } from '../core/graph-builder';
import { Scanner } from '../core/scanner';

const SMALL_K = 0x6b;
/** With more than one field after it, `radius=2` is a vertex's name in a table. */
const LONG_NAME = /(?:budget|radius|within)[ \t]*=(?=[ \t]*[^\s,;]*(?:[ \t]*(?:$|[\r\n])|[ \t]+[#%/]))/iy;
const [SMALL_B, SMALL_R, SMALL_W] = [0x62, 0x72, 0x77];

const RULES: Record<keyof Terms, { holds: (value: number) => boolean; rule: string }> = {
  k: { holds: Number.isSafeInteger, rule: "k must be a whole number from 0, as in 'k = 3'." },
  budget: { holds: Number.isFinite, rule: "The budget must be a number from 0, as in 'budget = 500'." },
  radius: {
    holds: (value) => Number.isSafeInteger(value) && value >= 1,
    rule: "The radius must be a whole number from 1, as in 'radius = 2'.",
  },
  within: { holds: Number.isFinite, rule: "within must be a distance from 0, as in 'within = 200'." },
};

/** If a term's statement starts at `start`, the offset after its sign; else -1. */
export function afterTermSign(text: string, start: number): number {
  const letter = text.charCodeAt(start) | 0x20;
  if (letter === SMALL_B || letter === SMALL_R || letter === SMALL_W) {
    LONG_NAME.lastIndex = start;
    return LONG_NAME.test(text) ? LONG_NAME.lastIndex : -1;
  }
  if (letter !== SMALL_K) return -1;
  let at = start + 1;
  while (isBlank(text.charCodeAt(at))) at++;
  if (text[at] === '=') return at + 1;
  // With more than a number after it, `k:1` is a vertex's name.
  return text[at] === ':' && /^\s*[-\d.]+[^\S\r\n]*(?:$|[\r\n#%/])/.test(text.slice(at + 1, at + 80))
    ? at + 1
    : -1;
}

/** Reads the line as a term if it is one. The scanner is at the line's first field. */
export function readTerm(scanner: Scanner, builder: GraphBuilder): boolean {
  const { text, start } = scanner;
  const afterSign = afterTermSign(text, start);
  if (afterSign < 0) return false;
  const name = text
    .slice(start, afterSign - 1)
    .trim()
    .toLowerCase() as keyof Terms;
  scanner.position = scanner.end = afterSign;
  const value = !scanner.nextField() ? -1 : name === 'k' ? scanner.whole : scanner.number();
  const hasMore = scanner.nextField();
  const span = scanner.restFrom(start);
  const { problems, terms } = builder;
  const rival = name === 'radius' ? 'within' : name === 'within' ? 'radius' : undefined;
  if (!(value >= 0) || hasMore || !RULES[name].holds(value))
    problems.error('bad-budget', RULES[name].rule, span);
  else if ((terms[name] ?? value) !== value)
    problems.error('second-budget', `${name} is already ${terms[name]}. Keep one '${name} =' line.`, span);
  else if (rival && terms[rival] !== undefined)
    problems.error(
      'second-reach',
      `The reach is already '${rival} = ${terms[rival]}'. Keep one of the two lines.`,
      span,
    );
  else {
    builder.terms = { ...terms, [name]: Math.abs(value) };
    if (text[afterSign - 1] === ':') problems.notice('budget-colon', `Read as 'k = ${value}'.`, span);
  }
  return true;
}

/** Reads the term of the line that starts here. */
export function readTermAt(text: string, start: number, builder: GraphBuilder): void {
  const scanner = new Scanner(text, start);
  if (scanner.nextRow()) readTerm(scanner, builder);
}
