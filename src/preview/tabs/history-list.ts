import type { HistoryEntry, ToPreview } from '../../protocol/preview-messages';
import { counted, siteNouns } from '../../report/wording';
import { byId, element, setChildren, setText } from '../dom';
import { send } from '../host';
import { comparisonText } from '../scene-text';
import type { Shown } from '../shown';

type History = Extract<ToPreview, { type: 'history' }>;

/** The recent solutions of the graph on screen: one is shown, and another may be compared with it. */
export class HistoryList {
  /** The comparison in words that stand without the list, or nothing. */
  caption = '';
  private readonly list = byId('history');
  private graphId?: string;
  private history?: History;
  private comparedId?: number;

  constructor(private readonly compare: (edges: readonly number[] | undefined) => void) {}

  show(shown: Shown | undefined): void {
    this.graphId = shown?.graphId;
    this.render();
  }

  receive(history: History): void {
    this.history = history;
    this.render();
  }

  private render(): void {
    const entries = this.history && this.history.graphId === this.graphId ? this.history.entries : [];
    const current = entries.find((entry) => entry.current);
    const compared = current && entries.find((entry) => entry.id === this.comparedId && entry !== current);
    if (compared || this.comparedId !== undefined) this.compare(compared?.edges);
    this.comparedId = compared?.id;

    const focused = this.list.contains(document.activeElement) && document.activeElement?.id;
    setChildren(
      this.list,
      entries.map((entry) => this.row(entry, !!current)),
    );
    if (focused) document.getElementById(focused)?.focus();
    byId('history-none').hidden = entries.length > 1;
    const comparison = current && compared ? comparisonText(current, compared) : '';
    setText(byId('comparison'), comparison);
    this.caption = compared ? `Compared with ${labelOf(compared)}. ${comparison}` : '';
  }

  private row(entry: HistoryEntry, comparable: boolean): HTMLElement {
    const { id, result, verdict, current } = entry;
    const label = labelOf(entry);
    const recall = element(
      'button',
      'recall',
      element('span', 'label', label),
      ` ${result} `,
      element('span', 'detail', verdict),
    );
    recall.id = `recall-${id}`;
    recall.title = `${label} · ${counted(entry.edges.length, ...siteNouns(entry))}`;
    recall.ariaCurrent = String(current);
    recall.onclick = () => send({ type: 'recall', id });
    if (current) {
      const name = element('button', 'compare tool', entry.name === undefined ? 'Name…' : 'Rename…');
      name.id = `name-${id}`;
      name.onclick = () => send({ type: 'name', id });
      return element('li', 'current', recall, name);
    }
    if (!comparable || !entry.isComparable) return element('li', '', recall);

    const compare = element('button', 'compare tool', 'Compare');
    compare.id = `compare-${id}`;
    compare.ariaLabel = `Compare with ${label}`;
    compare.ariaPressed = String(id === this.comparedId);
    compare.onclick = () => {
      this.comparedId = id === this.comparedId ? undefined : id;
      if (this.comparedId === undefined) this.compare(undefined);
      this.render();
    };
    return element('li', '', recall, compare);
  }
}

function labelOf({ name, label, algorithm, constraints, reading }: HistoryEntry): string {
  return [name, label, constraints, reading, algorithm].filter(Boolean).join(' · ');
}
