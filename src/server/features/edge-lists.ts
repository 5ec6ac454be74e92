// The sites that are required or forbidden by a document's lists, without a change to its text.
import type { InlayHint, Range } from 'vscode-languageserver';
import { entriesOf } from '../../formats/edge-entries';
import { type Named, withSites } from '../../formats/edge-names';
import { distinctLines, isRuledOut, outsideSites, siteFinderOf, siteLineOf } from '../../formats/site-names';
import { asTable } from '../../formats/joins/user-table';
import type { ListedConstraints, Problem, Reading } from '../../formats/reading';
import { listedLines, type ListOptions } from '../../formats/sites/edge-list-file';
import { CONSTRAINT_WORDS } from '../../formats/writers/writer';
import { Constraint } from '../../graph/graph';
import { sitesOf } from '../../graph/sites';
import type { ConstrainedEdge, LIST_REQUEST, Refusal, ServerRequests } from '../../protocol/server-messages';
import { editorMessage } from '../../report/reading-options';
import { linkName, listLineFor, namesOf, reportEdge } from '../../report/reported-sites';
import type { GraphDocument } from '../graph-document';
import { homesOf } from './site-places';

const WORDS = { [Constraint.Required]: 'requires', [Constraint.Forbidden]: 'forbids' } as Record<
  number,
  string
>;

/** What these lines name, without those that name nothing. */
export function namesIn(reading: Reading, lines: readonly string[] = []): Named[] {
  return lines.map((line) => siteFinderOf(reading).named(line)).filter((found) => 'sites' in found);
}

function sitesNamed(reading: Reading, lines?: readonly string[]): number[] {
  return namesIn(reading, lines).flatMap(({ sites }) => sites);
}

export function listedSites({ reading, readOptions }: GraphDocument): Set<number> {
  return new Set([readOptions.require, readOptions.forbid].flatMap((lines) => sitesNamed(reading, lines)));
}

/** What people call a site besides its line in a list. It is empty if nothing. */
function nameOfSite(reading: Reading, site: number): string {
  return reading.graph.vertexSites ? (reading.vertexLabel?.(site) ?? '') : linkName(namesOf(reading, site));
}

export function readList(
  { reading, readOptions: { key } }: GraphDocument,
  text: string,
  place: string,
  purpose: ListOptions['purpose'] = 'edges',
): ServerRequests[typeof LIST_REQUEST]['result'] {
  try {
    return listedLines(asTable({ text }), reading, place, { purpose, key }, (problem) =>
      editorMessage(problem, { hasQuickFixes: false }),
    );
  } catch (error) {
    const { message, choices } = error as Error & Pick<Problem, 'choices'>;
    return { refusal: message, ...(choices && { choices }) };
  }
}

/** The lists once these sites have this constraint. What the file's own text says cannot be undone by a list. */
export function relisted(
  document: GraphDocument,
  names: readonly Named[],
  constraint: Constraint,
  keepsBans = false,
): { listed: ListedConstraints } | Refusal {
  const { reading, readOptions } = document;
  const edges = names.flatMap((named) => named.sites);
  const nameOf = (e: number): string => nameOfSite(reading, e) || siteLineOf(reading, e);
  const { costless } = withSites(reading, distinctLines(reading, names));
  const unpriced = edges.find((e) => costless.has(e));
  if (unpriced !== undefined && constraint === Constraint.Required)
    return {
      refusal: `${nameOf(unpriced)} has no cost, so it is never chosen. Take the costs from another column.`,
    };
  const outside =
    constraint === Constraint.Required && names.map((named) => outsideSites(reading, named)).find(Boolean);
  if (outside) return { refusal: outside };
  const banned = keepsBans
    ? edges.find((e) => sitesOf(reading.graph).constraint[e] === Constraint.Forbidden)
    : undefined;
  if (banned !== undefined)
    return { refusal: `${nameOf(banned)} is forbidden. Release it first, or leave it out.` };
  const [listed, changed] = [listedSites(document), new Set(edges)];
  const isStated = (e: number): boolean =>
    sitesOf(reading.graph).constraint[e] !== Constraint.Free && !listed.has(e) && !isRuledOut(reading, e);
  const clash = edges.find((e) => isStated(e) && sitesOf(reading.graph).constraint[e] !== constraint);
  if (clash !== undefined)
    return {
      refusal: `The file itself ${WORDS[sitesOf(reading.graph).constraint[clash]]} the edge on line ${reading.edgeLine[clash]}. Change it there.`,
    };

  const listOf = (kind: Constraint, lines: readonly string[] = []): string[] => [
    ...lines.filter((line) => !sitesNamed(reading, [line]).some((e) => changed.has(e))),
    ...(kind === constraint
      ? distinctLines(
          reading,
          names
            .map((named) => ({ ...named, sites: named.sites.filter((e) => !isStated(e)) }))
            .filter((named) => named.sites.length > 0),
        )
      : []),
  ];
  return {
    listed: {
      require: listOf(Constraint.Required, readOptions.require),
      forbid: listOf(Constraint.Forbidden, readOptions.forbid),
    },
  };
}

export function constrainedEdges(document: GraphDocument): ConstrainedEdge[] {
  const { reading } = document;
  const { constraint } = sitesOf(reading.graph);
  const listed = listedSites(document);
  return [...constraint.keys()]
    .filter(
      (edge) => constraint[edge] !== Constraint.Free && (listed.has(edge) || !isRuledOut(reading, edge)),
    )
    .map((edge) => ({
      constraint: constraint[edge] as Constraint,
      listLine: reading.sites?.has(edge) ? listLineFor(reportEdge(reading, edge)) : siteLineOf(reading, edge),
      name: reading.sites?.has(edge) ? linkName(reportEdge(reading, edge)) : nameOfSite(reading, edge),
      isListed: listed.has(edge),
    }));
}

/** A word after each listed site, since its text does not say that it is required or forbidden. */
export function listHintsIn(document: GraphDocument, range: Range): InlayHint[] {
  const { reading, text } = document;
  const [from, to] = [text.offsetAt(range.start), text.offsetAt(range.end)];
  const sites = [...listedSites(document)];
  const homes = reading.graph.vertexSites && homesOf(document, sites);
  return sites.flatMap((edge) => {
    const end = homes ? (homes.get(edge)?.end ?? -1) : reading.entries.end[entriesOf(reading, edge)[0]];
    const label = CONSTRAINT_WORDS[sitesOf(reading.graph).constraint[edge]];
    return label && from <= end && end <= to
      ? { position: text.positionAt(end), label, paddingLeft: true }
      : [];
  });
}
