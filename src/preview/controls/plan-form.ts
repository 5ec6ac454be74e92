import type { Limit, ToPreview } from '../../protocol/preview-messages';
import type { Scene } from '../../protocol/scene';
import { byId, clamp, element, onKeys, setText } from '../dom';
import { remember, remembered, send } from '../host';

type Form = Extract<ToPreview, { type: 'form' }>['form'];
type Field = Form['fields'][number];
type Input = HTMLInputElement | HTMLSelectElement;

/** Steps that follow each other within this make one solve. */
const STEP_REST_MS = 250;

/** The plan's question, which is solved when it changes: k beside the button that solves or stops, and the rest below. */
export class PlanForm {
  private readonly group = byId('budget') as HTMLFieldSetElement;
  private readonly rows = byId('fields');
  private readonly k = byId('k') as HTMLInputElement;
  private readonly button = byId('solve');
  private readonly inputs = new Map<string, Input>([['k', this.k]]);
  /** The fields that hold something which the plan does not. No form from the extension may overwrite those. */
  private readonly edited = new Set<string>();
  /** For each request under way, the texts that it took along. */
  private readonly sent: Record<string, string>[] = [];
  private form?: Form;
  private scene?: Scene;
  private running = false;
  private timer?: number;

  constructor() {
    this.listenTo('k', this.k);
    onKeys(this.k, { ArrowUp: () => this.step(1), ArrowDown: () => this.step(-1) });
    byId('k-less').onclick = () => this.step(-1);
    byId('k-more').onclick = () => this.step(1);
    this.button.onclick = () => (this.running ? send({ type: 'stop' }) : this.ask());
    byId('unfold').onclick = () => {
      remember({ formOpen: !remembered().formOpen });
      this.render();
    };
    byId('save-plan').onclick = () => send({ type: 'savePlan' });
    byId('join-table').onclick = () => send({ type: 'joinTable' });
    byId('lists').onclick = () => send({ type: 'showConstraints' });
  }

  showScene(scene: Scene): void {
    this.scene = scene;
    // An error may come from an option that the form can change.
    this.group.hidden = byId('form').hidden = scene.edgeCount === 0 && !scene.firstError;
    this.group.disabled = false;
    this.label();
  }

  show(form: Form): void {
    this.form = form;
    this.render();
  }

  /** The extension has stored the oldest change that is under way, or has refused it. */
  answered(refusal = ''): void {
    for (const [name, text] of Object.entries(this.sent.shift() ?? {})) {
      const input = this.inputs.get(name);
      if (input?.value !== text) continue;
      // A refused text stays, to be mended. A refused choice goes back to what holds.
      const stays = refusal !== '' && input instanceof HTMLInputElement;
      if (!stays) this.edited.delete(name);
      input.ariaInvalid = String(stays);
    }
    setText(byId('refusal'), refusal);
    this.render();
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

  private render(): void {
    const { fields = [], constraints = '', text = '', hint = '' } = this.form ?? {};
    const isOpen = !!remembered().formOpen;
    byId('unfold').ariaExpanded = String(isOpen);
    byId('form').dataset.question = text;
    const rows = fields.flatMap((field) => {
      const input = this.inputFor(field);
      if (!this.edited.has(field.name)) input.value = field.value;
      if (input === this.k) return [];
      const row = input.parentElement!;
      setText(row.lastElementChild as HTMLElement, field.unit ?? '');
      row.hidden =
        !isOpen && !field.isInUse && !this.edited.has(field.name) && document.activeElement !== input;
      return row;
    });
    // Rows stay where they are, since moving one would take the focus from it.
    for (const old of [...this.rows.children]) if (!rows.includes(old as HTMLElement)) old.remove();
    rows.forEach(
      (row, at) =>
        this.rows.children[at] === row || this.rows.insertBefore(row, this.rows.children[at] ?? null),
    );
    for (const name of this.edited) if (!this.inputs.get(name)?.isConnected) this.edited.delete(name);
    setText(byId('lists'), constraints || 'Require or Forbid…');
    byId('lists').hidden = !isOpen && constraints === '';
    setText(byId('hint'), hint);
    byId('save-plan').hidden = byId('join-table').hidden = !isOpen;
  }

  private inputFor({ name, label, help, choices, isLong, placeholder = '' }: Field): Input {
    let input = this.inputs.get(name);
    if (!input) {
      input = document.createElement(choices ? 'select' : 'input');
      input.id = `field-${name}`;
      element(
        'label',
        isLong ? 'field long' : 'field',
        element('span', '', label),
        input,
        element('span', 'detail'),
      ).title = help;
      this.inputs.set(name, input);
      this.listenTo(name, input);
    }
    if (input instanceof HTMLInputElement) input.placeholder = input === this.k ? '' : placeholder;
    else if (input.dataset.choices !== JSON.stringify(choices)) {
      input.dataset.choices = JSON.stringify(choices);
      input.replaceChildren(...(choices ?? []).map(([value, title]) => new Option(title, value)));
    }
    return input;
  }

  private listenTo(name: string, input: Input): void {
    input.oninput = () => this.edited.add(name);
    input.onchange = () => {
      this.edited.add(name);
      this.askSoon();
    };
    if (input instanceof HTMLInputElement) onKeys(input, { Enter: () => this.ask() });
  }

  private step(by: number): void {
    const k = Math.round(Number(this.k.value || (this.scene?.solution?.k ?? 0)) || 0) + by;
    this.k.value = String(
      clamp(
        k,
        0,
        Math.max(this.scene?.edgeCount ?? 0, this.scene?.solution?.place ? this.scene.vertexCount : 0),
      ),
    );
    this.edited.add('k');
    this.askSoon();
  }

  /** Leaving a field after Enter reports a change once more, which is then no news. */
  private askSoon(): void {
    window.clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      const held = {
        ...Object.fromEntries(this.form?.fields.map(({ name, value }) => [name, value]) ?? []),
        ...this.sent.at(-1),
      };
      for (const name of this.edited)
        if (this.sent.length === 0 && held[name] === this.inputs.get(name)?.value) this.edited.delete(name);
      if ([...this.edited].some((name) => held[name] !== this.inputs.get(name)?.value)) this.ask();
    }, STEP_REST_MS);
  }

  /** Solves with what has been typed, and with this limit. */
  ask(limit: Limit = {}): void {
    window.clearTimeout(this.timer);
    const changes = Object.fromEntries([...this.edited].map((name) => [name, this.inputs.get(name)!.value]));
    this.sent.push(changes);
    send({ type: 'ask', changes: { ...changes, ...limit } });
  }
}
