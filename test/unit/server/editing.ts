import fc from 'fast-check';
import { TextDocument, type Range, type TextEdit } from 'vscode-languageserver-textdocument';
import type { Reading } from '../../../src/formats/reading';
import type { GraphDocument } from '../../../src/server/graph-document';
import { openDocument } from './open-document';

/** A document with the cursor where the text has `‸`. */
export function withCursor(marked: string) {
  const document = openDocument(marked.replace('‸', ''));
  const position = document.text.positionAt(marked.indexOf('‸'));
  return { document, position, range: { start: position, end: position } };
}

export function applied(document: GraphDocument, edits: TextEdit[]) {
  return TextDocument.applyEdits(document.text, edits);
}

export function wholeOf(document: GraphDocument): Range {
  return document.rangeOf({ start: 0, end: document.text.getText().length });
}

/** All that a text means, to compare whole. */
export function meaningOf({ format, graph, terms, positions, vertexName }: Reading) {
  const names = Array.from({ length: graph.vertexCount }, (_, vertex) => vertexName(vertex));
  return { format, graph, terms, positions, names };
}

const pick = fc.constantFrom;
const gap = pick(' ', '  ', '\t', '\u00a0 ');
const name = pick(
  'a',
  'b',
  'Pump',
  '1',
  '2',
  '3',
  '"North Hill"',
  '"#\\""',
  'k',
  'required',
  '東京',
  'e\u0301',
  'x-y',
);
const spaced = (...words: fc.Arbitrary<string>[]) =>
  fc.tuple(fc.tuple(...words), gap).map(([chosen, space]) => chosen.filter(Boolean).join(space));
const comment = pick('', '', '# a  b', '% x', '// y -- z');
const statement = fc.oneof(
  {
    weight: 8,
    arbitrary: spaced(
      name,
      pick('--', '--', '', '-', '->'),
      name,
      pick('', '2', '12.5', ': 3'),
      pick('', '', 'required'),
      comment,
    ),
  },
  spaced(name, pick('@'), pick('1', '-2.5'), pick('30'), comment),
  spaced(name, comment),
  pick('', '  ', 'k=2', ' k : 2 # why', '  # Heading', 'a--b', 'a -- b  -1', 'a  "open'),
);
const numbers = fc.array(pick('1', '2', '3', '10'), { maxLength: 4 }).map((row) => row.join('  '));

/** Texts in the language with some mistakes, and rows of numbers that may be METIS or have a header. */
export const anyText = fc
  .tuple(
    fc.oneof(
      { weight: 3, arbitrary: fc.array(statement, { maxLength: 8 }) },
      fc
        .tuple(pick('3 2', '3  2 1', '% format: metis\n3 2'), fc.array(numbers, { maxLength: 4 }))
        .map((rows) => rows.flat()),
    ),
    pick('\n', '\r\n'),
  )
  .map(([lines, lineBreak]) => lines.join(lineBreak));
