import type { Scene } from '../../protocol/scene';
import { byId, clamp, onKeys, setNumber, setText, validNumberIn } from '../dom';
import { send } from '../host';
import { limitOf } from '../scene-text';

/** Steps that follow each other within this make one solve. */
const STEP_REST_MS = 250;

/** The field for k or the budget, which solves when it changes, and the button that solves or stops. */
export class BudgetControl {
  private readonly group = byId('budget') as HTMLFieldSetElement;
  private readonly field = byId('k') as HTMLInputElement;
  private readonly button = byId('solve');
  private scene?: Scene;
  private running = false;
  /** The field holds a limit that has not been asked for yet, which no scene may overwrite. */
  private edited = false;
  private timer?: number;

  constructor() {
    this.field.oninput = () => (this.edited = true);
    this.field.onchange = () => this.solveSoon();
    onKeys(this.field, { Enter: () => this.solve() });
    byId('k-less').onclick = () => this.step(-1);
    byId('k-more').onclick = () => this.step(1);
    this.button.onclick = () => (this.running ? send({ type: 'stop' }) : this.solve());
  }

  show(scene: Scene): void {
    const before = this.scene;
    this.scene = scene;
    this.group.hidden = scene.edgeCount === 0;
    this.group.disabled = !!scene.firstError && !this.running;
    this.label();
    const { name, value } = limitOf(scene);
    const isMoney = name === 'budget';
    this.field.step = isMoney ? 'any' : '1';
    this.group.classList.toggle('money', isMoney);
    setText(byId('limit-name'), name);
    byId('limit-name').title = isMoney
      ? 'The most that the chosen edges may cost'
      : 'The most edges to choose';
    byId('k-less').hidden = byId('k-more').hidden = isMoney;
    if (this.edited) return;
    if (!before || value !== limitOf(before).value) setNumber(this.field, value);
    else if (scene.terms[name] !== before.terms[name]) setNumber(this.field, scene.terms[name] ?? value);
  }

  disable(): void {
    this.group.disabled = true;
  }

  setRunning(running: boolean): void {
    this.running = running;
    this.label();
  }

  private label(): void {
    const solution = this.scene?.solution;
    this.button.textContent = this.running ? 'Stop and Keep Best' : solution?.stale ? 'Solve Again' : 'Solve';
    this.button.className = this.running || solution?.stale === false ? 'secondary' : 'primary';
  }

  private step(by: number): void {
    const k = Math.round(this.field.valueAsNumber || 0) + by;
    setNumber(this.field, clamp(k, 0, this.scene?.edgeCount ?? 0));
    this.edited = true;
    this.solveSoon();
  }

  private solveSoon(): void {
    window.clearTimeout(this.timer);
    if (this.edited && this.field.value !== '')
      this.timer = window.setTimeout(() => this.solve(), STEP_REST_MS);
  }

  private solve(): void {
    window.clearTimeout(this.timer);
    const solution = this.scene?.solution;
    const otherQuestion =
      solution && (solution.objective !== 'weight' || (solution.stale && !!solution.guarantee));
    const blank = this.field.value === '' && !this.field.validity.badInput;
    const value = blank || (otherQuestion && !this.edited) ? null : validNumberIn(this.field);
    if (value === undefined) return;
    this.edited = false;
    send({ type: 'solve', [this.scene ? limitOf(this.scene).name : 'k']: value ?? undefined });
  }
}
