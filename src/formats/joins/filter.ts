// An expression as a test of links or vertices.
import { normalised, quoted } from '../core/characters';
import type { ProblemList } from '../core/problem-list';
import { keyOf } from '../core/titles';
import { type Column, type Columns, type DecimalMark, FILE_START } from '../reading';
import { numberIn } from '../structured/attributes';
import { measureIn, numberWith } from '../table/numbers';
import { type Expression, ExpressionError, type Operator, parseExpression, type Word } from './expression';

export interface Filter {
  readonly passes: (item: number) => boolean;
  /** The attributes that it asks about. */
  readonly names: readonly string[];
  /** What the user may not expect, as sentences: values that nothing has, and words where numbers are compared. */
  readonly doubts: readonly string[];
}

const ORDERS: Record<Operator, (difference: number) => boolean> = {
  '=': (difference) => difference === 0,
  '!=': (difference) => difference !== 0,
  '<': (difference) => difference < 0,
  '<=': (difference) => difference <= 0,
  '>': (difference) => difference > 0,
  '>=': (difference) => difference >= 0,
};
const MOST_LISTED = 60;

/** The attribute of exactly this name, or else the only one that has it in another spelling. */
export function nameAmong(names: Iterable<string>, wanted: string): string | undefined {
  const all = [...names];
  const alike = all.filter((name) => keyOf(wanted) !== '' && keyOf(name) === keyOf(wanted));
  return all.includes(wanted) ? wanted : alike.length === 1 ? alike[0] : undefined;
}

export function listed(names: readonly string[]): string {
  return names.slice(0, MOST_LISTED).map(quoted).join(', ') + (names.length > MOST_LISTED ? ' and more' : '');
}

/** An option's filter, with its doubts reported. Undefined if there is none, or after an error. */
export function checkedFilter(
  option: string,
  text: string | undefined,
  columns: Columns,
  count: number,
  decimal: DecimalMark | undefined,
  problems: ProblemList,
): Filter | undefined {
  try {
    const filter = text === undefined ? undefined : filterOf(text, columns, count, decimal);
    for (const doubt of filter?.doubts ?? [])
      problems.warning('doubtful-filter', `In the filter '${option}': ${doubt}`, FILE_START);
    return filter;
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return void problems.error('bad-filter', `In the filter '${option}': ${error.message}`, FILE_START);
  }
}

/** For the items below `count`. It throws an ExpressionError. A blank equals only '', and is neither more nor less than anything. */
export function filterOf(text: string, columns: Columns, count: number, decimal?: DecimalMark): Filter {
  const names = new Set<string>();
  const doubts: string[] = [];
  const numberOf = (value: string): number => {
    const plain = decimal === 'comma' && value.includes(',') ? numberWith('comma', value) : numberIn(value);
    return Number.isNaN(plain)
      ? numberIn((measureIn(value)?.number ?? value).replace(/^(\d+),(\d{1,2}|\d{4,})$/, '$1.$2'))
      : plain;
  };
  const attribute = ({ text }: Word): Column['at'] => {
    const name = nameAmong(columns.keys(), text);
    if (name === undefined)
      throw new ExpressionError(
        `There is no attribute ${quoted(text)}. The attributes are ${listed([...columns.keys()])}.`,
      );
    names.add(name);
    return (columns.get(name) as Column).at;
  };
  const someValue = (at: Column['at'], test: (value: string) => boolean): string | undefined => {
    for (let item = 0; item < count; item++) if (test(at(item) ?? '')) return at(item) ?? '';
    return undefined;
  };
  const isBareNumber = ({ text, quote }: Word): boolean => quote === '' && !Number.isNaN(numberIn(text));

  const among = (left: Word, values: readonly Word[]): Filter['passes'] => {
    const at = attribute(left);
    const tests = values.map((word) => {
      const [wanted, number] = [normalised(word.text), isBareNumber(word) ? numberIn(word.text) : NaN];
      const isTruth = /^(?:true|false)$/i.test(wanted);
      // Several values, as OpenStreetMap or a joined table's rows give them, are parted by semicolons.
      const isOne = (value: string): boolean =>
        value === wanted ||
        (!Number.isNaN(number) && numberOf(value) === number) ||
        (isTruth && value.toLowerCase() === wanted.toLowerCase());
      const test = (value: string): boolean =>
        isOne(value) || (value.includes(';') && value.split(';').some(isOne));
      if (someValue(at, test) === undefined && wanted !== '') {
        const alike = someValue(at, (value) => value.toLowerCase() === wanted.toLowerCase());
        doubts.push(
          `Nothing has the ${quoted(left.text)} ${quoted(wanted)}${alike ? `, but some have ${quoted(alike)}` : ''}.`,
        );
      }
      return test;
    });
    return (item) => tests.some((test) => test(at(item) ?? ''));
  };

  const compare = (left: Word, operator: Operator, right: Word): Filter['passes'] => {
    const isEquality = operator === '=' || operator === '!=';
    const isDate = /^\d{4}-\d\d/.test(right.text);
    const isAttribute =
      right.quote !== "'" && !isBareNumber(right) && !isDate && (!isEquality || columns.has(right.text));
    if (isEquality && !isAttribute) {
      const isEqual = among(left, [right]);
      return (item) => isEqual(item) === (operator === '=');
    }
    const [a, b] = [attribute(left), isAttribute ? attribute(right) : () => right.text];
    const isNumeric = !isAttribute && !Number.isNaN(numberIn(right.text));
    const word = isNumeric
      ? someValue(a, (value) => value !== '' && Number.isNaN(numberOf(value)))
      : undefined;
    if (word)
      doubts.push(
        `Some values of ${quoted(left.text)} are no numbers, such as ${quoted(word)}. They fail the comparison with ${right.text}.`,
      );
    return (item) => {
      const [one, other] = [a(item), b(item)];
      if (one === undefined || other === undefined)
        return isEquality && (one === other) === (operator === '=');
      const difference = numberOf(one) - numberOf(other);
      return ORDERS[operator](
        isNumeric || !Number.isNaN(difference) ? difference : Number(one > other) - Number(one < other),
      );
    };
  };

  const compile = (expression: Expression): Filter['passes'] => {
    if (expression.kind === 'in') return among(expression.left, expression.values);
    if (expression.kind === 'compare') {
      const { left, operator, right } = expression;
      const mirrored = operator.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<')) as Operator;
      const isValueFirst = (isBareNumber(left) || left.quote === "'") && !columns.has(left.text);
      return isValueFirst ? compare(right, mirrored, left) : compare(left, operator, right);
    }
    if (expression.kind === 'not') {
      const part = compile(expression.part);
      return (item) => !part(item);
    }
    const parts = expression.parts.map(compile);
    return (item) => parts[expression.kind === 'and' ? 'every' : 'some']((part) => part(item));
  };
  return { passes: compile(parseExpression(text)), names: [...names], doubts };
}
