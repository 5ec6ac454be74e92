import { adjacencyOf } from '../../graph/adjacency';
import type { Topology } from '../../graph/graph';
import { type TreeDecomposition, treeFrom } from '../../graph/tree-decomposition';

/** About 200 MB as text. */
const MAX_ENTRIES = 30_000_000;

const NONE = -1;

/**
 * The decomposition that an elimination order stands for, without the bags that lie within another.
 * Once the bags hold `maxEntries` vertices in all, those that remain share one last bag.
 */
export function bagsOfOrder(graph: Topology, order: Int32Array, maxEntries = MAX_ENTRIES): TreeDecomposition {
  const { start, neighbour } = adjacencyOf(graph);
  const placeOf = new Int32Array(order.length);
  order.forEach((v, place) => (placeOf[v] = place));
  const links: number[] = [];
  /** Each bag's places in the order, ascending, one bag after another. */
  let places = new Int32Array(order.length);
  const bagStart = [0];
  /** bag → its first member whose vertex has not gone yet */
  const next: number[] = [];
  /** place → the latest bag that waits for it; bag → the one before */
  const waiting = new Int32Array(order.length).fill(NONE);
  const earlierWaiting = new Int32Array(order.length);
  const listedAt = new Int32Array(order.length).fill(NONE);
  let latestRoot = NONE;
  let place = 0;

  const remaining = (bag: number): number => (bag === NONE ? 0 : bagStart[bag + 1] - next[bag]);
  const addRoot = (bag: number): void => {
    if (latestRoot !== NONE) links.push(latestRoot, bag);
    latestRoot = bag;
  };
  /** A bag of some ascending places, and of what remains in `host`. */
  const addBag = (added: readonly number[], host: number): number => {
    let member = bagStart[next.length];
    const end = member + added.length + remaining(host);
    if (end > places.length) {
      const shorter = places;
      (places = new Int32Array(2 * end)).set(shorter);
    }
    for (let i = 0, left = remaining(host); member < end; member++) {
      const isInherited = i === added.length || (left > 0 && places[bagStart[host + 1] - left] < added[i]);
      places[member] = isInherited ? places[bagStart[host + 1] - left--] : added[i++];
    }
    bagStart.push(end);
    return next.push(bagStart[next.length]) - 1;
  };

  for (; place < order.length && bagStart[next.length] < maxEntries; place++) {
    const children: number[] = [];
    for (let bag = waiting[place]; bag !== NONE; bag = earlierWaiting[bag]) children.push(bag);
    const host = children.reduce((a, b) => (remaining(b) > remaining(a) ? b : a), NONE);

    // The largest child is only searched, so that a run of vertices within one large bag costs little.
    const added: number[] = [];
    const include = (other: number): void => {
      if (other < place || listedAt[other] === place) return;
      listedAt[other] = place;
      if (host === NONE || !holds(places, next[host], bagStart[host + 1], other)) added.push(other);
    };
    include(place);
    const v = order[place];
    for (let arc = start[v]; arc < start[v + 1]; arc++) include(placeOf[neighbour[arc]]);
    for (const child of children) {
      if (child !== host)
        for (let member = next[child]; member < bagStart[child + 1]; member++) include(places[member]);
    }

    added.sort((a, b) => a - b);
    const bag = added.length > 0 ? addBag(added, host) : host;
    for (const child of children) if (child !== bag) links.push(child, bag);
    if (++next[bag] === bagStart[bag + 1]) addRoot(bag);
    else {
      earlierWaiting[bag] = waiting[places[next[bag]]];
      waiting[places[next[bag]]] = bag;
    }
  }
  if (place < order.length) {
    const last = addBag([...order.keys()].slice(place), NONE);
    for (let bag = 0; bag < last; bag++)
      if (remaining(bag) > 0 && places[next[bag]] >= place) links.push(bag, last);
    addRoot(last);
  }
  const vertex = places.subarray(0, bagStart[next.length]).map((at) => order[at]);
  return { tree: treeFrom(next.length, links), bagStart: Int32Array.from(bagStart), vertex };
}

function holds(ascending: Int32Array, from: number, end: number, value: number): boolean {
  for (let high = end; from < high;) {
    const middle = (from + high) >> 1;
    if (ascending[middle] < value) from = middle + 1;
    else high = middle;
  }
  return from < end && ascending[from] === value;
}
