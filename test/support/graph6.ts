// Small graphs in graph6, and their fewest dominating edges by the definition alone.

const pairsOf = (n: number) => [...Array(n).keys()].flatMap((v) => [...Array(v).keys()].map((u) => [u, v]));

export function graph6Of(n: number, hasEdge: () => boolean) {
  const bits = pairsOf(n).map(() => Number(hasEdge()));
  const groups = bits.join('').match(/.{1,6}/g) ?? [];
  return String.fromCharCode(63 + n, ...groups.map((group) => 63 + parseInt(group.padEnd(6, '0'), 2)));
}

export function edgesIn(code: string) {
  return pairsOf(code.charCodeAt(0) - 63).filter(
    (_, at) => ((code.charCodeAt(1 + Math.floor(at / 6)) - 63) >> (5 - (at % 6))) & 1,
  );
}

export function fewestDominating(code: string) {
  const ends = edgesIn(code).map(([u, v]) => (1 << u) | (1 << v));
  let covered = new Set([0]);
  for (let size = 0; ; size++) {
    if ([...covered].some((set) => ends.every((edge) => edge & set))) return size;
    covered = new Set([...covered].flatMap((set) => ends.map((edge) => set | edge)));
  }
}

/** Whether a line of `maxed cover --each` has a proven, smallest cover of its graph. */
export function isRightCover({ graph, size, optimal, edges }) {
  const own = edgesIn(graph);
  const covered = new Set(edges.flatMap(({ source, target }) => [+source, +target]));
  return (
    optimal &&
    size === edges.length &&
    size === fewestDominating(graph) &&
    edges.every(({ source, target }) => own.some(([u, v]) => u === +source && v === +target)) &&
    own.every(([u, v]) => covered.has(u) || covered.has(v))
  );
}
