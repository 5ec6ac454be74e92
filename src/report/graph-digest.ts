import type { Reading } from '../formats/reading';
import { groupsBy } from '../formats/watching/groups';
import { Way } from '../graph/graph';
import { hashText, mix } from '../graph/hash';
import { sitesOf, withSiteColumns } from '../graph/sites';
import type { Terms } from '../options/terms';
import { measuresOf } from '../formats/writers/writer';

const SEEDS = [0x2545f491, 0x68e31da4];

/**
 * A 64-bit hash of the named vertices and the edges with their weights, costs, lengths and constraints. It adds up one hash
 * for each of them, so neither the order of lines nor the direction of an edge counts.
 */
export function graphDigest(reading: Reading): string {
  return SEEDS.map((seed) => hashGraph(reading, seed).toString(16)).join('-');
}

/** The same for what only these terms take from the file: the edges' directions and the sites' groups. */
export function termsDigest(reading: Reading, { direction, per }: Terms): string | undefined {
  if ((direction ?? per) === undefined) return undefined;
  const { source, target, ways } = reading.graph;
  const groups = per === undefined ? undefined : groupsBy(reading, per);
  const digestBy = (seed: number): string => {
    const nameHash = nameHashes(reading, seed);
    let sum = 0;
    for (let e = 0; e < source.length && direction !== undefined; e++) {
      const from = ways?.[e] === Way.Backward ? target[e] : source[e];
      const to = source[e] + target[e] - from;
      if (ways?.[e] !== Way.Both) sum = (sum + mix(mix(seed, nameHash[from]), nameHash[to])) | 0;
    }
    groups?.of.forEach(
      (group, site) =>
        (sum = (sum + hashText(groups.names[group] ?? '', siteHash(reading, nameHash, site))) | 0),
    );
    return (sum >>> 0).toString(16);
  };
  return SEEDS.map(digestBy).join('-');
}

function nameHashes({ graph, vertexName }: Reading, seed: number): Int32Array {
  const nameHash = new Int32Array(graph.vertexCount);
  for (let v = 0; v < graph.vertexCount; v++) nameHash[v] = hashText(vertexName(v), seed);
  return nameHash;
}

function siteHash({ graph }: Reading, nameHash: Int32Array, site: number): number {
  return graph.vertexSites
    ? nameHash[site]
    : mix(0, nameHash[graph.source[site]]) + mix(0, nameHash[graph.target[site]]);
}

/** It is 0 if the sites and the items are the edges. */
function hashSitesAndItems(reading: Reading, nameHash: Int32Array, seed: number): number {
  const { vertexSites, vertexWeight, table } = reading.graph;
  let sum = 0;
  [vertexSites?.constraint, vertexSites?.cost, vertexWeight].forEach((column, kind) =>
    column?.forEach((value, v) => (sum = (sum + hashText(`${kind} ${value}`, nameHash[v])) | 0)),
  );
  if (!table) return sum;
  const itemHash = Int32Array.from(table.weight, (weight, item) =>
    hashText(`${weight} ${reading.itemNames?.[item]}`, seed),
  );
  for (const hash of itemHash) sum = (sum + hash) | 0;
  for (let site = 0; site + 1 < table.start.length; site++)
    for (let at = table.start[site]; at < table.start[site + 1]; at++)
      sum = (sum + mix(siteHash(reading, nameHash, site), itemHash[table.entries[at]])) | 0;
  return sum;
}

function hashGraph(reading: Reading, seed: number): number {
  const { edgeCount, source, target, weight, constraint } = reading.graph;
  const nameHash = nameHashes(reading, seed);
  let sum = nameHash.reduce((all, hash) => (all + hash) | 0, hashSitesAndItems(reading, nameHash, seed));

  const wordsOf = ({ buffer, byteOffset }: Float64Array): Int32Array =>
    new Int32Array(buffer, byteOffset, 2 * edgeCount);
  const weightWords = wordsOf(weight);
  const measureWords = measuresOf(reading).map(([, values]) => wordsOf(values));
  for (let e = 0; e < edgeCount; e++) {
    let hash = mix(seed, Math.min(nameHash[source[e]], nameHash[target[e]]));
    hash = mix(hash, Math.max(nameHash[source[e]], nameHash[target[e]]));
    hash = mix(mix(hash, weightWords[2 * e]), weightWords[2 * e + 1]);
    for (const words of measureWords) hash = mix(mix(hash, words[2 * e]), words[2 * e + 1]);
    sum = (sum + mix(hash, constraint[e])) | 0;
  }
  return sum >>> 0;
}

/** The digest that the graph would have with no site required or forbidden. */
export function unconstrainedDigest(reading: Reading): string {
  return graphDigest({
    ...reading,
    graph: withSiteColumns(reading.unlisted ?? reading.graph, {
      constraint: sitesOf(reading.graph).constraint.map(() => 0),
    }),
  });
}
