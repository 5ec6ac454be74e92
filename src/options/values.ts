// Checking an option's value, and reading it from what a person has typed.
import { namesIn, type Option, type OptionKey, OPTIONS, type OptionType, type ValuesOf } from './table';

/** The question has no answer as asked. The message is for the user. */
export class InvalidRequestError extends Error {
  override readonly name: string = 'InvalidRequestError';
}

export function demand(holds: boolean, message: string): asserts holds {
  if (!holds) throw new InvalidRequestError(message);
}

/** Options from outside, of which nothing is known yet. */
export type Given = Readonly<Record<string, unknown>>;

/** What follows "must be". */
export function expectedOf(type: OptionType): string {
  switch (type.kind) {
    case 'number':
      return `a ${type.isWhole ? 'whole ' : ''}number from ${type.least}${type.most ? ` to ${type.most}` : ''}`;
    case 'positive':
      return 'a number above 0';
    case 'share':
      return 'from 0% to 100%, such as 90% or 0.9';
    case 'switch':
      return 'true or false';
    case 'choice':
      return `one of ${Object.keys(type.values).join(', ')}`;
    case 'text':
    case 'column':
      return 'a text';
    case 'value':
      return 'a number or a text';
    case 'texts':
      return 'a text or a list of texts';
    case 'edges':
      return "a list of edges, each a link's id or two ends";
  }
}

export function fits(type: OptionType, value: unknown): boolean {
  const number = typeof value === 'number' && Number.isFinite(value) ? value : NaN;
  switch (type.kind) {
    case 'number':
      return (
        number >= type.least &&
        number <= (type.most ?? Infinity) &&
        (!type.isWhole || Number.isSafeInteger(number))
      );
    case 'positive':
      return number > 0;
    case 'share':
      return number >= 0 && number <= 1;
    case 'switch':
      return typeof value === 'boolean';
    case 'choice':
      return typeof value === 'string' && Object.hasOwn(type.values, value);
    case 'text':
    case 'column':
      return typeof value === 'string';
    case 'value':
      return typeof value === 'string' || !Number.isNaN(number);
    case 'texts':
    case 'edges':
      return Array.isArray(value) && value.every((line) => typeof line === 'string');
  }
}

/** "time limit" for `timeLimit`. */
export function wordsOf(name: string): string {
  return name === 'share' ? 'the target share' : name.replace(/[A-Z]/g, ' $&').toLowerCase();
}

/** The options of a part of the table that are given, unchecked. Null counts as not given. */
export function picked<Table extends Record<string, Option>>(table: Table, given: object): ValuesOf<Table> {
  const entries = namesIn(table).map((name) => [name, (given as Given)[name] ?? undefined]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as ValuesOf<Table>;
}

/** The same, but it throws for a value that its option cannot take, and for two options that exclude each other. */
export function checked<Table extends Record<string, Option>>(table: Table, given: object): ValuesOf<Table> {
  const values: Record<string, unknown> = picked(table, given);
  for (const [name, value] of Object.entries(values)) {
    const { type, excludes = [] } = table[name];
    if (type.kind === 'share' && typeof value === 'string') values[name] = parseShare(value);
    if (type.kind === 'texts' && typeof value === 'string') values[name] = [value];
    demand(fits(type, values[name]), `${wordsOf(name)} must be ${expectedOf(type)}, not ${shown(value)}.`);
    const rival = excludes.find((other) => ((given as Given)[other] ?? undefined) !== undefined);
    demand(rival === undefined, `${name} and ${rival} cannot go together. Give one of them.`);
  }
  return values as ValuesOf<Table>;
}

export function shown(value: unknown): string {
  const text = typeof value === 'string' || typeof value === 'object' ? safeJson(value) : undefined;
  return (text ?? String(value)).slice(0, 80);
}

function safeJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return 'that object';
  }
}

/** Reads "90%" or "0.9" as a share from 0 to 1. A bare "1" is all; a bare number above that is a percentage. */
export function parseShare(text: string): number | undefined {
  const match = /^\s*(\d+(?:[.,]\d*)?|[.,]\d+)\s*(%?)\s*$/.exec(text);
  if (!match) return undefined;
  const digits = match[1].replace(',', '.');
  const share = match[2] || Number(digits) > 1 ? Number(`${digits}e-2`) : Number(digits);
  return share <= 1 ? share : undefined;
}

const NUMBER = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** The value that a text stands for, or undefined if the option cannot take it. */
export function parseValue(type: OptionType, text: string): unknown {
  let value: unknown = text;
  if (type.kind === 'share') value = parseShare(text);
  else if (type.kind === 'texts') value = text.split(/\s*;\s*/).filter(Boolean);
  else if (type.kind === 'switch') value = { true: true, false: false }[text];
  // Adding 0 turns -0 into 0.
  else if (type.kind === 'number' || type.kind === 'positive')
    value = NUMBER.test(text) ? Number(text) + 0 : NaN;
  return fits(type, value) ? value : undefined;
}

/** What is unclear about a typed number beside a file with decimal commas, as a sentence. */
export function decimalDoubt(text: string): string | undefined {
  const [, whole, rest] = /^\s*([1-9]\d{0,2})\.(\d{3})\s*$/.exec(text) ?? [];
  return (
    whole && `The file has decimal commas, so ${whole}.${rest} could be ${Number(text)} or ${whole}${rest}.`
  );
}

/** For a field of the editor. It throws what to show there. Beside decimal commas, a number may have one too. */
export function typedValue(name: OptionKey, text: string, decimal?: 'point' | 'comma'): unknown {
  const { type } = OPTIONS[name];
  const hasCommas = decimal === 'comma' && (type.kind === 'number' || type.kind === 'positive');
  const doubt = hasCommas && decimalDoubt(text);
  demand(!doubt, `${doubt} Write it without the point.`);
  const value = parseValue(type, hasCommas ? text.replace(',', '.') : text);
  const advice = !hasCommas && text.includes(',') ? ' Write it without commas.' : '';
  demand(value !== undefined, `${wordsOf(name)} must be ${expectedOf(type)}.${advice}`);
  return value;
}
