// The lines that state a term, such as `k = 3` and `within = 200`, or a kind, as `place = vertices` does.
import { KIND_OPTIONS, namesIn, STATED } from '../../options/table';
import { REACHES } from '../../options/terms';
import { decimalDoubt, expectedOf, parseValue } from '../../options/values';
import { isBlank } from '../core/characters';
import type { GraphBuilder } from '../core/graph-builder';
import { Scanner } from '../core/scanner';

const SMALL_K = 0x6b;
const LONG_NAMES = namesIn(STATED).filter((name) => name !== 'k');
/** With more than one field after it, `radius=2` is a vertex's name in a table. */
const LONG_NAME = new RegExp(
  String.raw`(?:${LONG_NAMES.join('|')})[ \t]*=(?=[ \t]*[^\s,;]*(?:[ \t]*(?:$|[\r\n])|[ \t]+[#%/]))`,
  'iy',
);
/** ASCII code → 1 if a long name starts with that small letter. Every line of a file is looked at. */
const INITIALS = new Uint8Array(128);
for (const name of LONG_NAMES) INITIALS[name.charCodeAt(0)] = 1;

/** If a term's statement starts at `start`, the offset after its sign; else -1. */
export function afterTermSign(text: string, start: number): number {
  const letter = text.charCodeAt(start) | 0x20;
  if (letter < INITIALS.length && INITIALS[letter] === 1) {
    LONG_NAME.lastIndex = start;
    if (LONG_NAME.test(text)) return LONG_NAME.lastIndex;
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
  const word = text
    .slice(start, afterSign - 1)
    .trim()
    .toLowerCase();
  const name = namesIn(STATED).find((term) => term.toLowerCase() === word) as keyof typeof STATED;
  const { type, example } = STATED[name];
  scanner.position = scanner.end = afterSign;
  const written = scanner.nextField() && (name !== 'k' || scanner.whole >= 0) ? scanner.field() : '';
  const value = parseValue(type, written) as number | string | boolean | undefined;
  const hasMore = scanner.nextField();
  const span = scanner.restFrom(start);
  const { problems } = builder;
  const terms = { ...builder.terms, ...builder.stated };
  const rival = REACHES.some((reach) => reach === name)
    ? REACHES.find((other) => other !== name && other in terms)
    : undefined;
  if (value === undefined || hasMore)
    problems.error('bad-budget', `${name} must be ${expectedOf(type)}, as in '${name} = ${example}'.`, span);
  else if ((terms[name] ?? value) !== value)
    problems.error('second-budget', `${name} is already ${terms[name]}. Keep one '${name} =' line.`, span);
  else if (rival)
    problems.error(
      'second-reach',
      `The reach is already '${rival} = ${terms[rival]}'. Keep one of the two lines.`,
      span,
    );
  else {
    const part = name in KIND_OPTIONS ? 'stated' : 'terms';
    builder[part] = { ...builder[part], [name]: value };
    const doubt = decimalDoubt(written);
    if (doubt) builder.doubtsBesideCommas.push([`${doubt} It is read as ${value}.`, span]);
    if (text[afterSign - 1] === ':') problems.notice('budget-colon', `Read as 'k = ${value}'.`, span);
  }
  return true;
}

/** Reads the term of the line that starts here. */
export function readTermAt(text: string, start: number, builder: GraphBuilder): void {
  const scanner = new Scanner(text, start);
  if (scanner.nextRow()) readTerm(scanner, builder);
}
