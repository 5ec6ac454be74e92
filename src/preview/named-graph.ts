import type { LabelledGraph } from '../figure/view';
import { pick, pinsOf, type Points } from '../layout/points';
import type { SceneGraph } from '../protocol/scene';

/** A scene's graph in typed arrays. */
export interface NamedGraph extends LabelledGraph {
  /** The file's `@` positions. */
  readonly pins: Points;
}

export function namedGraphOf({
  names,
  source,
  target,
  weight,
  constraint,
  positions,
}: SceneGraph): NamedGraph {
  return {
    names,
    pins: pinsOf(names.length, inThrees(positions)),
    vertexCount: names.length,
    edgeCount: source.length,
    source: Int32Array.from(source),
    target: Int32Array.from(target),
    weight: Float64Array.from(weight),
    constraint: Uint8Array.from(constraint),
  };
}

function* inThrees(numbers: ArrayLike<number>): Generator<[number, number, number]> {
  for (let i = 0; i < numbers.length; i += 3) yield [numbers[i], numbers[i + 1], numbers[i + 2]];
}

/** Whether one layout serves both: they differ in names, weights and constraints at most. */
export function sameShape(a: NamedGraph, b: NamedGraph): boolean {
  const same = (one: Int32Array | Float64Array, other: ArrayLike<number>): boolean =>
    one.length === other.length && one.every((value, i) => Object.is(value, other[i]));
  return (
    same(a.source, b.source) &&
    same(a.target, b.target) &&
    same(a.pins.x, b.pins.x) &&
    same(a.pins.y, b.pins.y)
  );
}

/** Where the vertices of `graph` were in the drawing of `before`, matched by name. */
export function carriedOver(before: NamedGraph, points: Points, graph: NamedGraph): Points {
  const vertexByName = new Map(before.names.map((name, vertex) => [name, vertex]));
  return pick(
    points,
    graph.names.map((name) => vertexByName.get(name) ?? -1),
  );
}

/** The vertices whose names hold the query, in any case: the very name first, then those that start with it. */
export function matchingVertices(names: readonly string[], query: string): number[] {
  if (query === '') return [];
  const folded = query.toLowerCase();
  const ranks: number[][] = [[], [], [], []];
  names.forEach((name, vertex) => {
    const at = name.toLowerCase().indexOf(folded);
    if (at < 0) return;
    ranks[name === query ? 0 : at > 0 ? 3 : name.length === query.length ? 1 : 2].push(vertex);
  });
  return ranks.flat();
}
