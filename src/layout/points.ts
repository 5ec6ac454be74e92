/** A place in the plane for each vertex. NaN stands for a place that is not known. */
export interface Points {
  /** vertex → its x */
  readonly x: Float64Array;
  /** vertex → its y, which grows upwards */
  readonly y: Float64Array;
}

export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

export function makePoints(count: number, value = 0): Points {
  return { x: new Float64Array(count).fill(value), y: new Float64Array(count).fill(value) };
}

export function isKnown(points: Points, vertex: number): boolean {
  return !Number.isNaN(points.x[vertex]);
}

export function knownCount({ x }: Points): number {
  return x.reduce((count, value) => (Number.isNaN(value) ? count : count + 1), 0);
}

export function distanceBetween({ x, y }: Points, u: number, v: number): number {
  return Math.sqrt((x[u] - x[v]) ** 2 + (y[u] - y[v]) ** 2);
}

/** The places of some vertices, numbered in the order given. Unknown for a vertex of -1. */
export function pick({ x, y }: Points, vertices: ArrayLike<number>): Points {
  const picked = makePoints(vertices.length, NaN);
  for (let i = 0; i < vertices.length; i++) {
    if (vertices[i] < 0) continue;
    picked.x[i] = x[vertices[i]];
    picked.y[i] = y[vertices[i]];
  }
  return picked;
}

/** Copies the known places of `from`. */
export function overwrite(points: Points, from: Points): void {
  for (let v = 0; v < points.x.length; v++) {
    if (!isKnown(from, v)) continue;
    points.x[v] = from.x[v];
    points.y[v] = from.y[v];
  }
}

/** The box around the known places. */
export function boxOf({ x, y }: Points): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (let v = 0; v < x.length; v++) {
    if (x[v] < box.minX) box.minX = x[v];
    if (x[v] > box.maxX) box.maxX = x[v];
    if (y[v] < box.minY) box.minY = y[v];
    if (y[v] > box.maxY) box.maxY = y[v];
  }
  return box;
}

export function longerSide({ minX, minY, maxX, maxY }: Box): number {
  return Math.max(maxX - minX, maxY - minY);
}

export function translate({ x, y }: Points, dx: number, dy: number): void {
  for (let v = 0; v < x.length; v++) {
    x[v] += dx;
    y[v] += dy;
  }
}

/** Scales about the origin. */
export function scale({ x, y }: Points, factor: number): void {
  for (let v = 0; v < x.length; v++) {
    x[v] *= factor;
    y[v] *= factor;
  }
}

/** Turns anticlockwise about the origin. */
export function rotate({ x, y }: Points, angle: number): void {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  for (let v = 0; v < x.length; v++) {
    const turnedX = x[v] * cos - y[v] * sin;
    y[v] = x[v] * sin + y[v] * cos;
    x[v] = turnedX;
  }
}

/** Coordinates are held to this, so that their squares can be summed. */
const FARTHEST = 1e70;

/** A file's `@` positions, as `layOut` takes them. */
export function pinsOf(
  vertexCount: number,
  positions: Iterable<readonly [vertex: number, x: number, y: number]>,
): Points {
  const pins = makePoints(vertexCount, NaN);
  const held = (value: number): number => Math.max(-FARTHEST, Math.min(FARTHEST, value));
  for (const [vertex, x, y] of positions) [pins.x[vertex], pins.y[vertex]] = [held(x), held(y)];
  return pins;
}
