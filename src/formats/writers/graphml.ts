import { omissions } from './losses';
import { writableNames } from './names';
import { CONSTRAINT_WORDS, filledAt, measuresOf, needsWeights, type Writable, type Written } from './writer';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function writeGraphml(reading: Writable): Written {
  const { names, losses } = writableNames(reading, 'GraphML');
  return {
    lines: elements(reading, names.map(attributeValue)),
    losses: [...losses, ...omissions(reading, 'GraphML', [])],
  };
}

/** XML turns a bare tab or line break in an attribute into a space. */
function escaped(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);
}

function attributeValue(text: string): string {
  return `"${escaped(text)}"`;
}

/** XML has no way to write most control characters. */
const withoutControls = (text: string): string =>
  // eslint-disable-next-line no-control-regex
  text.replace(/[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g, '\ufffd');

function* elements(reading: Writable, ids: readonly string[]): Generator<string> {
  const { graph, positions } = reading;
  const measures = measuresOf(reading);
  const hasWeights = needsWeights(reading);
  yield '<?xml version="1.0" encoding="UTF-8"?>';
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">';
  if (positions.size > 0) yield* [key('x', 'node', 'double'), key('y', 'node', 'double')];
  if (hasWeights) yield key('weight', 'edge', 'double');
  for (const [name] of measures) yield key(name, 'edge', 'double');
  if (graph.constraint.some(Boolean)) yield key('constraint', 'edge', 'string');
  const keyOf = new Map<object, string>();
  for (const [owner, fields = []] of [
    ['node', reading.vertexFields],
    ['edge', reading.edgeFields],
  ] as const)
    for (const field of fields) {
      keyOf.set(field, `d${keyOf.size}`);
      yield key(withoutControls(field.name), owner, field.isNumeric ? 'double' : 'string', keyOf.get(field));
    }
  const others = (fields: Writable['edgeFields'], item: number): string =>
    filledAt(fields, item)
      .map(([field, value]) => data(keyOf.get(field) ?? '', escaped(withoutControls(value))))
      .join('');
  yield '  <graph edgedefault="undirected">';
  for (let v = 0; v < graph.vertexCount; v++) {
    const position = positions.get(v);
    yield element(
      'node',
      `id=${ids[v]}`,
      (position ? data('x', position[0]) + data('y', position[1]) : '') + others(reading.vertexFields, v),
    );
  }
  for (let e = 0; e < graph.edgeCount; e++) {
    const weight = hasWeights ? data('weight', graph.weight[e]) : '';
    const constraint = graph.constraint[e] ? data('constraint', CONSTRAINT_WORDS[graph.constraint[e]]) : '';
    yield element(
      'edge',
      `source=${ids[graph.source[e]]} target=${ids[graph.target[e]]}`,
      weight +
        measures.map(([name, values]) => data(name, values[e])).join('') +
        constraint +
        others(reading.edgeFields, e),
    );
  }
  yield '  </graph>';
  yield '</graphml>';
}

function key(name: string, owner: string, type: string, id = name): string {
  return `  <key id="${id}" for="${owner}" attr.name=${attributeValue(name)} attr.type="${type}"/>`;
}

function data(name: string, value: string | number): string {
  return `<data key="${name}">${value}</data>`;
}

function element(tag: string, attributes: string, content: string): string {
  return `    <${tag} ${attributes}${content ? `>${content}</${tag}>` : '/>'}`;
}
