import { Constraint } from '../../graph/graph';
import { quoted } from '../core/characters';
import type { GraphBuilder } from '../core/graph-builder';
import { MAX_VERTICES } from '../core/limits';
import { type Measure, MEASURES } from '../core/measures';
import type { NameTable } from '../core/name-table';
import { type Lexer, Token } from './lexer';
import { readTerm } from './terms';

const QUOTE_HINT = 'Put a name in double quotes if it has spaces or punctuation.';

/** Reads the statements of the `.graph` language, one line at a time. */
export class StatementReader {
  /** How many lines stated an edge, with loops and repeats. */
  edgeRows = 0;
  /** Whether some line has more than the names and numbers of a plain list. */
  hasSyntax = false;

  constructor(
    private readonly lexer: Lexer,
    private readonly builder: GraphBuilder,
    private readonly names: NameTable,
  ) {}

  readRemainingLines(): void {
    const { lexer } = this;
    while (lexer.nextLine()) {
      if (lexer.next() !== Token.End && !readTerm(lexer, this.builder)) this.readStatement();
      if (this.names.count > MAX_VERTICES) {
        return this.builder.refuseMoreVertices(lexer);
      }
    }
  }

  private readStatement(): void {
    const { lexer } = this;
    const { start, token: firstToken } = lexer;
    const source = this.readVertex();
    if (source < 0) return;
    const second = lexer.next();
    if (second === Token.End) return firstToken === Token.Quoted ? undefined : this.checkLoneName();
    const isLinked = lexer.isLink();
    if (isLinked || second === Token.At) this.hasSyntax = true;
    if (second === Token.At) return this.readPosition(source);
    if (isLinked) {
      if (second === Token.Arrow) this.builder.noteDirected(lexer);
      if (second === Token.Dash)
        this.builder.problems.notice('dash', `${lexer.shown()} is read as '--'.`, lexer);
      if (lexer.next() === Token.End)
        return this.fail('missing-vertex', `A vertex must follow ${lexer.shown()}.`);
    }
    this.edgeRows++;
    if (lexer.token === Token.Marked) this.checkMarkedTarget(start, isLinked);
    const target = this.readVertex();
    if (target >= 0) this.readEdgeEnd(source, target, start);
  }

  /** The token as a vertex, or -1 if it is faulty or a skipped gap. */
  private readVertex(): number {
    const { lexer, names } = this;
    if (lexer.token === Token.Plain) return names.internSpan(lexer.start, lexer.end, lexer.whole);
    if (lexer.token === Token.UnclosedQuote) this.builder.refuseUnclosedName(lexer);
    else if (!lexer.isName()) this.fail('missing-vertex', `Expected a vertex, not ${lexer.shown()}.`);
    else if (lexer.token === Token.Marked && hasStrayMark(lexer.field())) {
      const message = `${lexer.shown()} is not a plain name. Write an edge as 'a -- b 3'. ${QUOTE_HINT}`;
      this.fail('stray-punctuation', message);
    } else {
      const name = lexer.name();
      if (name !== '') return names.intern(name, lexer.start);
      this.fail('empty-name', 'A name cannot be empty.');
    }
    return -1;
  }

  /** A word alone on its line is a vertex, which would hide an edge with another separator. */
  private checkLoneName(): void {
    const { lexer } = this;
    const word = lexer.field();
    if (!/.[-–—→|:=>#]./.test(word) || /^[^-]*-[^-]*-/.test(word)) return;
    const message = `${lexer.shown()} is read as one vertex. Write 'a -- b' for an edge, or quote the name.`;
    this.builder.problems.warning('joined-names', message, lexer);
  }

  private checkMarkedTarget(statementStart: number, isLinked: boolean): void {
    const { lexer } = this;
    const { problems } = this.builder;
    const word = lexer.field();
    if (/^[^:]+:$/.test(word) || (isLinked && this.isNameWithWeight(word, statementStart))) {
      // The colon is left for readEdgeEnd.
      lexer.position = lexer.end = lexer.start + word.indexOf(':');
      if (word.endsWith(':')) return;
      problems.notice('weight-sign', 'The number after the colon is read as the weight.', lexer);
      lexer.position++;
    } else if (!isLinked && /^@-?[\d.]+$/.test(word) && lexer.text[statementStart] !== '@') {
      problems.error('bad-position', `Write a position as 'name @ x y', with a space after '@'.`, lexer);
    }
  }

  /** `b:4` ends an edge, unless more follows or the other name has a colon too, as `host:80` does. */
  private isNameWithWeight(word: string, statementStart: number): boolean {
    const { text, start, end } = this.lexer;
    return (
      /^[^:]+:[\d.]+$/.test(word) &&
      !text.slice(statementStart, start).includes(':') &&
      !/^[ \t]+[\d.]/.test(text.slice(end, end + 80))
    );
  }

  /** Reads what may follow an edge's vertices: a weight, a cost, a length and a constraint. */
  private readEdgeEnd(source: number, target: number, start: number): void {
    const { lexer, builder } = this;
    let { end } = lexer;
    let weight: number | undefined;
    let measured: Partial<Record<Measure, number>> | undefined;
    let constraint: Constraint = Constraint.Free;
    if (lexer.next() === Token.Assign) {
      builder.problems.notice('weight-sign', `The ${lexer.shown()} before a weight is not needed.`, lexer);
      if (lexer.next() === Token.End) this.fail('missing-weight', `A weight must follow ${lexer.shown()}.`);
    }
    for (; lexer.token !== Token.End; lexer.next()) {
      if (lexer.isLink()) {
        return this.fail('extra-link', `A line holds one edge, between two names. ${QUOTE_HINT}`);
      }
      const keyword = constraintNamed(lexer);
      const measure = measureNamed(lexer);
      if (measure) {
        this.hasSyntax = true;
        if (measured?.[measure] !== undefined)
          return this.fail('extra-field', `This edge has a ${measure} already.`);
        if (lexer.next() === Token.End || constraintNamed(lexer) || measureNamed(lexer))
          return this.fail(`missing-${measure}`, `A number must follow '${measure}'.`);
        measured = { ...measured, [measure]: builder.readWeight(lexer, measure) };
      } else if (keyword === Constraint.Free && weight === undefined) weight = builder.readWeight(lexer);
      else if (keyword !== Constraint.Free && constraint === Constraint.Free) constraint = keyword;
      else {
        const message = `Unexpected ${lexer.shown()}: an edge is two vertices, a weight, 'cost' or 'length' with a number, and 'required' or 'forbidden'.`;
        if (!Number.isNaN(weight)) this.fail('extra-field', message);
        break;
      }
      end = lexer.end;
    }
    const span = { start, end };
    const edge = builder.addEdge(source, target, weight ?? 1, lexer.line, span);
    if (edge >= 0 && constraint !== Constraint.Free) builder.constrain(edge, constraint, span);
    if (edge < 0 || !measured) return;
    for (const measure of MEASURES)
      if (measured[measure] !== undefined) builder.measures.set(measure, measured[measure]);
  }

  private readPosition(vertex: number): void {
    const { lexer } = this;
    const { problems, positions } = this.builder;
    const { start } = lexer;
    const x = lexer.nextField() ? lexer.number() : NaN;
    const y = lexer.nextField() ? lexer.number() : NaN;
    if (!Number.isFinite(x) || !Number.isFinite(y) || lexer.nextField()) {
      return problems.error(
        'bad-position',
        "A position is two numbers, as in 'Pump @ 3.5 -2'.",
        lexer.restFrom(start),
      );
    }
    const earlier = positions.get(vertex);
    if (earlier && (earlier[0] !== x || earlier[1] !== y)) {
      const message = `${quoted(this.names.nameOf(vertex))} already has a position. This one replaces it.`;
      problems.warning('second-position', message, lexer.restFrom(start));
    }
    positions.set(vertex, [x, y]);
  }

  private fail(code: string, message: string): void {
    this.builder.problems.error(code, message, this.lexer);
  }
}

export function measureNamed(lexer: Lexer): Measure | undefined {
  return lexer.whole >= 0
    ? undefined
    : lexer.isWord('cost')
      ? 'cost'
      : lexer.isWord('length')
        ? 'length'
        : undefined;
}

export function constraintNamed(lexer: Lexer): Constraint {
  if (lexer.isWord('required')) return Constraint.Required;
  return lexer.isWord('forbidden') ? Constraint.Forbidden : Constraint.Free;
}

/**
 * Whether a word has the punctuation of another format, which as a name would be a silent misread. Commas
 * in brackets, as in `(1,2)`, colons within, as in `GO:0008150`, and Base64's final `=` are no such sign.
 */
function hasStrayMark(word: string): boolean {
  return /[,;"]|=[^=]|[^:]:$/.test(word.replace(/\([^()]*\)|\[[^[\]]*\]/g, '()'));
}
