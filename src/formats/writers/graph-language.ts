import { isWeighted } from '../../graph/graph';
import { writableNames } from './names';
import {
  CONSTRAINT_WORDS,
  isolatedVertices,
  measuresOf,
  statedIn,
  type Writable,
  type Written,
} from './writer';

const PLAIN_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*$/u;

export function writeLanguage(reading: Writable): Written {
  const { names, losses } = writableNames(reading, 'A .graph file', (name) => name.replace(/[\r\n]+/g, ' '));
  return { lines: statements(reading, names.map(spelled)), losses };
}

export function spelled(name: string): string {
  return PLAIN_NAME.test(name) ? name : inQuotes(name);
}

export function inQuotes(name: string): string {
  return `"${name.replace(/["\\]/g, '\\$&')}"`;
}

function* statements(reading: Writable, names: readonly string[]): Generator<string> {
  const { graph, positions } = reading;
  const measures = measuresOf(reading);
  // Without it, some names would make the first lines look like another format.
  yield '# format: graph';
  for (const [name, value] of Object.entries(statedIn(reading))) yield `${name} = ${value}`;
  const hasWeights = isWeighted(graph);
  for (let e = 0; e < graph.edgeCount; e++) {
    const weight = hasWeights ? ` ${graph.weight[e]}` : '';
    const constraint = graph.constraint[e] ? ` ${CONSTRAINT_WORDS[graph.constraint[e]]}` : '';
    yield `${names[graph.source[e]]} -- ${names[graph.target[e]]}${weight}${measures.map(([name, values]) => ` ${name} ${values[e]}`).join('')}${constraint}`;
  }
  const isIsolated = isolatedVertices(graph);
  for (let v = 0; v < graph.vertexCount; v++) {
    const position = positions.get(v);
    if (position) yield `${names[v]} @ ${position.join(' ')}`;
    else if (isIsolated[v]) yield names[v];
  }
}
