import type { Reading } from '../formats/reading';
import type { Bag } from '../solver/solution';

interface NamedBags {
  readonly names: readonly string[];
  /** Their vertices are places in `names`. */
  readonly bags: readonly Bag[];
}

/** One string, which the extension host passes on at little cost. It holds names, as an edit renumbers vertices. */
export function packBags(reading: Reading, bags: readonly Bag[]): string {
  const vertices = [...new Set(bags.flatMap((bag) => bag.vertices))];
  const places = new Map(vertices.map((vertex, place) => [vertex, place]));
  const named: NamedBags = {
    names: vertices.map((vertex) => reading.vertexName(vertex)),
    bags: renumbered(bags, (vertex) => places.get(vertex)),
  };
  return JSON.stringify(named);
}

/** The bags with each vertex numbered by its place in `names`; others are left out. */
export function unpackBags(packed: string, names: readonly string[]): Bag[] {
  const named = JSON.parse(packed) as NamedBags;
  const numbers = new Map(names.map((name, vertex) => [name, vertex]));
  return renumbered(named.bags, (place) => numbers.get(named.names[place]));
}

function renumbered(bags: readonly Bag[], numberOf: (vertex: number) => number | undefined): Bag[] {
  return bags.map(({ parent, vertices }) => ({
    parent,
    vertices: vertices.map(numberOf).filter((vertex) => vertex !== undefined),
  }));
}
