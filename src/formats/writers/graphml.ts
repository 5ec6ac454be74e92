import { isWeighted } from '../../graph/graph';
import { omissions } from './losses';
import { writableNames } from './names';
import { CONSTRAINT_WORDS, measuresOf, type Writable, type Written } from './writer';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function writeGraphml(reading: Writable): Written {
  const { names, losses } = writableNames(reading, 'GraphML');
  return {
    lines: elements(reading, names.map(attributeValue)),
    losses: [...losses, ...omissions(reading, 'GraphML', [])],
  };
}

/** XML turns a bare tab or line break in an attribute into a space. */
function attributeValue(text: string): string {
  return `"${text.replace(/[&<>"\t\n\r]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`)}"`;
}

function* elements(reading: Writable, ids: readonly string[]): Generator<string> {
  const { graph, positions } = reading;
  const measures = measuresOf(reading);
  const hasWeights = isWeighted(graph) || measures.length > 0;
  yield '<?xml version="1.0" encoding="UTF-8"?>';
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">';
  if (positions.size > 0) yield* [key('x', 'node', 'double'), key('y', 'node', 'double')];
  if (hasWeights) yield key('weight', 'edge', 'double');
  for (const [name] of measures) yield key(name, 'edge', 'double');
  if (graph.constraint.some(Boolean)) yield key('constraint', 'edge', 'string');
  yield '  <graph edgedefault="undirected">';
  for (let v = 0; v < graph.vertexCount; v++) {
    const position = positions.get(v);
    yield element('node', `id=${ids[v]}`, position ? data('x', position[0]) + data('y', position[1]) : '');
  }
  for (let e = 0; e < graph.edgeCount; e++) {
    const weight = hasWeights ? data('weight', graph.weight[e]) : '';
    const constraint = graph.constraint[e] ? data('constraint', CONSTRAINT_WORDS[graph.constraint[e]]) : '';
    yield element(
      'edge',
      `source=${ids[graph.source[e]]} target=${ids[graph.target[e]]}`,
      weight + measures.map(([name, values]) => data(name, values[e])).join('') + constraint,
    );
  }
  yield '  </graph>';
  yield '</graphml>';
}

function key(name: string, owner: string, type: string): string {
  return `  <key id="${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>`;
}

function data(name: string, value: string | number): string {
  return `<data key="${name}">${value}</data>`;
}

function element(tag: string, attributes: string, content: string): string {
  return `    <${tag} ${attributes}${content ? `>${content}</${tag}>` : '/>'}`;
}
