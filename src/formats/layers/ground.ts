// Distances on the ground between a layer's points.
import { distanceIn, EARTH_RADIUS, roundedLength } from '../core/geometry';
import { degreesIn, GEOGRAPHIC, wrapped } from '../core/spaces';
import type { Position, Space } from '../reading';
import type { Layer } from './layer';

const RADIANS = Math.PI / 180;

/** A plane for searches, in the unit of distances. On the Earth its x is true only at one latitude. */
export class Plane {
  private readonly toDegrees?: (position: Position) => Position;
  private readonly longitude: number;
  private readonly cosine: number;

  /** `middle` is any position of the network. */
  constructor(space: Space, middle: Position) {
    this.toDegrees = degreesIn(space);
    const [longitude = 0, latitude = 0] = this.toDegrees?.(middle) ?? [];
    this.longitude = longitude;
    this.cosine = Math.max(Math.cos(latitude * RADIANS), 0.01);
  }

  get isEarth(): boolean {
    return this.toDegrees !== undefined;
  }

  pointOf(position: Position): Position {
    return this.toDegrees ? this.pointAt(this.toDegrees(position)) : position;
  }

  pointAt([longitude, latitude]: Position): Position {
    const metres = EARTH_RADIUS * RADIANS;
    return [wrapped(longitude - this.longitude) * metres * this.cosine, latitude * metres];
  }

  /** What a step along x is worth at this y. */
  scaleAt(y: number): number {
    return this.toDegrees ? Math.max(Math.cos(y / EARTH_RADIUS), 0.001) / this.cosine : 1;
  }

  /** How far a point is from the segment from a to b, and at which share of that it is nearest. For short distances. */
  toSegment([x, y]: Position, a: Position, b: Position): { distance: number; share: number } {
    const scale = this.scaleAt(y);
    const [dx, dy, px, py] = [(b[0] - a[0]) * scale, b[1] - a[1], (x - a[0]) * scale, y - a[1]];
    const share = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
    return { distance: Math.hypot(px - share * dx, py - share * dy), share };
  }
}

export class Ground {
  readonly plane: Plane;
  /** point → its coordinates in the plane */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** point → the length of the segment that starts there; -1 at the end of a part */
  readonly step: Float64Array;
  /** The median length of a part, which gives the layer's scale. */
  readonly typicalLength: number;

  constructor(layer: Layer, space: Space) {
    const { parts, pointCount } = layer;
    const toDegrees = degreesIn(space);
    this.plane = new Plane(space, layer.positionAt(0));
    this.x = toDegrees ? new Float64Array(pointCount) : layer.x;
    this.y = toDegrees ? new Float64Array(pointCount) : layer.y;
    this.step = new Float64Array(pointCount).fill(-1);
    const lengths = new Float64Array(parts.count);
    for (let part = 0; part < parts.count; part++) {
      let before: Position | undefined;
      for (let point = parts.start[part]; point < parts.end[part]; point++) {
        const position = toDegrees?.(layer.positionAt(point)) ?? layer.positionAt(point);
        if (toDegrees) [this.x[point], this.y[point]] = this.plane.pointAt(position);
        if (before)
          lengths[part] += this.step[point - 1] = distanceIn(toDegrees ? GEOGRAPHIC : {}, before, position);
        before = position;
      }
    }
    this.typicalLength = lengths.sort()[parts.count >> 1] ?? 0;
  }

  pointAt(point: number): Position {
    return [this.x[point], this.y[point]];
  }

  /** Between two points. It is exact only for near ones. */
  between(a: number, b: number): number {
    const { x, y } = this;
    return Math.hypot((x[a] - x[b]) * this.plane.scaleAt(y[a]), y[a] - y[b]);
  }

  /** The length from one spot to a later one, without the gaps between parts. */
  along(from: number, to: number): number {
    let length = 0;
    for (let point = Math.floor(from); point < to; point++)
      length += Math.max(this.step[point], 0) * (Math.min(point + 1, to) - Math.max(point, from));
    return roundedLength(length);
  }
}
