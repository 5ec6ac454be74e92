// The edges that are required or forbidden by a document's lists, without a change to its text.
import type { InlayHint, Range } from 'vscode-languageserver';
import { entriesOf } from '../../formats/edge-entries';
import { listedLines } from '../../formats/edge-list-file';
import { edgeFinderOf, listLineOf } from '../../formats/edge-names';
import type { ListedConstraints, Reading } from '../../formats/reading';
import { CONSTRAINT_WORDS } from '../../formats/writers/writer';
import { Constraint } from '../../graph/graph';
import type { ConstrainedEdge, Refusal } from '../../protocol/server-messages';
import { linkName, namesOf } from '../../report/solve-report';
import type { GraphDocument } from '../graph-document';

const WORDS = { [Constraint.Required]: 'requires', [Constraint.Forbidden]: 'forbids' } as Record<
  number,
  string
>;

export function edgesNamed(reading: Reading, lines: readonly string[] = []): number[] {
  return lines.flatMap((line) => {
    const found = edgeFinderOf(reading).named(line);
    return 'edges' in found ? found.edges : [];
  });
}

export function listedEdges({ reading, readOptions }: GraphDocument): Set<number> {
  return new Set([readOptions.require, readOptions.forbid].flatMap((lines) => edgesNamed(reading, lines)));
}

export function readList(
  { reading }: GraphDocument,
  text: string,
  place: string,
): { lines: string[] } | Refusal {
  try {
    return { lines: listedLines(text, reading, place) };
  } catch (error) {
    return { refusal: (error as Error).message };
  }
}

/** The lists once these edges have this constraint. What the file's own text says cannot be undone by a list. */
export function relisted(
  document: GraphDocument,
  edges: readonly number[],
  constraint: Constraint,
): { listed: ListedConstraints } | Refusal {
  const { reading, readOptions } = document;
  const [listed, changed] = [listedEdges(document), new Set(edges)];
  const isStated = (e: number): boolean => reading.graph.constraint[e] !== Constraint.Free && !listed.has(e);
  const clash = edges.find((e) => isStated(e) && reading.graph.constraint[e] !== constraint);
  if (clash !== undefined)
    return {
      refusal: `The file itself ${WORDS[reading.graph.constraint[clash]]} the edge on line ${reading.edgeLine[clash]}. Change it there.`,
    };

  const listOf = (kind: Constraint, lines: readonly string[] = []): string[] => [
    ...lines.filter((line) => !edgesNamed(reading, [line]).some((e) => changed.has(e))),
    ...(kind === constraint
      ? [...changed].filter((e) => !isStated(e)).map((e) => listLineOf(reading, e))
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
    .filter((edge) => constraint[edge] !== Constraint.Free)
    .map((edge) => ({
      constraint: constraint[edge] as Constraint,
      listLine: listLineOf(reading, edge),
      name: linkName(namesOf(reading, edge)),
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
