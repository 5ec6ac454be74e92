// The one model of a line layer, whatever holds it: features with attributes and lines, before anything joins them.
import { withRoomFor } from '../core/arrays';
import { AttributeColumns } from '../core/attribute-columns';
import { EntryList } from '../core/entry-list';
import type { ProblemList } from '../core/problem-list';
import type { Position, Span, Value } from '../reading';

/**
 * The points of all lines are numbered in one series. A number between two points, such as 7.25, stands for a spot on
 * the segment between them.
 */
export class Layer {
  pointCount = 0;
  x = new Float64Array(64);
  y = new Float64Array(64);
  /** point → where the text has it */
  offset = new Int32Array(64);
  /** Only as far as the last point that has a height. */
  private z = new Float64Array(0);
  private hasHeight = new Uint8Array(0);

  /** A feature has one part for each of its lines. The columns hold its feature, its first point and the one after its last. */
  readonly parts = new EntryList(64);
  /** part → where its text ends */
  readonly partEnds: number[] = [];
  /** The features' places in the text. The `edge` column holds each one's first part. */
  readonly features = new EntryList(64);
  /** By feature. */
  readonly columns: AttributeColumns;
  readonly namedPoints: { readonly position: Position; readonly name: Value }[] = [];
  /** The coordinate system that the file names. */
  crs?: Value;
  /** Whether its format says that coordinates are degrees, where no system is named. */
  isInDegreesByDefault = false;
  /** The attribute that a table's own rules take for the weight. It counts where the table's ends do. */
  tableWeight?: string;

  private firstOpenPart = 0;

  constructor(
    text: string,
    private readonly problems: ProblemList,
  ) {
    this.columns = new AttributeColumns(text);
  }

  /** Gives the feature that is being read a further line. `starts` and `end` are places in the text. */
  addLine(path: readonly Position[], starts: readonly number[], end: number): void {
    if (path.length === 1)
      this.problems.warning('bad-geometry', 'This line has only one position, and is skipped.', {
        start: starts[0],
        end,
      });
    if (path.length < 2) return;
    const first = this.pointCount;
    path.forEach((position, at) => {
      // A position that is repeated at once would count as a junction.
      if (at === 0 || position[0] !== path[at - 1][0] || position[1] !== path[at - 1][1])
        this.addPoint(position, starts[at]);
    });
    if (this.pointCount === first + 1) this.addPoint(path[0], starts[1]);
    this.parts.add(this.features.count, first, this.pointCount);
    this.partEnds.push(end);
  }

  private addPoint([x, y, z]: Position, offset: number): void {
    const point = this.pointCount++;
    if (point === this.x.length) {
      this.x = withRoomFor(this.x, point);
      this.y = withRoomFor(this.y, point);
      this.offset = withRoomFor(this.offset, point);
    }
    this.x[point] = x;
    this.y[point] = y;
    this.offset[point] = offset;
    if (z === undefined) return;
    (this.z = withRoomFor(this.z, point))[point] = z;
    (this.hasHeight = withRoomFor(this.hasHeight, point))[point] = 1;
  }

  /** Whether the feature that is being read has a line so far. */
  get hasOpenLines(): boolean {
    return this.parts.count > this.firstOpenPart;
  }

  /** Ends the feature that is being read, and gives its number. */
  addFeature({ start, end }: Span): number {
    this.features.add(this.firstOpenPart, start, end);
    this.firstOpenPart = this.parts.count;
    return this.features.count - 1;
  }

  skipArea(span: Span): void {
    if (!this.problems.has('polygon'))
      this.problems.warning('polygon', 'Polygons are ignored: only lines are links.', span);
  }

  /** A feature's first part, and the one after its last. */
  partsOf(feature: number): [from: number, to: number] {
    const { edge, count } = this.features;
    return [edge[feature], feature + 1 < count ? edge[feature + 1] : this.firstOpenPart];
  }

  positionAt(spot: number): Position {
    const { x, y } = this;
    const point = Math.floor(spot);
    const share = spot - point;
    if (share > 0)
      return [x[point] + share * (x[point + 1] - x[point]), y[point] + share * (y[point + 1] - y[point])];
    return this.hasHeight[point] ? [x[point], y[point], this.z[point]] : [x[point], y[point]];
  }

  pathBetween(from: number, to: number): Position[] {
    const path = [this.positionAt(from)];
    for (let point = Math.floor(from) + 1; point < to; point++) path.push(this.positionAt(point));
    path.push(this.positionAt(to));
    return path;
  }
}
