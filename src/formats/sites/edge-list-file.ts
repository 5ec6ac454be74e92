// A file that lists some of a graph's sites: one in each line, a table, a solution that was exported, or a solver's.
import { ProblemList } from '../core/problem-list';
import type { Found, Named } from '../edge-names';
import { crsNameIn } from '../layers/json-layer';
import { FILE_START, type Problem, type Reading, type Source, type Span } from '../reading';
import { distinctLines, siteFinderOf } from '../site-names';
import { numberIn } from '../structured/attributes';
import { JsonParser } from '../structured/json-syntax';
import { membersOf } from '../structured/node-link-ids';
import { characterAt, Fault } from '../structured/syntax';
import { firstMember, isBranch, itemsOf, member } from '../structured/tree';
import { readLpSolution } from './lp-solution';
import { matchPoints, type SitePoint } from './nearest-links';
import { type ListOptions, otherKindText, readSiteTable } from './site-table';
import { readSolverFile } from './solver-file';

export type { ListOptions };

export interface EdgeList {
  /** In the list's order. */
  readonly names: readonly Named[];
  /** In the list's own text. Its notices say how it was read, and how far its points lie from their links. */
  readonly problems: readonly Problem[];
}

type Take = (found: Found, span: Span) => void;

export interface ListedLines {
  /** Each names one site. */
  readonly lines: string[];
  /** The list's warnings and notices, each with its line. */
  readonly notes: string[];
}

/** It throws the first error, with its line in `place` and its `choices`. `worded` gives a problem's message with its advice. */
export function listedLines(
  source: Source,
  reading: Reading,
  place: string,
  options: ListOptions,
  worded: (problem: Problem) => string,
): ListedLines {
  const { names, problems } = readEdgeList(source, reading, options);
  const placed = (problem: Problem): string => `${place}, line ${problem.line}: ${worded(problem)}`;
  const error = problems.find(({ severity }) => severity === 'error');
  if (error) throw Object.assign(new RangeError(placed(error)), { choices: error.choices });
  return { lines: distinctLines(reading, names), notes: problems.map(placed) };
}

/** `source` is as `asTable` gives it. */
export function readEdgeList(source: Source, reading: Reading, options: ListOptions): EdgeList {
  const { text, origin, refusal } = source;
  const names: Named[] = [];
  const problems = new ProblemList(text);
  const take: Take = (found, span) => {
    if ('fault' in found) problems.error('unknown-link', found.fault, span);
    else names.push(found);
  };
  for (const warning of origin?.warnings ?? []) problems.warning('container', warning, FILE_START);
  try {
    if (refusal) throw new Fault(refusal, FILE_START, 'binary');
    const solved = readSolverFile(text);
    if (solved) readLpSolution(solved, reading, problems, take);
    else if (/^\s*(?:\{|\[\s*(?:[[{"\]]|\d+\s*[,\]]))/.test(text)) readJson(text, reading, problems, take);
    else {
      const lines: [Found, Span][] = [];
      readLines(text, reading, (found, span) => lines.push([found, span]));
      const isPlain = lines.every(([found]) => 'sites' in found);
      const isPartly = lines.some(([found]) => 'sites' in found);
      if (isPlain || !readSiteTable(source, reading, { ...options, needsTitles: isPartly }, problems, take))
        for (const [found, span] of lines) take(found, span);
    }
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    problems.error(error.code, error.message, error.span);
  }
  return { names, problems: problems.list() };
}

function readLines(text: string, reading: Reading, take: Take): void {
  const finder = siteFinderOf(reading);
  for (const { 0: line, index: start } of text.matchAll(/[^\s\ufeff][^\r\n]*/g)) {
    // An id may have a # in it, so a comment is only looked for if the whole line names nothing.
    const whole = finder.named(line);
    const bare = line.replace(/(?:^|\s)#.*/, '').replace(/[,;\s]+$/, '');
    if ('sites' in whole || bare !== '')
      take('sites' in whole ? whole : finder.named(bare), { start, end: start + line.length });
  }
}

function readJson(text: string, reading: Reading, problems: ProblemList, take: Take): void {
  const finder = siteFinderOf(reading);
  new JsonParser(text).read((file) => {
    const [top] = itemsOf(file);
    const { vertexSites } = reading.graph;
    const vertices = top?.kind === 'object' ? member(top.children, 'vertices') : undefined;
    const list =
      top?.kind === 'array'
        ? top
        : firstMember(top?.children, [...(vertexSites ? ['vertices'] : []), 'edges', 'features']);
    // A solution with vertices has an empty list of edges.
    if (!vertexSites && vertices && member(top.children, 'place'))
      throw new Fault(otherKindText(reading), characterAt(0), 'other-kind');
    if (!list) throw new Fault("This JSON has no list of 'edges' or 'features'.", characterAt(0), 'no-list');
    const points: SitePoint[] = [];
    for (const item of itemsOf(list)) {
      const members = item.kind === 'object' ? membersOf(item) : [];
      // An exported map has every link.
      if ((member(members, 'state')?.text ?? 'chosen') !== 'chosen') continue;
      if (!vertexSites && member(members, 'vertex'))
        throw new Fault(otherKindText(reading), characterAt(item.start), 'other-kind');
      const [source, target] =
        item.kind === 'array' ? item.children : [member(members, 'source'), member(members, 'target')];
      const id = isBranch(item) ? firstMember(members, ['vertex', 'id', 'name']) : item;
      const geometry = member(item.children, 'geometry')?.children;
      const axes =
        member(geometry, 'type')?.text === 'Point'
          ? member(geometry, 'coordinates')?.children
          : [member(geometry, 'x'), member(geometry, 'y')];
      const position = axes?.slice(0, 2).map((axis) => numberIn(axis?.text ?? '')) ?? [];
      // A point's own id is a sensor's, unless it is a word that a link has too.
      const isLinkId =
        id && (member(members, 'vertex') ?? (/\D/.test(id.text) && 'sites' in finder.withId(id.text)));
      if (Number.isFinite(position[0] + position[1]) && !(source && target) && !isLinkId) {
        points.push({ position, ...characterAt(item.start) });
        continue;
      }
      const missing = { fault: "This item has neither a 'source' and a 'target' nor an 'id'." };
      take(
        source && target
          ? finder.between(source.text, target.text, (member(members, 'link') ?? id)?.text)
          : id
            ? finder.named(id.text)
            : missing,
        characterAt(item.start),
      );
    }
    matchPoints(points, crsNameIn(text, top.children)?.text, reading, problems, take);
  });
}
