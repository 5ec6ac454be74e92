import { Way } from '../../graph/graph';
import { edgeColumnsOf, fieldsOf } from '../attribute-fields';
import { titleList } from '../core/weight-choices';
import type { Reading } from '../reading';
import { writeCsv } from './csv';
import { writeDot } from './dot';
import { writeLanguage } from './graph-language';
import { writeGraphml } from './graphml';
import { writeMetis } from './metis';
import { writePace } from './pace';
import { measuresOf, type Writable, type Writer, type Written } from './writer';

export const WRITERS: readonly Writer[] = [
  { name: 'graph', title: 'MaxED graph', extension: '.graph', write: writeLanguage },
  { name: 'metis', title: 'METIS', extension: '.metis', write: writeMetis },
  { name: 'pace', title: 'PACE', extension: '.gr', write: writePace },
  { name: 'csv', title: 'CSV', extension: '.csv', write: writeCsv, describes: ['edges'] },
  {
    name: 'graphml',
    title: 'GraphML',
    extension: '.graphml',
    write: writeGraphml,
    describes: ['edges', 'vertices'],
  },
  { name: 'dot', title: 'DOT', extension: '.dot', write: writeDot, describes: ['edges', 'vertices'] },
];

/** With the ids and attributes that say more than the writers' own fields do. */
function withFields(reading: Reading): Writable {
  const { graph, vertexName, positions } = reading;
  const measures = measuresOf(reading).map(
    ([name, values]) => [name, (edge: number) => values[edge]] as const,
  );
  const edgeFields = fieldsOf(edgeColumnsOf(reading), graph.edgeCount, {
    source: (edge) => vertexName(graph.source[edge]),
    target: (edge) => vertexName(graph.target[edge]),
    weight: (edge) => graph.weight[edge],
    ...Object.fromEntries(measures),
  });
  const [x, y] = [0, 1].map((axis) => (vertex: number) => positions.get(vertex)?.[axis]);
  const pos = (vertex: number): unknown => positions.get(vertex)?.join();
  const vertexFields = fieldsOf(reading.attributes().vertices, graph.vertexCount, {
    id: vertexName,
    label: vertexName,
    x,
    y,
    pos,
  });
  return { ...reading, edgeFields, vertexFields };
}

/** The graph in the format of this name, line by line. */
export function graphLines(given: Writable | Reading, name: string): Written {
  const reading = 'attributes' in given ? withFields(given) : given;
  const writer = WRITERS.find((candidate) => candidate.name === name);
  if (!writer) throw new Error(`MaxED does not write the format '${name}'.`);
  const { lines, losses } = writer.write(reading);
  for (const [owner, fields = []] of [
    ['edges', reading.edgeFields],
    ['vertices', reading.vertexFields],
  ] as const)
    if (fields.length > 0 && !writer.describes?.includes(owner))
      losses.push(
        `${writer.title} cannot hold the attributes of ${owner}: ${titleList(fields.map(({ name }) => name))} ${fields.length > 1 ? 'are' : 'is'} left out.`,
      );
  const { vertexSites, vertexWeight, table, ways } = reading.graph;
  if (vertexSites?.cost ?? vertexSites?.constraint.some(Boolean) ?? false)
    losses.push('No format can say which vertices may be chosen, or at what cost. Give those options again.');
  if (table ?? vertexWeight?.some((weight) => weight !== 1))
    losses.push(
      'No format can say what the watched items weigh, unless they are edges. Give those options again.',
    );
  if (ways?.includes(Way.Backward))
    losses.push(
      'Some links lead against the order of their ends, which a question with a direction may then miss.',
    );
  if (ways?.includes(Way.Both) && (reading.terms.direction ?? ways.includes(Way.Forward)))
    losses.push(
      'Each two-way link is written once, so a question with a direction would take it as one-way.',
    );
  const costless = vertexSites ? 0 : (reading.costless?.size ?? 0);
  const loss = `No format can say that a link has no cost, so ${costless === 1 ? 'one is' : `${costless} are`} written as forbidden, at a cost of 0.`;
  return { lines, losses: costless > 0 ? [...losses, loss] : losses };
}

export function writeGraph(reading: Writable | Reading, name: string): { text: string; losses: string[] } {
  const { lines, losses } = graphLines(reading, name);
  return { text: `${[...lines].join('\n')}\n`, losses };
}
