import { adjacencyOf } from '../../graph/adjacency';
import { type Graph, isWeighted } from '../../graph/graph';
import { numbering, type Numbering } from '../vertex-numbering';
import { omissions } from './losses';
import { metisWeights } from './metis-weights';
import type { Writable, Written } from './writer';

export function writeMetis(reading: Writable): Written {
  const { graph } = reading;
  const numbered = numbering(reading, 'METIS', '%');
  const { weights, losses } = metisWeights(graph.weight);
  return {
    lines: metisLines(graph, numbered, isWeighted(graph) ? weights : undefined),
    losses: [
      ...numbered.losses,
      ...losses,
      ...omissions(reading, 'METIS', ['constraints', 'measures', 'positions']),
    ],
  };
}

function* metisLines(
  graph: Graph,
  { numbers, comments }: Numbering,
  weights?: Float64Array,
): Generator<string> {
  // A small METIS file can also be read as an edge list.
  yield '% format: metis';
  yield* comments;
  yield `${graph.vertexCount} ${graph.edgeCount}${weights ? ' 001' : ''}`;
  const { start, neighbour, edge } = adjacencyOf(graph);
  const inOrder = new Int32Array(numbers.length);
  numbers.forEach((number, vertex) => (inOrder[number - 1] = vertex));
  for (const vertex of inOrder) {
    const fields: number[] = [];
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      fields.push(numbers[neighbour[arc]]);
      if (weights) fields.push(weights[edge[arc]]);
    }
    yield fields.join(' ');
  }
}
