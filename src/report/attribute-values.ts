// The attributes that a graph can be described and coloured by, and whether their values are numbers.
import { quoted } from '../formats/core/characters';
import { isGeometryTitle, keyOf } from '../formats/core/titles';
import { listed, nameAmong } from '../formats/joins/filter';
import type { Column, Columns, Reading } from '../formats/reading';
import { numberIn } from '../formats/structured/attributes';
import { adjacencyOf } from '../graph/adjacency';
import { rankedComponents } from '../graph/components';
import { demand } from '../options/values';
import { type Owner, PREFIXES } from './style';

/** One attribute's values: by a link's entry, by a loop's place, and by vertex. */
export interface Values extends Partial<Record<'link' | 'loop' | 'vertex', Column['at']>> {
  readonly name?: string;
}

/** Those of the file and its joined tables, without the links' courses and what only stands for a nested value. */
export function fileColumns(reading: Reading): Record<Owner, Columns> {
  const { links, vertices } = reading.attributes();
  const told = (columns: Columns): Columns =>
    new Map([...columns].filter(([name, { at }]) => !isGeometryTitle(keyOf(name)) && at(0) !== '{…}'));
  return { edges: told(links), vertices: told(vertices) };
}

/** What is known of any graph, whatever its file calls it. */
export function derivedColumns({ graph, entries, hasLengths }: Reading): Record<Owner, Columns> {
  const ofEdges = (values: Float64Array | undefined): Column['at'] | undefined =>
    values && ((entry) => String(values[entries.edge[entry]]));
  const ofVertices = (values: Float64Array | undefined): Column['at'] | undefined =>
    values && ((vertex) => String(values[vertex]));
  const degree = (vertex: number): string => {
    const { start } = adjacencyOf(graph);
    return String(start[vertex + 1] - start[vertex]);
  };
  const component = (vertex: number): string => String(rankedComponents(graph).of[vertex] + 1);
  const columns = (all: Record<string, Column['at'] | undefined>): Columns =>
    new Map(Object.entries(all).flatMap(([name, at]) => (at ? [[name, { at }]] : [])));
  return {
    edges: columns({
      weight: ofEdges(graph.vertexWeight ? undefined : graph.weight),
      cost: ofEdges(graph.cost),
      length: ofEdges(hasLengths ? graph.length : undefined),
      component: (entry) => component(graph.source[entries.edge[entry]]),
    }),
    vertices: columns({
      weight: ofVertices(graph.vertexWeight),
      cost: ofVertices(graph.vertexSites?.cost),
      degree,
      component,
    }),
  };
}

/** The file's attribute of this name, or else a derived one. It throws an InvalidRequestError that lists the known ones. */
export function valuesNamed(reading: Reading, wanted: string): Values {
  const owners = ['edges', 'vertices'] as const;
  const all = [fileColumns(reading), derivedColumns(reading)];
  const prefixed = owners.find((owner) => wanted.startsWith(PREFIXES[owner]));
  for (const columns of all) {
    const [ofEdges, ofVertices] = owners.map((owner) =>
      nameAmong(columns[owner].keys(), owner === prefixed ? wanted.slice(PREFIXES[owner].length) : wanted),
    );
    if ((ofEdges ?? ofVertices) === undefined) continue;
    const at = (some: Columns | undefined, name?: string): Column['at'] | undefined =>
      name === undefined ? undefined : some?.get(name)?.at;
    return {
      name: ofEdges ?? ofVertices,
      link: at(columns.edges, ofEdges),
      loop: at(reading.attributes().loops, ofEdges),
      vertex: at(columns.vertices, ofVertices),
    };
  }
  const known = new Set(all.flatMap((columns) => owners.flatMap((owner) => [...columns[owner].keys()])));
  demand(false, `There is no attribute ${quoted(wanted)} to colour by. The graph has ${listed([...known])}.`);
}

const MISSING = /^(?:n\/?a|nan|null|none|-)$/i;

/** Each text's number, or NaN for a blank or a word such as NA. Undefined if any is some other text, or none is a number. */
export function numbersOf(
  texts: readonly (string | undefined)[],
  decimal: Reading['decimal'],
): Float64Array | undefined {
  const numbers = new Float64Array(texts.length).fill(NaN);
  for (const [at, text] of texts.entries()) {
    if (text === undefined) continue;
    // Leading zeros make a code, such as 007.
    const number = /^0\d/.test(text) ? NaN : numberIn(decimal === 'comma' ? text.replace(',', '.') : text);
    if (Number.isFinite(number)) numbers[at] = number;
    else if (!MISSING.test(text)) return undefined;
  }
  return numbers.some((number) => !Number.isNaN(number)) ? numbers : undefined;
}

/** Each value with how often it occurs, the commonest first. */
export function tallyOf(texts: readonly (string | undefined)[]): [value: string, count: number][] {
  const counts = new Map<string, number>();
  for (const text of texts) if (text !== undefined) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}
