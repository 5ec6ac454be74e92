import type { ChartPoint } from '../../protocol/preview-messages';
import { shape } from '../dom';

const MARGIN = { top: 10, right: 18, bottom: 20, left: 48 };
/** Points closer than this many pixels get no dot of their own. */
const DOT_ROOM = 7;

/** What a point is plotted against. */
export function limitAt({ k, budget }: ChartPoint): number {
  return budget ?? k;
}

/** The shapes of a chart of one size. There is at least one point, and their limits ascend. */
export class ChartPlot {
  private readonly mostLimit: number;
  private readonly mostWeight: number;

  constructor(
    private readonly points: readonly ChartPoint[],
    private readonly width: number,
    private readonly height: number,
  ) {
    this.mostLimit = limitAt(points[points.length - 1]) || 1;
    this.mostWeight = points.reduce((most, { bound }) => Math.max(most, bound), 0) || 1;
  }

  /** The index of the point nearest to so many pixels from the left. */
  indexAt(left: number): number {
    const away = (index: number): number => Math.abs(this.x(limitAt(this.points[index])) - left);
    return this.points.reduce((best, _, index) => (away(index) < away(best) ? index : best), 0);
  }

  shapes(): SVGElement[] {
    const { points } = this;
    const values = points.map((point) => `${this.x(limitAt(point))},${this.y(point.value)}`);
    const shapes = [...this.axes()];
    if (points.some(({ optimal }) => !optimal)) {
      const bounds = points.map((point) => `${this.x(limitAt(point))},${this.y(point.bound)}`);
      shapes.push(
        shape('polygon', { class: 'gap', points: [...values].reverse().concat(bounds).join(' ') }),
        shape('polyline', { class: 'bound', points: bounds.join(' ') }),
        shape('text', { x: this.x(this.mostLimit), y: this.y(0) - 6, 'text-anchor': 'end' }, 'dashed: bound'),
      );
    }
    shapes.push(shape('polyline', { class: 'curve', points: values.join(' ') }));
    if (points.length * DOT_ROOM > this.x(this.mostLimit) - this.x(0)) return shapes;
    return [...shapes, ...points.map((point) => this.dot(point, point.optimal ? 'dot' : 'dot unproven', 3))];
  }

  dot(point: ChartPoint, kind: string, r: number): SVGElement {
    const limit = limitAt(point);
    return shape('circle', { class: kind, 'data-k': limit, cx: this.x(limit), cy: this.y(point.value), r });
  }

  upright(point: ChartPoint): SVGElement {
    return shape('path', { class: 'upright', d: `M${this.x(limitAt(point))},${MARGIN.top}V${this.y(0)}` });
  }

  private *axes(): Generator<SVGElement> {
    for (const weight of ticksUpTo(this.mostWeight, this.height / 30)) {
      const y = this.y(weight);
      yield shape('path', { class: 'grid', d: `M${this.x(0)},${y}H${this.x(this.mostLimit)}` });
      yield shape('text', { x: MARGIN.left - 8, y: y + 4, 'text-anchor': 'end' }, tickText(weight));
    }
    const isMoney = this.points[0].budget !== undefined;
    for (const limit of ticksUpTo(this.mostLimit, this.width / 50, isMoney ? 0 : 1)) {
      const text = limit > 0 ? tickText(limit) : isMoney ? 'budget 0' : 'k = 0';
      yield shape('text', { x: this.x(limit), y: this.height - 5, 'text-anchor': 'middle' }, text);
    }
  }

  private x(limit: number): number {
    return MARGIN.left + (limit / this.mostLimit) * (this.width - MARGIN.left - MARGIN.right);
  }

  private y(weight: number): number {
    return MARGIN.top + (1 - weight / this.mostWeight) * (this.height - MARGIN.top - MARGIN.bottom);
  }
}

/** Round values from 0 to `most`, in about `count` steps of at least `finest`. */
export function ticksUpTo(most: number, count: number, finest = 0): number[] {
  const rough = Math.max(finest, most / Math.max(1, count));
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((digit) => digit * power).find((size) => size >= rough * (1 - 1e-9));
  if (!step) return [0];
  const length = Math.floor(most / step + 1e-9) + 1;
  return Array.from({ length }, (_, i) => Number((i * step).toPrecision(12)));
}

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** A round value in few characters. */
export function tickText(value: number): string {
  if (value !== 0 && (value < 1e-3 || value >= 1e15)) return value.toExponential();
  return value < 1e4 ? String(value) : compact.format(value);
}
