// `time-reading READER FILE` prints the seconds from opening the file to having its graph.
import { readFileSync } from 'node:fs';
import { UndirectedGraph } from 'graphology';
import { decodeFile } from '../../../src/formats/decode';
import { readGraph } from '../../../src/formats/read-graph';

const [reader, file] = process.argv.slice(2);

/** Each reader returns a way to list its weights, which is not timed. */
function readWithMaxed() {
  const { graph } = readGraph(decodeFile(readFileSync(file)));
  return () => graph.weight;
}

function readWithGraphology() {
  const graph = new UndirectedGraph();
  const lines = readFileSync(file, 'utf8').split('\n');
  if (reader === 'metis') {
    const vertexCount = parseInt(lines[0]);
    for (let u = 1; u <= vertexCount; u++) graph.addNode(u);
    for (let u = 1; u <= vertexCount; u++) {
      const fields = lines[u].split(' ');
      for (let at = 0; at < fields.length; at += 2)
        if (u < Number(fields[at])) graph.addEdge(u, fields[at], { weight: Number(fields[at + 1]) });
    }
  } else {
    for (const line of lines) {
      const [u, v, weight] = line.split(' ');
      if (line) graph.mergeEdge(u, v, { weight: Number(weight) });
    }
  }
  return () => graph.mapEdges((_, { weight }) => weight as number);
}

const began = performance.now();
const listWeights = reader === 'maxed' ? readWithMaxed() : readWithGraphology();
const seconds = (performance.now() - began) / 1000;
const weights = listWeights();
let totalWeight = 0;
for (const weight of weights) totalWeight += weight;
console.log(JSON.stringify({ seconds, edgeCount: weights.length, totalWeight }));
