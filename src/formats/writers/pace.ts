import type { Graph } from '../../graph/graph';
import { numbering, type Numbering } from '../vertex-numbering';
import { omissions } from './losses';
import type { Writable, Written } from './writer';

export function writePace(reading: Writable): Written {
  const numbered = numbering(reading, 'PACE', 'c');
  return {
    lines: paceLines(reading.graph, numbered),
    losses: [
      ...numbered.losses,
      ...omissions(reading, 'PACE', ['weights', 'constraints', 'measures', 'positions']),
    ],
  };
}

function* paceLines(graph: Graph, { numbers, comments }: Numbering): Generator<string> {
  yield `p tw ${graph.vertexCount} ${graph.edgeCount}`;
  yield* comments;
  for (let e = 0; e < graph.edgeCount; e++) yield `${numbers[graph.source[e]]} ${numbers[graph.target[e]]}`;
}
