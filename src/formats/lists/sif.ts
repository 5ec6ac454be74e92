import { lineEndAt } from '../core/characters';
import { type Draft, GraphBuilder } from '../core/graph-builder';
import { IdKind } from '../core/links';
import { NamedVertices } from '../core/named-vertices';
import { Scanner } from '../core/scanner';
import { dataLines, Evidence, type Judgement, type Sample } from '../detect/judgement';
import { readTerm } from '../language/terms';
import type { ReadOptions, Value } from '../reading';
import { isNumber } from '../table/numbers';

/** The types of interaction that Cytoscape's manual lists, and its default. */
const USUAL_TYPE = /^(?:pp|pd|pr|rc|cr|gl|pm|mp|interacts[ _]with)$/;

export function judgeSif(sample: Sample): Judgement | undefined {
  if (sample.extension === 'sif') return { evidence: Evidence.Name };
  const separator = sample.head.includes('\t') ? /\s*\t\s*/ : /\s+/;
  const rows = dataLines(sample)
    .slice(0, 200)
    .map((line) => line.split(separator))
    .filter((row) => row.length > 1);
  if (rows.length < 2 || rows.some((row) => row.length < 3 || !/^\p{L}[\p{L}\d _-]*$/u.test(row[1])))
    return undefined;
  const types = new Set(rows.map((row) => row[1]));
  const sources = new Set(rows.map(([source]) => source));
  const targets = rows.flatMap((row) => row.slice(2));
  if ([...sources, ...targets].some((name) => types.has(name))) return undefined;
  if ([...types].every((type) => USUAL_TYPE.test(type))) return { evidence: Evidence.Syntax };
  // A middle column of few words may also be the hubs of a list whose last column holds weights.
  if (types.size > Math.max(1, rows.length / 3) || !targets.some((name) => sources.has(name)))
    return undefined;
  const hasWordTargets = !targets.some(isNumber);
  return { evidence: hasWordTargets ? Evidence.Rows : Evidence.Resemblance, isRival: true };
}

/** Cytoscape's simple interaction format: `source type target…`, or a lone node. Any tab makes tabs the separator. */
export function readSif(text: string, options: ReadOptions): Draft {
  const builder = new GraphBuilder(text, options, text.length >> 4);
  // Two types of interaction on one pair are two links.
  builder.links.courseOf = (entry) => builder.links.labels.nameAt(entry) ?? '';
  const named = new NamedVertices(text, builder);
  const field = text.includes('\t') ? /\S(?:[^\t]*\S)?/g : /\S+/g;
  const scanner = new Scanner(text);
  while (scanner.nextRow()) {
    if (readTerm(scanner, builder)) continue;
    const { start, line } = scanner;
    const [source, type, ...targets] = Array.from(
      text.slice(start, lineEndAt(text, start)).matchAll(field),
      ({ 0: name, index }): Value => ({ text: name, start: start + index, end: start + index + name.length }),
    );
    const u = source ? named.mention(source.text, source) : -1;
    if (type && targets.length === 0)
      builder.problems.error('missing-vertex', 'In SIF a target must follow the type of interaction.', type);
    for (const target of targets) {
      const v = named.mention(target.text, target);
      const place = targets.length === 1 ? { start, end: target.end } : target;
      if (u >= 0 && v >= 0 && builder.addEdge(u, v, 1, line, place) >= 0)
        builder.links.name(undefined, IdKind.Shared, type);
    }
  }
  return { builder, vertices: named.vertices(), names: named.names };
}
