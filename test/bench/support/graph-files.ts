import { appendFileSync, writeFileSync } from 'node:fs';
import { openFile } from '../../../src/formats/decode';
import { readGraph } from '../../../src/formats/read-graph';
import { firstError, type ReadOptions } from '../../../src/formats/reading';
import type { Graph } from '../../../src/graph/graph';
import { outputPath } from './paths';

export function readGraphFile(file: string, options: ReadOptions = {}) {
  const reading = readGraph(openFile(file, {}), options);
  const error = firstError(reading);
  if (error) throw new Error(`${file}:${error.line}: ${error.message}`);
  return reading;
}

function* edgesOf({ source, target, weight }: Graph) {
  for (let e = 0; e < source.length; e++) yield [source[e] + 1, target[e] + 1, weight[e]];
}

/** A format whose text is an opening, a line for each vertex, a line between, a line for each edge, and an end. */
function listing(
  [opening, between, closing]: string[],
  node: ((id: number, isFirst: boolean) => string) | undefined,
  edge: (u: number, v: number, weight: number, index: number) => string,
) {
  return function* (graph: Graph) {
    if (opening) yield opening;
    for (let id = 1; node && id <= graph.vertexCount; id++) yield node(id, id === 1);
    if (between) yield between;
    let index = 0;
    for (const [u, v, weight] of edgesOf(graph)) yield edge(u, v, weight, index++);
    if (closing) yield closing;
  };
}

/** The structured formats are spelled as NetworkX writes them. */
export const SPELLINGS = {
  'edge-list': listing([], undefined, (u, v, w) => `${u} ${v} ${w}`),
  metis: ({ vertexCount, edgeCount, source, target, weight }: Graph) => {
    const lines: string[][] = Array.from({ length: vertexCount }, () => []);
    source.forEach((u, e) => {
      lines[u].push(`${target[e] + 1} ${weight[e]}`);
      lines[target[e]].push(`${u + 1} ${weight[e]}`);
    });
    return [`${vertexCount} ${edgeCount} 1`, ...lines.map((line) => line.join(' '))];
  },
  csv: listing(['source,target,weight'], undefined, (u, v, w) => `${u},${v},${w}`),
  graphml: listing(
    [
      '<?xml version="1.0" encoding="utf-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n' +
        '  <key id="d0" for="edge" attr.name="weight" attr.type="long" />\n  <graph edgedefault="undirected">',
      '',
      '  </graph>\n</graphml>',
    ],
    (id) => `    <node id="${id}" />`,
    (u, v, w) => `    <edge source="${u}" target="${v}">\n      <data key="d0">${w}</data>\n    </edge>`,
  ),
  gexf: listing(
    [
      '<?xml version="1.0" encoding="utf-8"?>\n<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n' +
        '  <graph defaultedgetype="undirected" mode="static">\n    <nodes>',
      '    </nodes>\n    <edges>',
      '    </edges>\n  </graph>\n</gexf>',
    ],
    (id) => `      <node id="${id}" label="${id}" />`,
    (u, v, w, index) => `      <edge source="${u}" target="${v}" id="${index}" weight="${w}" />`,
  ),
  gml: listing(
    ['graph [', '', ']'],
    (id) => `  node [\n    id ${id}\n    label "${id}"\n  ]`,
    (u, v, w) => `  edge [\n    source ${u}\n    target ${v}\n    weight ${w}\n  ]`,
  ),
  dot: listing(
    ['strict graph {', '', '}'],
    (id) => `${id};`,
    (u, v, w) => `${u} -- ${v} [weight=${w}];`,
  ),
  json: listing(
    ['{"directed": false, "multigraph": false, "graph": {}, "nodes": [', '], "edges": [', ']}'],
    (id, isFirst) => `${isFirst ? '' : ','}{"id": ${id}}`,
    (u, v, w, index) => `${index === 0 ? '' : ','}{"weight": ${w}, "source": ${u}, "target": ${v}}`,
  ),
};
export type Spelling = keyof typeof SPELLINGS;

/** Writes a generated graph, and returns its path. The file stays, for profiling. */
export function writeGraphFile(name: string, graph: Graph, spelling: Spelling = 'edge-list') {
  const file = outputPath(`${name}.${spelling}.graph`);
  writeFileSync(file, '');
  let lines: string[] = [];
  const flush = () => appendFileSync(file, lines.map((line) => `${line}\n`).join(''));
  for (const line of SPELLINGS[spelling](graph)) {
    if (lines.push(line) < 100_000) continue;
    flush();
    lines = [];
  }
  flush();
  return file;
}
