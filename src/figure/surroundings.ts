import { adjacencyOf } from '../graph/adjacency';
import type { CoverageTable, Graph } from '../graph/graph';
import { subgraph } from '../graph/subgraph';

/** A larger graph is drawn only in part. */
export const MOST_DRAWN_EDGES = 250_000;
/** Without a solution, rings grow around this many of the heaviest edges. */
const HEAVIEST_COUNT = 10;

/**
 * At most `mostEdges` edges, in the graph's order: all if they fit, or else those at the chosen sites and as many whole
 * breadth-first rings around them as fit. Only the first ring is ever cut short, and keeps its heaviest edges.
 */
export function surroundings(graph: Graph, chosen: readonly number[], mostEdges: number): Int32Array {
  if (graph.edgeCount <= mostEdges) return Int32Array.from(graph.source.keys());
  const { start, edge } = adjacencyOf(graph);
  const edgesAt = (v: number): number[] => [...edge.subarray(start[v], start[v + 1])];
  const solution = [...new Set(graph.vertexSites ? chosen.flatMap(edgesAt) : chosen)];
  const centres = solution.length > 0 ? solution : heaviest(graph, [...graph.source.keys()], HEAVIEST_COUNT);
  let ring = heaviest(graph, centres, mostEdges);
  const kept = [...ring];
  const reached = new Uint8Array(graph.edgeCount);
  const expanded = new Uint8Array(graph.vertexCount);
  for (const e of ring) reached[e] = 1;

  for (let first = true; ring.length > 0; first = false) {
    const next: number[] = [];
    for (const v of ring.flatMap((e) => [graph.source[e], graph.target[e]])) {
      if (expanded[v]) continue;
      expanded[v] = 1;
      for (const e of edge.subarray(start[v], start[v + 1])) {
        if (!reached[e]) next.push(e);
        reached[e] = 1;
      }
    }
    const room = mostEdges - kept.length;
    if (next.length > room && !first) break;
    ring = heaviest(graph, next, room);
    for (const e of ring) kept.push(e);
  }
  return Int32Array.from(kept).sort();
}

function heaviest({ weight }: Graph, edges: number[], count: number): number[] {
  if (edges.length <= count) return edges;
  const least = Float64Array.from(edges, (e) => weight[e]).sort()[edges.length - count];
  return [...edges.filter((e) => weight[e] > least), ...edges.filter((e) => weight[e] === least)].slice(
    0,
    count,
  );
}

/** Stands in for a coverage table in a picture, where its items have no place. */
export const UNSEEN_TABLE: CoverageTable = {
  start: new Int32Array(0),
  entries: new Int32Array(0),
  weight: new Float64Array(0),
};

/** Some edges and their ends as a graph of their own. `vertices` maps its vertices to those of the whole. */
export function excerptOf(graph: Graph, edges: ArrayLike<number>): { graph: Graph; vertices: number[] } {
  const { origin, ...shape } = subgraph(graph, edges);
  const vertices = new Array<number>(shape.vertexCount).fill(0);
  origin.forEach((e, own) => {
    vertices[shape.source[own]] = graph.source[e];
    vertices[shape.target[own]] = graph.target[e];
  });
  const part = (values: Float64Array): Float64Array => Float64Array.from(origin, (e) => values[e]);
  const [weight, cost, length] = [
    part(graph.weight),
    graph.cost && part(graph.cost),
    graph.length && part(graph.length),
  ];
  const constraint = Uint8Array.from(origin, (e) => graph.constraint[e]);
  const { ways, vertexSites, vertexWeight, table } = graph;
  const atVertices = (values: Float64Array): Float64Array => Float64Array.from(vertices, (v) => values[v]);
  const more = {
    ...(ways && { ways: Uint8Array.from(origin, (e) => ways[e]) }),
    ...(vertexWeight && { vertexWeight: atVertices(vertexWeight) }),
    ...(vertexSites && {
      vertexSites: {
        constraint: Uint8Array.from(vertices, (v) => vertexSites.constraint[v]),
        cost: vertexSites.cost && atVertices(vertexSites.cost),
      },
    }),
    ...(table && { table: UNSEEN_TABLE }),
  };
  return { graph: { ...shape, weight, constraint, cost, length, ...more }, vertices };
}

/** A sentence that admits to drawing only the `surroundings` of a solution, or of the heaviest edges. */
export function excerptCaption(shownCount: number, edgeCount: number, hasChosenEdges: boolean): string {
  const centre = hasChosenEdges ? 'the solution' : 'the heaviest edges';
  return `Only the surroundings of ${centre} are drawn: ${shownCount} of ${edgeCount} edges.`;
}
