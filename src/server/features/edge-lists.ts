// The edges that are required or forbidden by a document's lists, without a change to its text.
import type { InlayHint, Range } from 'vscode-languageserver';
import { entriesOf } from '../../formats/edge-entries';
import {
  distinctLines,
  edgeFinderOf,
  listLineOf,
  type Named,
  isRuledOut,
  outsideSites,
  withSites,
} from '../../formats/edge-names';
import { asTable } from '../../formats/joins/user-table';
import type { ListedConstraints, Problem, Reading } from '../../formats/reading';
import { listedLines, type ListOptions } from '../../formats/sites/edge-list-file';
import { CONSTRAINT_WORDS } from '../../formats/writers/writer';
import { Constraint } from '../../graph/graph';
import type { ConstrainedEdge, LIST_REQUEST, Refusal, ServerRequests } from '../../protocol/server-messages';
import { editorMessage } from '../../report/reading-options';
import { linkName, listLineFor, namesOf, reportEdge } from '../../report/solve-report';
import type { GraphDocument } from '../graph-document';

const WORDS = { [Constraint.Required]: 'requires', [Constraint.Forbidden]: 'forbids' } as Record<
  number,
  string
>;

/** What these lines name, without those that name nothing. */
export function namesIn(reading: Reading, lines: readonly string[] = []): Named[] {
  return lines.map((line) => edgeFinderOf(reading).named(line)).filter((found) => 'edges' in found);
}

function edgesNamed(reading: Reading, lines?: readonly string[]): number[] {
  return namesIn(reading, lines).flatMap(({ edges }) => edges);
}

export function listedEdges({ reading, readOptions }: GraphDocument): Set<number> {
  return new Set([readOptions.require, readOptions.forbid].flatMap((lines) => edgesNamed(reading, lines)));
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

/** The lists once these edges have this constraint. What the file's own text says cannot be undone by a list. */
export function relisted(
  document: GraphDocument,
  names: readonly Named[],
  constraint: Constraint,
  keepsBans = false,
): { listed: ListedConstraints } | Refusal {
  const { reading, readOptions } = document;
  const edges = names.flatMap((named) => named.edges);
  const nameOf = (e: number): string => linkName(namesOf(reading, e)) || listLineOf(reading, e);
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
    ? edges.find((e) => reading.graph.constraint[e] === Constraint.Forbidden)
    : undefined;
  if (banned !== undefined)
    return { refusal: `${nameOf(banned)} is forbidden. Release it first, or leave it out.` };
  const [listed, changed] = [listedEdges(document), new Set(edges)];
  const isStated = (e: number): boolean =>
    reading.graph.constraint[e] !== Constraint.Free && !listed.has(e) && !isRuledOut(reading, e);
  const clash = edges.find((e) => isStated(e) && reading.graph.constraint[e] !== constraint);
  if (clash !== undefined)
    return {
      refusal: `The file itself ${WORDS[reading.graph.constraint[clash]]} the edge on line ${reading.edgeLine[clash]}. Change it there.`,
    };

  const listOf = (kind: Constraint, lines: readonly string[] = []): string[] => [
    ...lines.filter((line) => !edgesNamed(reading, [line]).some((e) => changed.has(e))),
    ...(kind === constraint
      ? distinctLines(
          reading,
          names
            .map((named) => ({ ...named, edges: named.edges.filter((e) => !isStated(e)) }))
            .filter((named) => named.edges.length > 0),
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
  const { constraint } = reading.graph;
  const listed = listedEdges(document);
  return [...constraint.keys()]
    .filter(
      (edge) => constraint[edge] !== Constraint.Free && (listed.has(edge) || !isRuledOut(reading, edge)),
    )
    .map((edge) => ({
      constraint: constraint[edge] as Constraint,
      listLine: reading.sites?.has(edge) ? listLineFor(reportEdge(reading, edge)) : listLineOf(reading, edge),
      name: linkName(reading.sites?.has(edge) ? reportEdge(reading, edge) : namesOf(reading, edge)),
      isListed: listed.has(edge),
    }));
}

/** A word after each listed edge, since its text does not say that it is required or forbidden. */
export function listHintsIn(document: GraphDocument, range: Range): InlayHint[] {
  const { reading, text } = document;
  const [from, to] = [text.offsetAt(range.start), text.offsetAt(range.end)];
  return [...listedEdges(document)].flatMap((edge) => {
    const end = reading.entries.end[entriesOf(reading, edge)[0]];
    const label = CONSTRAINT_WORDS[reading.graph.constraint[edge]];
    return label && from <= end && end <= to
      ? { position: text.positionAt(end), label, paddingLeft: true }
      : [];
  });
}
