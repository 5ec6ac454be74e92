// Naming a graph's sites from outside its file, whether they are edges or vertices, and requiring or forbidding them so.
import { Constraint } from '../graph/graph';
import { sitesOf, withSiteColumns } from '../graph/sites';
import { InvalidRequestError } from '../options/values';
import { quoted } from './core/characters';
import { IdIndex } from './core/id-index';
import { MAX_LISTED_PROBLEMS } from './core/limits';
import { tally } from './core/links';
import { edgeFinderOf, type Found, listLineOf, type Named, unquoted, withSites } from './edge-names';
import { firstError, type ListedConstraints, type Problem, type Reading, type Severity } from './reading';
import { listName } from './writers/edge-list';

export interface SiteFinder {
  /** A line of a list. */
  named(line: string): Found;
  withId(id: string): Found;
  between(source: string, target: string, id?: string): Found;
  /** What an id or a place has been found to name: links by their entries, or vertices. */
  ofEntries(entries: readonly number[]): Named;
}

const vertexFinders = new WeakMap<Reading['vertexName'], SiteFinder>();

export function siteFinderOf(reading: Reading): SiteFinder {
  const { graph, vertexName } = reading;
  if (!graph.vertexSites) return edgeFinderOf(reading);
  if (!vertexFinders.has(vertexName)) vertexFinders.set(vertexName, vertexFinder(reading));
  return vertexFinders.get(vertexName) as SiteFinder;
}

function vertexFinder({ graph, vertexName, vertexLabel }: Reading): SiteFinder {
  const [ids, labels] = [vertexName, vertexLabel].map(
    (nameOf) => nameOf && new IdIndex('', graph.vertexCount, nameOf),
  );
  const withId = (id: string): Found => {
    const sites = ids?.find(id) ?? labels?.find(id);
    if (sites?.length === 1) return { sites };
    if (sites) return { fault: `Several vertices have the label ${quoted(id)}. Name one by its id.` };
    return { fault: / -- /.test(id) ? anEdge(id) : `No vertex is named ${quoted(id)}.` };
  };
  const anEdge = (name: string): string => `${quoted(name)} is an edge, but the sites are vertices.`;
  return {
    withId,
    named: (line) => withId(unquoted(line.trim())),
    between: (source, target) => ({ fault: anEdge(`${source} -- ${target}`) }),
    ofEntries: (sites) => ({ sites }),
  };
}

export function siteNoun({ graph }: Reading): 'edge' | 'vertex' {
  return graph.vertexSites ? 'vertex' : 'edge';
}

export function siteLineOf(reading: Reading, site: number): string {
  return reading.graph.vertexSites ? listName(reading.vertexName(site)) : listLineOf(reading, site);
}

/** "edge a -- b on line 3", or "vertex a". */
export function siteText(reading: Reading, site: number, name = siteLineOf(reading, site)): string {
  return reading.graph.vertexSites ? `vertex ${name}` : `edge ${name} on line ${reading.edgeLine[site]}`;
}

/** The lines for all that is named, with each site once. One has a link's id where that says more than the ends do. */
export function distinctLines(reading: Reading, names: readonly Named[]): string[] {
  const lines = new Map<number, string>();
  for (const { sites, link } of names)
    for (const site of sites)
      if (link ?? !lines.has(site)) lines.set(site, link ? listName(link.id) : siteLineOf(reading, site));
  return [...lines.values()];
}

/** Ascending. A line that names nothing is passed over, since the file may have been edited. */
export function sitesNamed(reading: Reading, lines: readonly string[]): number[] {
  const found = lines.map((line) => siteFinderOf(reading).named(line));
  return [...new Set(found.flatMap((one) => ('sites' in one ? one.sites : [])))].sort((a, b) => a - b);
}

/** Each once, in the lines' order. It throws an InvalidRequestError for a line that names nothing. */
export function placementIn(reading: Reading, lines: readonly string[]): number[] {
  const sites = lines.flatMap((line) => {
    const named = siteFinderOf(reading).named(line);
    if ('fault' in named) throw new InvalidRequestError(named.fault);
    return named.sites;
  });
  return [...new Set(sites)];
}

/** The reading with further sites required and forbidden. The file's own constraints stay, and a clash is an error. */
export function withListedConstraints(
  reading: Reading,
  { require = [], forbid = [] }: ListedConstraints,
): Reading {
  if (require.length + forbid.length === 0 || firstError(reading)) return reading;
  const constraint = sitesOf(reading.graph).constraint.slice();
  const problems: Problem[] = [];
  const report = (severity: Severity, code: string, message: string): void => {
    if (problems.length < MAX_LISTED_PROBLEMS)
      problems.push({ severity, code, message, start: 0, end: 0, line: 1, column: 1 });
  };
  const one = reading.graph.vertexSites ? 'A vertex' : 'An edge';
  const phrases = (
    [
      [require, Constraint.Required, 'required'],
      [forbid, Constraint.Forbidden, 'forbidden'],
    ] as const
  ).flatMap(([lines, kind, word]) => {
    const sites = new Set<number>();
    for (const found of lines.map((line) => siteFinderOf(reading).named(line))) {
      // The file may have been edited since the list was made.
      if ('fault' in found)
        report('warning', 'unknown-link', `${one} that is listed as ${word} is passed over. ${found.fault}`);
      else for (const site of found.sites) sites.add(site);
      const ruledOut = kind === Constraint.Required && 'sites' in found && outsideSites(reading, found);
      if (ruledOut) report('error', 'conflicting-constraints', ruledOut);
    }
    for (const site of sites) {
      if (constraint[site] === Constraint.Free) constraint[site] = kind;
      else if (constraint[site] !== kind && reading.costless.has(site))
        report('error', 'no-cost', `The ${siteText(reading, site)} has no cost, so it cannot be required.`);
      else if (constraint[site] !== kind && !reading.excluded?.has(site))
        report(
          'error',
          'conflicting-constraints',
          `The ${siteText(reading, site)} is both required and forbidden.`,
        );
    }
    return tally(sites.size, `listed ${siteNoun(reading)}`, word);
  });
  const listed = {
    ...reading,
    graph: withSiteColumns(reading.graph, { constraint }),
    unlisted: reading.unlisted ?? reading.graph,
    problems: [...problems, ...reading.problems],
    sentence: [reading.sentence, ...phrases].join('; '),
  };
  return withSites(listed, require);
}

/** Whether a site can never be chosen though nobody has forbidden it: for want of a cost, or by the filter of sites. */
export function isRuledOut({ costless, excluded }: Reading, site: number): boolean {
  return costless.has(site) || excluded?.has(site) === true;
}

/** A sentence, if the filter of sites rules out what is to be required. */
export function outsideSites(reading: Reading, { sites, link }: Named): string | undefined {
  const site =
    link && reading.isSite?.(link.entry) === false
      ? sites[0]
      : sites.find((one) => reading.excluded?.has(one));
  return site === undefined
    ? undefined
    : `The ${siteText(reading, site, link?.id)} is required, but the filter of sites rules it out. Let the filter pass it too.`;
}
