import { AttributeColumns, NO_ATTRIBUTES } from '../core/attribute-columns';
import { quoted } from '../core/characters';
import { parseDecimal } from '../core/decimal';
import { type Draft, type DraftOptions, GraphBuilder } from '../core/graph-builder';
import { MEASURES } from '../core/measures';
import { NamedVertices } from '../core/named-vertices';
import { Scanner } from '../core/scanner';
import { SAMPLED_LINKS, type SampleLink, titleList, weightChoices } from '../core/weight-choices';
import { warnOfHash } from '../doubts';
import { afterTermSign, readTerm } from '../language/terms';
import type { Attributes, Span } from '../reading';
import { rowEnd, splitNames } from './names';
import { innerValue, type PythonDict, readPythonDict } from './python-dict';

const MOST_CANDIDATES = 20;

/** A comment that would be an edge if names could start with `#`. */
const HASH_ROW = /^[ \t]*#[^\s#]\S*[ \t]+\S+[ \t]+\{.*\}[ \t]*$/m;

export function isNetworkx(text: string): boolean {
  if (HASH_ROW.test(text.slice(0, 1000))) return true;
  const scanner = new Scanner(text);
  do if (!scanner.nextRow()) return false;
  while (afterTermSign(text, scanner.start) >= 0);
  const { names, open } = splitRow(text, scanner.start);
  const isDict = open >= 0 && /^\{\s*(?:u?['"]|\})/.test(text.slice(open, open + 20));
  // A row of JSON or DOT may end in braces too.
  if (
    !isDict ||
    names.length < 2 ||
    /^(?:[["<]|\/\*|(?:strict|(?:di)?graph)\s)/i.test(text.slice(scanner.start, open))
  )
    return false;
  scanner.position = readPythonDict(text, open)?.end ?? open;
  return !scanner.nextField();
}

/** What NetworkX's `write_edgelist` writes: `u v {'weight': 3}`. */
export function readNetworkx(text: string, options: DraftOptions): Draft {
  const builder = new GraphBuilder(text, options, text.length >> 4);
  const named = new NamedVertices(text, builder);
  const weights = new AttributeWeights(text, builder);
  const measures = MEASURES.filter((measure) => (options[measure] ?? 'weight') !== 'weight');
  const kept = options.keepsAttributes ? new AttributeColumns(text) : undefined;
  const scanner = new Scanner(text);
  const hasHashNames = options.hash === 'name';
  const hashed = options.hash ? null : HASH_ROW.exec(text);
  if (hashed)
    warnOfHash(builder, hashed[0].trim().split(/\s/)[0], {
      start: hashed.index,
      end: hashed.index + hashed[0].length,
    });
  while (scanner.nextLine()) {
    const isComment = !scanner.nextField();
    const start = isComment ? scanner.position : scanner.start;
    if (
      isComment ? !hasHashNames || !/^#[^\s#]/.test(text.slice(start, start + 2)) : readTerm(scanner, builder)
    )
      continue;
    const { names, open } = splitRow(text, start, hasHashNames);
    const dict = open < 0 ? undefined : readPythonDict(text, open);
    if (dict) scanner.position = dict.end;
    if (names.length !== 2 || (open >= 0 && (!dict || scanner.nextField()))) {
      const message =
        "Expected two names and a dictionary, as in a b {'weight': 3}. Names with spaces need tabs between them.";
      builder.problems.error('bad-row', message, scanner.restFrom(start));
      continue;
    }
    const [u, v] = names.map((name) => named.mention(text.slice(name.start, name.end), name));
    const span = { start, end: dict?.end ?? names[1].end };
    if (
      u < 0 ||
      v < 0 ||
      builder.leavesOut(u, v) ||
      builder.addEdge(u, v, weights.read(dict, names, span), scanner.line, span) < 0
    )
      continue;
    for (const [name, place] of kept && dict ? dict.values : []) {
      const { start, end } = innerValue(text, place);
      kept?.set(builder.entries.count - 1, { name, text: text.slice(start, end), start, end });
    }
    for (const measure of measures) {
      const place = dict?.values.get(options[measure] as string);
      if (place)
        builder.measures.set(
          measure,
          builder.readWeight(Object.assign(new Scanner(text), innerValue(text, place)), measure),
        );
      else builder.refuseMissing(measure, span);
    }
  }
  weights.report();
  const attributes = kept && ((): Attributes => ({ ...NO_ATTRIBUTES, links: kept.by((entry) => entry) }));
  return { builder, vertices: named.vertices(), names: named.names, attributes };
}

/** The names on a row, and the offset of the `{` after them, or -1. */
function splitRow(text: string, start: number, hasHashNames = false): { names: Span[]; open: number } {
  const end = rowEnd(text, start, '{', hasHashNames);
  const open = text[end] === '{' ? end : -1;
  const delimiter = open > start && ',;\t'.includes(text[open - 1]) ? text[open - 1] : undefined;
  const names = splitNames(text, { start, end }, delimiter, 4);
  return { names: names.length < 2 ? splitNames(text, { start, end }, undefined, 4) : names, open };
}

/** Takes each edge's weight from its dictionary, and notes which other numbers could have served. */
class AttributeWeights {
  private readonly value: Scanner;
  private readonly wanted: string;
  /** An attribute that holds numbers → how many, and the first links that have it */
  private readonly candidates = new Map<string, { count: number; samples: SampleLink[] }>();
  private rowCount = 0;
  private isFound = false;
  private firstWithout: Span | undefined;

  constructor(
    private readonly text: string,
    private readonly builder: GraphBuilder,
  ) {
    this.value = new Scanner(text);
    this.wanted = builder.options.weight ?? 'weight';
  }

  read(dict: PythonDict | undefined, ends: readonly Span[], row: Span): number {
    const { text, wanted } = this;
    let place = dict?.values.get(wanted);
    this.rowCount++;
    for (const [key, span] of place || !dict ? [] : dict.values) {
      if (key.toLowerCase() === wanted.toLowerCase()) place = span;
      this.survey(key, innerValue(text, span), ends);
    }
    if (!place) {
      this.firstWithout ??= row;
      return 1;
    }
    this.isFound = true;
    return this.builder.readWeight(Object.assign(this.value, innerValue(text, place)));
  }

  report(): void {
    const { builder, firstWithout: row } = this;
    const { problems, options } = builder;
    const name = quoted(this.wanted);
    if (this.isFound) builder.weightSource = `weight ${name}`;
    if (!row || options.unweighted) return;
    if (this.isFound) return problems.notice('default-weight', `Edges without ${name} weigh 1.`, row);
    const choices = weightChoices(
      Array.from(this.candidates, ([title, { count, samples }]) => ({
        title,
        weight: title,
        samples,
        filledShare: count / this.rowCount,
      })),
    );
    if (options.weight !== undefined) problems.error('unknown-weight', `No edge has ${name}.`, row, choices);
    else if (this.candidates.size > 0) {
      const message = `No edge has ${name}, so each weighs 1. These hold numbers: ${titleList([...this.candidates.keys()])}.`;
      problems.warning('unused-weight', message, row, choices);
    }
  }

  private survey(key: string, value: Span, [source, target]: readonly Span[]): void {
    const { text, candidates } = this;
    if (Number.isNaN(parseDecimal(text, value.start, value.end))) return;
    if (!candidates.has(key) && candidates.size < MOST_CANDIDATES)
      candidates.set(key, { count: 0, samples: [] });
    const candidate = candidates.get(key);
    const written = ({ start, end }: Span): string => text.slice(start, end);
    if (candidate && candidate.count++ < SAMPLED_LINKS)
      candidate.samples.push([written(source), written(target), written(value)]);
  }
}
