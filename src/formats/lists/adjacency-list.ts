import { type Draft, GraphBuilder } from '../core/graph-builder';
import { NamedVertices } from '../core/named-vertices';
import { Scanner } from '../core/scanner';
import { dataLines, Evidence, type Judgement, type Sample, sampleOf } from '../detect/judgement';
import { readTerm } from '../language/terms';
import type { ReadOptions, Span } from '../reading';
import { isNumber } from '../table/numbers';
import { rowEnd, splitNames } from './names';

/** NetworkX's `write_adjlist` stamps its files so. */
const NETWORKX_STAMP = /^# GMT \w{3} \w{3} /m;

const JUDGED_LINES = 2000;

/** Its rows look like those of an edge list, so only its name or a shape that no edge list has makes it one. */
export function judgeAdjacencyList(sample: Sample): Judgement | undefined {
  const description = 'an adjacency list';
  if (sample.extension === 'adjlist' || NETWORKX_STAMP.test(sample.head.slice(0, 1000)))
    return { evidence: Evidence.Name, description };
  const end = firstListEnd(sample.head);
  const lines = dataLines(end ? { ...sample, head: sample.head.slice(0, end.start) } : sample).slice(
    0,
    JUDGED_LINES,
  );
  if (lines.length < (end ? 2 : 3) || lines.some((line) => /--|->|[{@=]/.test(line))) return undefined;
  const delimiter = delimiterOf(lines);
  const rows: string[][] = [];
  const heads = new Set<string>();
  for (const line of lines) {
    const row = namesOn(line, { start: 0, end: line.length }, delimiter).map(({ start, end }) =>
      line.slice(start, end),
    );
    if (heads.add(row[0]).size < rows.push(row)) return undefined;
  }
  const neighbours = rows.flatMap((row) => row.slice(1));
  const headShare = neighbours.filter((name) => heads.has(name)).length / Math.max(neighbours.length, 1);
  const hasColons = lines.every((line) => /^[^:]+:(?:\s|$)/.test(line));
  if (hasColons) return headShare >= 0.3 ? { evidence: Evidence.Syntax, description } : undefined;

  // A table's header may be shorter than its rows, and its rows may hold a name twice.
  const isRagged = rows.slice(1).some((row) => row.length !== rows[1].length);
  if (!isRagged || 10 * rows.filter((row) => new Set(row).size < row.length).length > rows.length)
    return undefined;
  const longRows = rows.filter((row) => row.length > 3 || (row.length === 3 && !isNumber(row[2])));
  const isClosed = sample.isWhole && lines.length < JUDGED_LINES ? headShare === 1 : headShare >= 0.5;
  if (isClosed && longRows.length > 1) return { evidence: Evidence.Syntax, description };
  const isRival = longRows.length > 1 ? headShare >= 0.3 : isClosed && rows.some((row) => row.length === 3);
  return isRival ? { evidence: Evidence.Resemblance, description, isRival } : undefined;
}

/** A vertex and then its neighbours: `a b c`, `a,b,c` or `a: b, c`. A link may stand at one end or at both. */
export function readAdjacencyList(text: string, options: ReadOptions): Draft {
  const builder = new GraphBuilder(text, options, text.length >> 4);
  builder.links.repetition = 'mirrors';
  const named = new NamedVertices(text, builder);
  const end = firstListEnd(text);
  if (end?.isGraph)
    builder.problems.warning('several-graphs', 'The file has several graphs. Only the first is read.', end);
  else if (end)
    builder.problems.warning(
      'invariants',
      'From here on the lines are read as invariants of the graph, and are skipped.',
      end,
    );
  const delimiter = delimiterOf(dataLines(sampleOf(text.slice(0, end?.start), options)));
  const scanner = new Scanner(text);
  while (scanner.nextRow() && scanner.start < (end?.start ?? Infinity)) {
    if (readTerm(scanner, builder)) continue;
    const { start, line } = scanner;
    const [head, ...neighbours] = namesOn(text, { start, end: rowEnd(text, start) }, delimiter);
    const u = head ? named.mention(text.slice(head.start, head.end), head) : -1;
    for (const place of neighbours) {
      const v = named.mention(text.slice(place.start, place.end), place);
      if (u >= 0 && v >= 0) builder.addEdge(u, v, 1, line, place);
    }
  }
  return { builder, vertices: named.vertices(), names: named.names };
}

/** House of Graphs puts an empty line after a list of numbered vertices, and then its invariants or the next graph. */
function firstListEnd(text: string): (Span & { isGraph: boolean }) | undefined {
  const first = /^\s*(\d+):/.exec(text.slice(0, 100))?.[1];
  const next = first && new RegExp(String.raw`\n[ \t\r]*\n\s*(${first}:|\p{L}[^:\r\n]*:)`, 'u').exec(text);
  if (!next) return undefined;
  const end = next.index + next[0].length;
  return { start: end - next[1].length, end, isGraph: next[1] === `${first}:` };
}

function delimiterOf(lines: readonly string[]): string | undefined {
  const outsideTuples = lines
    .slice(0, 100)
    .join('\n')
    .replace(/\([^()\n]*\)/g, '()');
  return [';', ',', '\t'].find((sign) => outsideTuples.includes(sign));
}

function namesOn(text: string, row: Span, delimiter: string | undefined): Span[] {
  const colon = /^[^:,;\t]{1,200}:(?=\s|$)/.exec(text.slice(row.start, Math.min(row.end, row.start + 202)));
  if (!colon) return splitNames(text, row, delimiter);
  const head = { start: row.start, end: row.start + colon[0].slice(0, -1).trimEnd().length };
  return [head, ...splitNames(text, { start: row.start + colon[0].length, end: row.end }, delimiter)];
}
