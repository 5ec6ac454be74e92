import type { Topology } from './graph';

/** Groups of whole numbers that can be merged (union–find). */
export class Partition {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size);
    for (let i = 0; i < size; i++) this.parent[i] = i;
  }

  /** The smallest member of the item's group. */
  find(item: number): number {
    const { parent } = this;
    while (parent[item] !== item) item = parent[item] = parent[parent[item]];
    return item;
  }

  merge(a: number, b: number): void {
    const first = this.find(a);
    const second = this.find(b);
    this.parent[Math.max(first, second)] = Math.min(first, second);
  }
}

export interface Components {
  readonly count: number;
  /** vertex → its component, numbered in the order of their first vertices */
  readonly of: Int32Array;
}

export function componentsOf({ vertexCount, edgeCount, source, target }: Topology): Components {
  const partition = new Partition(vertexCount);
  for (let e = 0; e < edgeCount; e++) partition.merge(source[e], target[e]);
  const of = new Int32Array(vertexCount);
  let count = 0;
  for (let v = 0; v < vertexCount; v++) {
    const first = partition.find(v);
    of[v] = first === v ? count++ : of[first];
  }
  return { count, of };
}

const ranked = new WeakMap<Topology, Components & { readonly sizes: Int32Array }>();

/** The same, but numbered from the one with the most vertices, and with each one's number of them. */
export function rankedComponents(graph: Topology): Components & { readonly sizes: Int32Array } {
  const known = ranked.get(graph);
  if (known) return known;
  const { count, of } = componentsOf(graph);
  const sizes = new Int32Array(count);
  for (const component of of) sizes[component]++;
  const order = Int32Array.from(sizes.keys()).sort((a, b) => sizes[b] - sizes[a] || a - b);
  const rank = new Int32Array(count);
  order.forEach((component, at) => (rank[component] = at));
  const found = {
    count,
    of: of.map((component) => rank[component]),
    sizes: order.map((component) => sizes[component]),
  };
  ranked.set(graph, found);
  return found;
}
