import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  InsertTextFormat,
  type Position,
  type Range,
} from 'vscode-languageserver';
import SNIPPETS from '../../../snippets/graph.json';
import { lineStartAt } from '../../formats/core/characters';
import { readLanguage } from '../../formats/language/graph-language';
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
import { namesIn, STATED } from '../../options/table';
import { REACHES } from '../../options/terms';
import { capitalised } from '../../report/wording';
import type { GraphDocument } from '../graph-document';
import { mentionsOf } from '../mentions';

export const MOST_NAMES = 200;
/** A longer text is not read again for each keystroke: its names come from its last reading. */
const LONGEST_READ_AFRESH = 500_000;

/** The words that may follow an edge's vertices. One that ends in a space takes a number. */
const EDGE_KEYWORDS = {
  required: 'Always chosen, and counts towards k',
  forbidden: 'Never chosen, but can be dominated',
  'cost ': 'What choosing this edge costs; 1 if it is not given',
  'length ': "How long it is, for 'within'; its weight if it is not given",
};

/** `takesSnippets` says whether the editor can fill in a snippet's places. */
export function completionsAt(
  document: GraphDocument,
  position: Position,
  takesSnippets = false,
): CompletionList {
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
  const end = word && word.token !== Token.UnclosedQuote ? word.end : offset;
  const range = document.rangeOf({ start, end });
  const before = parts.filter((part) => part.end <= start);
  const typed = text.slice(start, offset);
  if (before.length > 0 && asEdge(before).target) {
    const [head, tail] = [text.slice(lineStart, start), text.slice(end, Math.max(end, lexer.position))];
    const fits = (inserted: string): boolean =>
      readLanguage(`${head}${inserted} ${tail}`, document.readOptions).builder.problems.errorCount === 0;
    const items = Object.entries(EDGE_KEYWORDS)
      .filter(([name]) => /\s$/.test(head) && begins(name, typed))
      .filter(([name]) => fits(name) || (name.endsWith(' ') && fits(`${name}1`)))
      .map(([name, detail]) => keyword(name, detail, range));
    return { isIncomplete: true, items };
  }

  const unfinished = isFresh && word ? vertexOnlyAt(document, word) : undefined;
  const items = nameItems(reading, typed, range, unfinished);
  if (parts.every((part) => part === word))
    items.push(
      ...[...termItems(reading, range), ...(takesSnippets ? snippetItems(range) : [])].filter(({ label }) =>
        begins(label, typed),
      ),
    );
  // The items were chosen by what is typed, so the editor must ask again when that changes.
  return { isIncomplete: true, items };
}

function begins(word: string, typed: string): boolean {
  return word.startsWith(typed.toLowerCase());
}

function termItems({ terms, stated }: Reading, range: Range): CompletionItem[] {
  const rivalsOf = (name: string): readonly string[] =>
    REACHES.some((reach) => reach === name) ? REACHES : [name];
  return namesIn(STATED)
    .filter((name) => !rivalsOf(name).some((rival) => rival in { ...terms, ...stated }))
    .map((name) => keyword(`${name} = `, capitalised(STATED[name].help), range));
}

/** Each writes whole lines. VS Code would offer them in the middle of an edge too, so its own list of them is off. */
function snippetItems(range: Range): CompletionItem[] {
  return Object.values(SNIPPETS)
    .filter(({ prefix }) => !(prefix in STATED))
    .map(({ prefix, body, description }) => ({
      ...keyword(prefix, description, range),
      insertTextFormat: InsertTextFormat.Snippet,
      textEdit: { range, newText: [body].flat().join('\n') },
    }));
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
