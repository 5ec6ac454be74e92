/** What meets at a vertex when it is forgotten. */
export interface Bucket {
  /** The steps that have it in scope. */
  readonly children: number[];
  /** Its arcs towards the vertices that remain. */
  readonly arcs: number[];
}

interface Part extends Bucket {
  readonly scope: number[];
}

/** Shares a bucket out so that no part touches more than `maxWidth` other vertices. Each item goes where it adds least. */
export function splitBucket(
  { children, arcs }: Bucket,
  maxWidth: number,
  scopeOf: (step: number) => number[],
  neighbour: Int32Array,
): Bucket[] {
  const parts: Part[] = [];
  const partFor = (vertices: number[]): Bucket => {
    let best: Part | undefined;
    let leastGrowth = Infinity;
    for (const part of parts) {
      const growth = vertices.reduce((count, v) => count + (part.scope.includes(v) ? 0 : 1), 0);
      if (growth < leastGrowth && part.scope.length + growth <= maxWidth)
        [best, leastGrowth] = [part, growth];
    }
    if (!best) parts.push((best = { children: [], arcs: [], scope: [] }));
    for (const v of vertices) if (!best.scope.includes(v)) best.scope.push(v);
    return best;
  };

  const widestFirst = children
    .map((step) => ({ step, scope: scopeOf(step) }))
    .sort((a, b) => b.scope.length - a.scope.length);
  for (const { step, scope } of widestFirst) partFor(scope).children.push(step);
  for (const arc of arcs) partFor([neighbour[arc]]).arcs.push(arc);
  return parts;
}
