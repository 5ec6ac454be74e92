import { UNSEEN_TABLE } from '../figure/surroundings';
import { type NamedGraph, namedGraphOf } from '../figure/view';
import { pick, type Points } from '../layout/points';
import type { Item } from '../protocol/preview-messages';
import type { SceneGraph } from '../protocol/scene';

export function graphOfScene({
  source,
  target,
  weight,
  constraint,
  cost,
  length,
  ways,
  vertexWeight,
  vertexConstraint,
  vertexCost,
  hasTable,
  ...drawing
}: SceneGraph): NamedGraph {
  const graph = {
    vertexCount: drawing.names.length,
    edgeCount: source.length,
    source: Int32Array.from(source),
    target: Int32Array.from(target),
    weight: Float64Array.from(weight),
    constraint: Uint8Array.from(constraint),
    cost: cost && Float64Array.from(cost),
    length: length && Float64Array.from(length),
    ways: ways && Uint8Array.from(ways),
    vertexWeight: vertexWeight && Float64Array.from(vertexWeight),
    vertexSites: vertexConstraint && {
      constraint: Uint8Array.from(vertexConstraint),
      cost: vertexCost && Float64Array.from(vertexCost),
    },
    table: hasTable && UNSEEN_TABLE,
  };
  return namedGraphOf(graph, drawing);
}

function same(one: Int32Array | Float64Array, other: ArrayLike<number>): boolean {
  return one.length === other.length && one.every((value, i) => Object.is(value, other[i]));
}

/** Whether a number means the same vertex or edge in both. */
export function sameEdges(a: NamedGraph, b: NamedGraph): boolean {
  return a.vertexCount === b.vertexCount && same(a.source, b.source) && same(a.target, b.target);
}

/** Whether one layout serves both: they differ in names, weights and constraints at most. */
export function sameShape(a: NamedGraph, b: NamedGraph): boolean {
  return (
    sameEdges(a, b) &&
    same(a.pins.x, b.pins.x) &&
    same(a.pins.y, b.pins.y) &&
    (['x', 'y', 'start'] as const).every((part) =>
      same(a.bends?.[part] ?? new Int32Array(0), b.bends?.[part] ?? []),
    )
  );
}

/** Where the vertices of `graph` were in the drawing of `before`, matched by id. */
export function carriedOver(before: NamedGraph, points: Points, graph: NamedGraph): Points {
  const vertexByName = new Map((before.ids ?? before.names).map((name, vertex) => [name, vertex]));
  return pick(
    points,
    (graph.ids ?? graph.names).map((name) => vertexByName.get(name) ?? -1),
  );
}

/** The vertices of `graph` that `before` lacks. */
export function newVertices(before: NamedGraph, graph: NamedGraph): number[] {
  const known = new Set(before.ids ?? before.names);
  return (graph.ids ?? graph.names).flatMap((name, vertex) => (known.has(name) ? [] : vertex));
}

/** The vertices and edges whose names or ids hold the query, in any case: the very name first, then those that start with it. */
export function matchingItems(
  { names, ids, linkNames }: Pick<NamedGraph, 'names' | 'ids' | 'linkNames'>,
  query: string,
): Item[] {
  if (query === '') return [];
  const folded = query.toLowerCase();
  const ranks: Item[][] = [[], [], [], []];
  const rankOf = (name: string): number => {
    const at = name.toLowerCase().indexOf(folded);
    return at < 0 ? Infinity : name === query ? 0 : at > 0 ? 3 : name.length === query.length ? 1 : 2;
  };
  names.forEach((name, vertex) =>
    ranks[Math.min(rankOf(name), ids ? rankOf(ids[vertex]) : Infinity)]?.push({ vertex }),
  );
  linkNames?.forEach((name, edge) => ranks[rankOf(name)]?.push({ edge }));
  return ranks.flat();
}
