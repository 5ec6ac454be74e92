import type { ToPreview } from '../../protocol/preview-messages';
import type { Scene } from '../../protocol/scene';
import { byId, onKeys, setNumber, setText, wholeNumberIn } from '../dom';
import { send } from '../host';
import type { Shown } from '../shown';
import { Chart } from './chart';

type Curve = Extract<ToPreview, { type: 'curve' }>;

const SHORTEST_RANGE = 10;

/** Asks for the curve of the graph on screen, and charts it. */
export class ChartTab {
  private readonly chart = new Chart((k) => send({ type: 'solve', k }));
  private readonly range = byId('chart-range') as HTMLInputElement;
  private shown?: Shown;
  private curve?: Curve;
  private rangeEdited = false;

  constructor() {
    this.range.oninput = () => (this.rangeEdited = true);
    onKeys(this.range, { Enter: () => this.ask() });
    byId('chart-draw').onclick = () =>
      this.ownCurve()?.done === false ? send({ type: 'stop' }) : this.ask();
  }

  /** Twice the budget shows what more edges would bring. */
  suggestRange(scene: Scene): void {
    if (this.rangeEdited || this.ownCurve()) return;
    const k = scene.solution?.k ?? scene.budget ?? 0;
    setNumber(this.range, Math.max(1, Math.min(scene.edgeCount, Math.max(SHORTEST_RANGE, 2 * k))));
  }

  show(shown: Shown | undefined): void {
    // An edit ends the run, and undoing the edit does not resume it.
    if (shown?.graphId !== this.shown?.graphId && this.ownCurve()?.done === false) this.curve = undefined;
    this.shown = shown;
    this.render();
  }

  /** Opening the tab asks for the curve, unless that would disturb a solve. An edit does not. */
  opened(): void {
    if (this.shown && !this.ownCurve() && byId('progress').hidden) this.ask();
  }

  receive(curve: Curve): void {
    this.curve = curve;
    this.render();
  }

  private ownCurve(): Curve | undefined {
    return this.curve?.graphId === this.shown?.graphId ? this.curve : undefined;
  }

  private ask(): void {
    const k = wholeNumberIn(this.range);
    if (k !== undefined) send({ type: 'curve', k });
  }

  private render(): void {
    const curve = this.ownCurve();
    const points = curve?.points ?? [];
    const solution = this.shown?.solution;
    const working = curve?.done === false;
    setText(byId('chart-draw'), working ? 'Stop' : 'Draw');
    byId('chart-none').hidden = points.length > 0;
    byId('chart-none').textContent = working
      ? 'Solving for each k…'
      : 'Draw the dominated weight against k, to see what each further edge brings.';
    this.chart.show(points, solution?.dominated && !solution.stale ? solution.k : undefined);
  }
}
