import type { ChartPoint } from '../../protocol/preview-messages';
import { byId, clamp, onKeys, shape } from '../dom';
import { ChartPlot } from './chart-plot';

const PAGE_STEP = 10;

/** Dominated weight against k. To the keyboard and a screen reader it is a slider over the points. */
export class Chart {
  private readonly box = byId('chart');
  private readonly cursor = shape('g', {});
  private points: readonly ChartPoint[] = [];
  private currentK?: number;
  /** The point under the pointer or the keyboard's cursor. */
  private index = 0;
  private plot?: ChartPlot;

  constructor(onChoose: (k: number) => void) {
    const { box } = this;
    const follow = ({ clientX }: MouseEvent): void =>
      this.pointAt(this.plot?.indexAt(clientX - box.getBoundingClientRect().left) ?? 0);
    const choose = (): void => onChoose(this.points[this.index].k);
    const step = (by: number) => () => this.pointAt(this.index + by);
    box.onpointermove = follow;
    box.onpointerleave = () => this.pointAtCurrent();
    box.onclick = (click) => {
      follow(click);
      choose();
    };
    onKeys(box, {
      ArrowLeft: step(-1),
      ArrowDown: step(-1),
      PageDown: step(-PAGE_STEP),
      Home: step(-Infinity),
      ArrowRight: step(1),
      ArrowUp: step(1),
      PageUp: step(PAGE_STEP),
      End: step(Infinity),
      Enter: choose,
      ' ': choose,
    });
    new ResizeObserver(() => this.draw()).observe(box);
  }

  show(points: readonly ChartPoint[], currentK: number | undefined): void {
    const moved = currentK !== this.currentK || this.points.length === 0;
    this.points = points;
    this.currentK = currentK;
    this.box.hidden = points.length === 0;
    this.draw();
    if (moved) this.pointAtCurrent();
  }

  private draw(): void {
    const { clientWidth: width, clientHeight: height } = this.box;
    const { points } = this;
    this.plot = points.length > 0 && width > 0 ? new ChartPlot(points, width, height) : undefined;
    const current = points.find(({ k }) => k === this.currentK);
    const shapes = this.plot?.shapes() ?? [];
    if (this.plot && current) shapes.push(this.plot.dot(current, 'current', 5));
    this.box.replaceChildren(shape('svg', { width, height, 'aria-hidden': 'true' }, ...shapes, this.cursor));
    this.pointAt(this.index);
  }

  private pointAtCurrent(): void {
    const index = this.points.findIndex(({ k }) => k === this.currentK);
    this.pointAt(index < 0 ? Infinity : index);
  }

  private pointAt(index: number): void {
    const { box, plot, points } = this;
    if (points.length === 0) return byId('chart-reading').replaceChildren();
    this.index = clamp(index, 0, points.length - 1);
    const point = points[this.index];
    const text = `k = ${point.k}: ${point.value}, ${point.optimal ? 'optimal' : `bound ${point.bound}`}`;
    byId('chart-reading').textContent = box.ariaValueText = text;
    box.ariaValueMin = String(points[0].k);
    box.ariaValueMax = String(points[points.length - 1].k);
    box.ariaValueNow = String(point.k);
    if (plot) this.cursor.replaceChildren(plot.upright(point), plot.dot(point, 'cursor', 7));
  }
}
