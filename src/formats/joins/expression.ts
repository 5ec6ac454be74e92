// The language of filters: `diameter >= 150 and material != 'PVC'`. It is parsed into a tree, and never run as code.
import { quoted } from '../core/characters';
import { MOST_NESTING } from '../core/limits';

export type Operator = '=' | '!=' | '<' | '<=' | '>' | '>=';

/** A bare word may be a number, an attribute or a text. Double quotes make it an attribute, and single ones a text. */
export interface Word {
  readonly text: string;
  readonly quote: '' | '"' | "'";
}

export type Expression =
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Expression[] }
  | { readonly kind: 'not'; readonly part: Expression }
  | { readonly kind: 'compare'; readonly left: Word; readonly operator: Operator; readonly right: Word }
  | { readonly kind: 'in'; readonly left: Word; readonly values: readonly Word[] };

/** Its message is a sentence for the user. */
export class ExpressionError extends Error {}

interface Token extends Word {
  readonly isSign: boolean;
  readonly column: number;
}

const TOKEN = /(["'])((?:(?!\1).|\1\1)*)(\1?)|(==|!=|<>|<=|>=|&&|\|\||[=<>(),!&|])|[^\s=<>(),!&|"']+/gs;
const SPELLINGS = new Map(
  Object.entries({ '==': '=', '<>': '!=', '&&': 'and', '&': 'and', '||': 'or', '|': 'or', '!': 'not' }),
);
const OPERATORS = ['=', '!=', '<', '<=', '>', '>='];

export function parseExpression(text: string): Expression {
  const plain = text.replace(/[“”„]/g, '"').replace(/[‘’]/g, "'");
  const tokens = Array.from(
    plain.matchAll(TOKEN),
    ({ 0: written, 1: quote, 2: inner, 3: closing, 4: sign, index }): Token => {
      const column = index + 1;
      if (quote && !closing) throw new ExpressionError(`The quote at character ${column} is never closed.`);
      if (quote)
        return {
          text: inner.replaceAll(quote + quote, quote),
          quote: quote as Word['quote'],
          isSign: false,
          column,
        };
      const isSign = sign !== undefined || /^(?:and|or|not|in)$/i.test(written);
      return {
        text: isSign ? (SPELLINGS.get(written) ?? written.toLowerCase()) : written,
        quote: '',
        isSign,
        column,
      };
    },
  );
  let at = 0;
  const fail = (expected: string): never => {
    const token = tokens.at(at);
    const found = token ? `found ${quoted(token.text)} at character ${token.column}` : 'it ends';
    const advice =
      token && !token.isSign && !token.quote && at > 0 && !tokens[at - 1].isSign
        ? ' A name with spaces takes double quotes, and a text single ones.'
        : '';
    throw new ExpressionError(`Expected ${expected}, but ${found}.${advice}`);
  };
  const takes = (sign: string): boolean =>
    tokens.at(at)?.isSign === true && tokens[at].text === sign && ++at > 0;
  const word = (what: string): Word => (tokens.at(at)?.isSign === false ? tokens[at++] : fail(what));

  const series = (kind: 'and' | 'or', part: () => Expression): Expression => {
    const parts = [part()];
    while (takes(kind)) parts.push(part());
    return parts.length === 1 ? parts[0] : { kind, parts };
  };
  const either = (depth: number): Expression => series('or', () => series('and', () => single(depth)));
  const single = (depth: number): Expression => {
    if (depth > MOST_NESTING) throw new ExpressionError(`Nesting may be at most ${MOST_NESTING} deep.`);
    if (takes('not')) return { kind: 'not', part: single(depth + 1) };
    if (takes('(')) {
      const inner = either(depth + 1);
      return takes(')') ? inner : fail("'and', 'or' or ')'");
    }
    const left = word("an attribute's name");
    const operator = OPERATORS.find(takes) as Operator | undefined;
    if (operator) return { kind: 'compare', left, operator, right: word('a value') };
    const isNegated = takes('not');
    if (!takes('in')) fail(isNegated ? "'in'" : "a comparison such as '=', '>=' or 'in'");
    if (!takes('(')) fail("'('");
    const values = [word('a value')];
    while (takes(',')) values.push(word('a value'));
    if (!takes(')')) fail("',' or ')'");
    return isNegated ? { kind: 'not', part: { kind: 'in', left, values } } : { kind: 'in', left, values };
  };
  const whole = either(0);
  return at === tokens.length ? whole : fail("'and' or 'or'");
}
