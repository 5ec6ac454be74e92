import type { ChartPoint } from '../../protocol/preview-messages';
import { rounded } from '../../report/numbers';
import { byId, clamp, onKeys, shape } from '../dom';
import { ChartPlot, limitAt } from './chart-plot';

const PAGE_STEP = 10;

/** Dominated weight against k or the budget. To the keyboard and a screen reader it is a slider over the points. */
export class Chart {
  private readonly box = byId('chart');
  private readonly cursor = shape('g', {});
  private points: readonly ChartPoint[] = [];
  private currentLimit?: number;
  /** The point under the pointer or the keyboard's cursor. */
  private index = 0;
  private plot?: ChartPlot;

  constructor(onChoose: (point: ChartPoint) => void) {
    const { box } = this;
    const follow = ({ clientX }: MouseEvent): void =>
      this.pointAt(this.plot?.indexAt(clientX - box.getBoundingClientRect().left) ?? 0);
    const choose = (): void => onChoose(this.points[this.index]);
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

  show(points: readonly ChartPoint[], currentLimit: number | undefined): void {
    const moved = currentLimit !== this.currentLimit || this.points.length === 0;
    this.points = points;
    this.currentLimit = currentLimit;
    this.box.hidden = points.length === 0;
    this.draw();
    if (moved) this.pointAtCurrent();
  }

  private draw(): void {
    const { clientWidth: width, clientHeight: height } = this.box;
    const { points } = this;
    this.plot = points.length > 0 && width > 0 ? new ChartPlot(points, width, height) : undefined;
    const current = points.find((point) => limitAt(point) === this.currentLimit);
    const shapes = this.plot?.shapes() ?? [];
    if (this.plot && current) shapes.push(this.plot.dot(current, 'current', 5));
    this.box.replaceChildren(shape('svg', { width, height, 'aria-hidden': 'true' }, ...shapes, this.cursor));
    this.pointAt(this.index);
  }

  private pointAtCurrent(): void {
    const index = this.points.findIndex((point) => limitAt(point) === this.currentLimit);
    this.pointAt(index < 0 ? Infinity : index);
  }

  private pointAt(index: number): void {
    const { box, plot, points } = this;
    if (points.length === 0) return byId('chart-reading').replaceChildren();
    this.index = clamp(index, 0, points.length - 1);
    const point = points[this.index];
    const text = `${point.budget === undefined ? 'k =' : 'Budget'} ${limitAt(point)}: ${rounded(point.value)}, ${point.optimal ? 'optimal' : `bound ${rounded(point.bound, 'ceil')}`}`;
    byId('chart-reading').textContent = box.ariaValueText = text;
    box.ariaValueMin = String(limitAt(points[0]));
    box.ariaValueMax = String(limitAt(points[points.length - 1]));
    box.ariaValueNow = String(limitAt(point));
    if (plot) this.cursor.replaceChildren(plot.upright(point), plot.dot(point, 'cursor', 7));
  }
}
