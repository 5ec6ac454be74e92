// Files that hold one graph a line: graph6 and sparse6. Each line is read by itself, so they may come as a stream.
import { graphLines, isGraphCode } from './graph6';
import { readGraph } from './read-graph';
import type { Reading, ReadOptions, Source } from './reading';

const FORMATS = ['graph6', 'sparse6'];

/** One graph's characters, and the number of its line from 1. */
export interface CodedGraph {
  readonly code: string;
  readonly line: number;
}

/** Whether a file that begins so is sure to have a graph a line. `head` ends with a whole line. */
export function startsWithGraph(head: string, { format }: ReadOptions, fileName = ''): boolean {
  const [first] = codedGraphs(head);
  if (!first || /[^\t-~]/.test(head)) return false;
  if (format !== undefined) return FORMATS.includes(format.toLowerCase());
  return (
    isGraphCode(first.code) &&
    !/\.graph$/i.test(fileName) &&
    head.trimStart().split(/\s/, 1)[0].endsWith(first.code)
  );
}

/** A whole file's reading, unless it has a graph a line. A blank one has none, as a generator's share may. */
export function soleGraph(source: Source, options: ReadOptions): Reading | undefined {
  const { text, fileName } = source;
  if (!source.refusal && /^\s*(?:>>(?:graph|sparse)6<<\s*)?$/.test(text)) return undefined;
  if (startsWithGraph(text.slice(0, text.indexOf('\n') + 1), options, fileName)) return undefined;
  const first = readGraph(source, { ...options, graph: 1 });
  return FORMATS.includes(first.format) && !codedGraphs(text).next().done ? undefined : first;
}

export function* codedGraphs(text: string, linesBefore = 0): Generator<CodedGraph, void, void> {
  for (const { start, end, line } of graphLines(text))
    yield { code: text.slice(start, end), line: linesBefore + line };
}

export function readCodedGraph({ code, line }: CodedGraph, options: ReadOptions): Reading {
  const reading = readGraph(code, {
    ...options,
    format: code.startsWith(':') ? 'sparse6' : 'graph6',
    graph: 1,
  });
  reading.edgeLine.fill(line);
  return { ...reading, code, problems: reading.problems.map((problem) => ({ ...problem, line })) };
}

/** Every graph of such a file, or else the file's one graph. */
export function* readEachGraph(source: Source, options: ReadOptions = {}): Iterable<Reading, void, void> {
  const sole = soleGraph(source, options);
  if (sole) return yield sole;
  for (const coded of codedGraphs(source.text)) yield readCodedGraph(coded, options);
}
