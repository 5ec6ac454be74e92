import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type Position,
  type Range,
} from 'vscode-languageserver';
import { lineStartAt } from '../../formats/core/characters';
import { type Measure, MEASURES } from '../../formats/core/measures';
import { Lexer, Token } from '../../formats/language/lexer';
import {
  asEdge,
  isLinkPart,
  type Part,
  remainingParts,
  spelledApart,
} from '../../formats/language/line-parts';
import { afterTermSign } from '../../formats/language/terms';
import { FORMAT_NAMES, FORMAT_TITLES } from '../../formats/read-graph';
import type { Reading } from '../../formats/reading';
import { inQuotes } from '../../formats/writers/graph-language';
import { Constraint } from '../../graph/graph';
import { TERM_NAMES, type Terms } from '../../graph/terms';
import type { GraphDocument } from '../graph-document';
import { mentionsOf } from '../mentions';

export const MOST_NAMES = 200;
/** A longer text is not read again for each keystroke: its names come from its last reading. */
const LONGEST_READ_AFRESH = 500_000;

const CONSTRAINTS = {
  required: 'Always chosen, and counts towards k',
  forbidden: 'Never chosen, but can be dominated',
};
const MEASURE_DETAILS: Record<Measure, string> = {
  cost: 'What choosing this edge costs; 1 if it is not given',
  length: "How long it is, for 'within'; its weight if it is not given",
};
const TERM_DETAILS: Record<keyof Terms, string> = {
  k: 'The most edges to choose',
  budget: 'The most that the chosen edges may cost',
  radius: 'How many hops a chosen edge reaches',
  within: 'How far along the network a chosen edge reaches',
};

export function completionsAt(document: GraphDocument, position: Position): CompletionList {
  const text = document.text.getText();
  const offset = document.text.offsetAt(position);
  const lineStart = lineStartAt(text, offset);
  const lexer = new Lexer(text, lineStart);
  const parts = remainingParts(lexer);
  if (lexer.stoppedAtComment() && offset > lexer.position)
    return { isIncomplete: false, items: formatItems(document, lexer.position, offset) };

  const isFresh = text.length <= LONGEST_READ_AFRESH;
  const reading = isFresh ? document.reading : document.lastReading;
  const isTerm = parts.length > 0 && afterTermSign(text, parts[0].start) >= 0;
  if (lineStart < (reading.statementsStart ?? Infinity) || isTerm || parts[1]?.token === Token.At)
    return { isIncomplete: false, items: [] };

  const word = parts.find((part) => part.start < offset && offset <= part.end && !isLinkPart(part));
  const start = word?.start ?? offset;
  const range = document.rangeOf({
    start,
    end: word && word.token !== Token.UnclosedQuote ? word.end : offset,
  });
  const before = parts.filter((part) => part.end <= start);
  if (before.length > 0 && asEdge(before).target) {
    const { rest, measures } = asEdge(parts.filter((part) => part !== word));
    // Enter after a weight must start a new line, not accept a keyword.
    const isOpen =
      /^[a-z]*$/i.test(word?.text ?? '') && asEdge(before).measures.every(({ length }) => length === 2);
    const words = [
      ...(rest.every(({ constraint }) => constraint === Constraint.Free) ? Object.entries(CONSTRAINTS) : []),
      ...MEASURES.filter((name) => !measures.some(([{ measure }]) => measure === name)).map((name) => [
        `${name} `,
        MEASURE_DETAILS[name],
      ]),
    ];
    return {
      isIncomplete: false,
      items: isOpen ? words.map(([label, detail]) => keyword(label, detail, range)) : [],
    };
  }

  const unfinished = isFresh && word ? vertexOnlyAt(document, word) : undefined;
  const items = nameItems(reading, text.slice(start, offset), range, unfinished);
  const { terms } = reading;
  const isStated = (name: keyof Terms): boolean =>
    (name === 'k' || name === 'budget' ? terms[name] : (terms.radius ?? terms.within)) !== undefined;
  if (before.length === 0 && parts.length <= 1)
    items.push(
      ...TERM_NAMES.filter((name) => !isStated(name)).map((name) =>
        keyword(`${name} = `, TERM_DETAILS[name], range),
      ),
    );
  // The names were chosen by what is typed, so the editor must ask again when that changes.
  return { isIncomplete: true, items };
}

/** A half-typed name is a vertex too, but no suggestion. */
function vertexOnlyAt(document: GraphDocument, word: Part): number | undefined {
  const vertex = document.reading.vertexAt(word.start)?.vertex;
  return vertex !== undefined && mentionsOf(document, vertex).length === 1 ? vertex : undefined;
}

/** The names that start with what is typed, then those that hold it. Numbers need no completing. */
function nameItems(reading: Reading, typed: string, range: Range, unfinished?: number): CompletionItem[] {
  const isQuoted = typed.startsWith('"');
  if (/^\d+$/.test(typed)) return [];
  const wanted = typed
    .replace(/^"|"$/g, '')
    .replace(/\\(["\\])/g, '$1')
    .normalize()
    .toLowerCase();
  const starting: string[] = [];
  const holding: string[] = [];
  for (let vertex = 0; vertex < reading.graph.vertexCount && starting.length < MOST_NAMES; vertex++) {
    const name = reading.vertexName(vertex);
    const at = name.toLowerCase().indexOf(wanted);
    if (at < 0 || vertex === unfinished || /^\d+$/.test(name)) continue;
    if (at === 0) starting.push(name);
    else if (holding.length < MOST_NAMES) holding.push(name);
  }
  return [...starting, ...holding].slice(0, MOST_NAMES).map((name) => ({
    label: name,
    kind: CompletionItemKind.Variable,
    filterText: isQuoted ? inQuotes(name) : name,
    textEdit: { range, newText: isQuoted ? inQuotes(name) : spelledApart(name) },
  }));
}

function formatItems(document: GraphDocument, commentStart: number, offset: number): CompletionItem[] {
  const comment = document.text.getText().slice(commentStart, offset);
  const typed = /^(?:[#%]+|\/\/)\s*format\s*:\s*(\w*)$/i.exec(comment)?.[1];
  if (typed === undefined) return [];
  const range = document.rangeOf({ start: offset - typed.length, end: offset });
  return FORMAT_NAMES.map((name) => keyword(name, FORMAT_TITLES[name], range));
}

function keyword(newText: string, detail: string, range: Range): CompletionItem {
  return { label: newText.trim(), detail, kind: CompletionItemKind.Keyword, textEdit: { range, newText } };
}
