import { KEYWORD } from '../structured/dot-lexer';
import { omissions } from './losses';
import { writableNames } from './names';
import { CONSTRAINT_WORDS, filledAt, measuresOf, needsWeights, type Writable, type Written } from './writer';

const PLAIN_ID = /^(?:[a-z_]\w*|\d+(?:\.\d+)?)$/i;

export function writeDot(reading: Writable): Written {
  const { names, losses } = writableNames(reading, 'DOT', withPairedBackslashes);
  return { lines: statements(reading, names.map(id)), losses: [...losses, ...omissions(reading, 'DOT', [])] };
}

/** DOT has no escape for a backslash, so an odd one would swallow the quote or line break after it. */
function withPairedBackslashes(name: string): string {
  return name.replace(/(\\+)([^]?)/g, (whole, run: string, next: string) =>
    run.length % 2 === 1 && /^["\r\n]?$/.test(next) ? `\\${whole}` : whole,
  );
}

function id(text: string): string {
  return PLAIN_ID.test(text) && !KEYWORD.test(text) ? text : `"${text.replaceAll('"', '\\"')}"`;
}

function listOf(own: readonly string[], fields: Writable['edgeFields'], item: number): string {
  const others = filledAt(fields, item).map(([{ name }, value]) =>
    [name, value].map((text) => id(withPairedBackslashes(text))).join('='),
  );
  return own.length + others.length > 0 ? ` [${[...own, ...others].join(', ')}]` : '';
}

function* statements(reading: Writable, ids: readonly string[]): Generator<string> {
  const { graph, positions } = reading;
  const measures = measuresOf(reading);
  yield 'graph {';
  for (let v = 0; v < graph.vertexCount; v++) {
    const position = positions.get(v);
    const attributes = position ? [`pos="${position.join(',')}"`] : [];
    yield `  ${ids[v]}${listOf(attributes, reading.vertexFields, v)};`;
  }
  const hasWeights = needsWeights(reading);
  for (let e = 0; e < graph.edgeCount; e++) {
    const attributes = hasWeights ? [`weight=${id(String(graph.weight[e]))}`] : [];
    for (const [name, values] of measures) attributes.push(`${name}=${id(String(values[e]))}`);
    if (graph.constraint[e]) attributes.push(`constraint=${CONSTRAINT_WORDS[graph.constraint[e]]}`);
    const list = listOf(attributes, reading.edgeFields, e);
    yield `  ${ids[graph.source[e]]} -- ${ids[graph.target[e]]}${list};`;
  }
  yield '}';
}
