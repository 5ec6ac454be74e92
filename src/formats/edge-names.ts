// Naming a graph's edges from outside its file: by a link's id, or by two ends.
import { adjacencyOf } from '../graph/adjacency';
import { Constraint } from '../graph/graph';
import { normalised, quoted } from './core/characters';
import { MAX_LISTED_PROBLEMS } from './core/limits';
import { tally } from './core/links';
import { firstError, type ListedConstraints, type Problem, type Reading, type Severity } from './reading';
import { listLine } from './writers/edge-list';

const NAME = String.raw`("(?:[^"\\]|\\.)*"|\([^()]*\)|[^\s,;"]+?)`;
const TWO_ENDS = new RegExp(String.raw`^${NAME}(?:\s*--\s*|\s*[,;]\s*|\s+)${NAME}$`);

export function listLineOf({ graph, vertexName }: Reading, edge: number): string {
  return listLine(vertexName(graph.source[edge]), vertexName(graph.target[edge]));
}

function unquoted(name: string): string {
  try {
    return name[0] === '"' ? (JSON.parse(name) as string) : name;
  } catch {
    return name;
  }
}

/** The edges that a name stands for, or else why there are none. */
export type Found = { readonly edges: readonly number[] } | { readonly fault: string };

const finders = new WeakMap<Reading['entries'], EdgeFinder>();

export function edgeFinderOf(reading: Reading): EdgeFinder {
  if (!finders.has(reading.entries)) finders.set(reading.entries, new EdgeFinder(reading));
  return finders.get(reading.entries) as EdgeFinder;
}

class EdgeFinder {
  private readonly vertices = new Map<string, number>();
  private readonly byId = new Map<string, Set<number>>();

  constructor(private readonly reading: Reading) {
    const { graph, entries, linkId, linkLabel } = reading;
    for (let v = 0; v < graph.vertexCount; v++) this.vertices.set(reading.vertexName(v), v);
    // Where links have no ids, as in WNTR's GeoJSON, their names serve.
    const idOf = linkId ?? linkLabel;
    for (let entry = 0; idOf && entry < entries.count; entry++) {
      const id = idOf(entry);
      if (id !== undefined)
        this.byId.set(id, (this.byId.get(id) ?? new Set<number>()).add(entries.edge[entry]));
    }
  }

  /** A line of a list: a link's id, or else two ends. */
  named(line: string): Found {
    const byId = this.withId(unquoted(line.trim()));
    const ends = 'fault' in byId && TWO_ENDS.exec(line.trim());
    return ends ? this.between(unquoted(ends[1]), unquoted(ends[2])) : byId;
  }

  withId(id: string): Found {
    const edges = this.byId.get(normalised(id));
    if (edges) return { edges: [...edges] };
    return {
      fault: `No link has the id ${quoted(id)}.${this.byId.size === 0 ? " The file's links have no ids, so name an edge by its two ends." : ''}`,
    };
  }

  between(source: string, target: string): Found {
    const [u, v] = [source, target].map((name) => this.vertices.get(normalised(name)));
    if (u === undefined || v === undefined)
      return { fault: `No vertex is named ${quoted(u === undefined ? source : target)}.` };
    const { start, neighbour, edge } = adjacencyOf(this.reading.graph);
    const at = neighbour.subarray(start[u], start[u + 1]).indexOf(v);
    return at < 0
      ? { fault: `No edge joins ${quoted(source)} and ${quoted(target)}.` }
      : { edges: [edge[start[u] + at]] };
  }
}

/** The reading with further edges required and forbidden. The file's own constraints stay, and a clash is an error. */
export function withListedConstraints(
  reading: Reading,
  { require = [], forbid = [] }: ListedConstraints,
): Reading {
  if (require.length + forbid.length === 0 || firstError(reading)) return reading;
  const constraint = reading.graph.constraint.slice();
  const problems: Problem[] = [];
  const report = (severity: Severity, code: string, message: string): void => {
    if (problems.length < MAX_LISTED_PROBLEMS)
      problems.push({ severity, code, message, start: 0, end: 0, line: 1, column: 1 });
  };
  const phrases = (
    [
      [require, Constraint.Required, 'required'],
      [forbid, Constraint.Forbidden, 'forbidden'],
    ] as const
  ).flatMap(([lines, kind, word]) => {
    const edges = new Set<number>();
    for (const found of lines.map((line) => edgeFinderOf(reading).named(line))) {
      // The file may have been edited since the list was made.
      if ('fault' in found)
        report('warning', 'unknown-link', `An edge that is listed as ${word} is passed over. ${found.fault}`);
      else for (const edge of found.edges) edges.add(edge);
    }
    for (const edge of edges) {
      if (constraint[edge] === Constraint.Free) constraint[edge] = kind;
      else if (constraint[edge] !== kind)
        report(
          'error',
          'conflicting-constraints',
          `The edge ${listLineOf(reading, edge)} on line ${reading.edgeLine[edge]} is both required and forbidden.`,
        );
    }
    return tally(edges.size, 'listed edge', word);
  });
  return {
    ...reading,
    graph: { ...reading.graph, constraint },
    problems: [...problems, ...reading.problems],
    sentence: [reading.sentence, ...phrases].join('; '),
  };
}
