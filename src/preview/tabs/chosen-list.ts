import { kindsOf, sitesOf } from '../../graph/sites';
import type { Item } from '../../protocol/preview-messages';
import { grouped, rounded } from '../../report/numbers';
import { capitalised, siteNouns } from '../../report/wording';
import { byId, element, setText } from '../dom';
import { remember, remembered } from '../host';
import { labelOf, nameOf, type Shown, siteItem, siteOf } from '../shown';
import { VirtualList } from './virtual-list';

const FIGURES = ['weight', 'cost', 'dominates', 'alone', 'line'] as const;
const COLUMNS = ['name', ...FIGURES] as const;
type Column = (typeof COLUMNS)[number];
type Entry = Record<(typeof FIGURES)[number] | 'site', number> & { name: string; item: Item };

const byName = new Intl.Collator(undefined, { numeric: true });

/** The chosen sites, sorted by the column that was last pressed. */
export class ChosenList {
  private readonly list: VirtualList;
  private shown?: Shown;
  private entries: Entry[] = [];
  private marked?: number;
  private column: Column = COLUMNS.find((column) => column === remembered().order?.column) ?? 'line';
  private descending = remembered().order?.descending ?? false;

  constructor(onChoose: (item: Item) => void) {
    this.list = new VirtualList(byId('chosen-rows'), {
      row: (index) => this.row(index),
      onChoose: (index) => onChoose(this.entries[index].item),
    });
    for (const column of COLUMNS) byId(`sort-${column}`).onclick = () => this.sortBy(column);
  }

  show(shown: Shown | undefined): void {
    this.shown = shown;
    this.entries = shown ? entriesOf(shown) : [];
    byId('chosen').hidden = this.entries.length === 0;
    byId('chosen').classList.toggle('priced', !!shown && !!sitesOf(shown.graph).cost);
    const [one, many] = siteNouns(kindsOf(shown?.graph ?? {}));
    setText(byId('tab-edges'), capitalised(many));
    byId('chosen-none').hidden = this.entries.length > 0;
    byId('chosen-none').textContent = shown?.solution
      ? `No ${one} is chosen.`
      : `Solve to list the chosen ${many}.`;
    byId('chosen-title').textContent = grouped(this.entries.length, `chosen ${one}`, `chosen ${many}`);
    // A figure that was cut short would read as a smaller one.
    for (const figure of FIGURES) {
      const digits = this.entries.reduce(
        (most, entry) => Math.max(most, figureText(entry[figure]).length),
        0,
      );
      byId('chosen').style.setProperty(`--${figure}`, `${8.5 * digits + 4}px`);
    }
    this.sort();
  }

  /** Follows the selection in the picture. */
  mark(item: Item | undefined): void {
    const site = this.shown && siteOf(this.shown.graph, item);
    if (site === this.marked) return;
    this.marked = site;
    this.list.select(this.markedIndex());
  }

  private markedIndex(): number {
    return this.entries.findIndex(({ site }) => site === this.marked);
  }

  private sortBy(column: Column): void {
    // Weights are first shown from the largest.
    this.descending = column === this.column ? !this.descending : column !== 'name' && column !== 'line';
    this.column = column;
    remember({ order: { column, descending: this.descending } });
    this.sort();
  }

  private sort(): void {
    const { column, descending } = this;
    const compare = (a: Entry, b: Entry): number =>
      column === 'name' ? byName.compare(a.name, b.name) : a[column] - b[column];
    this.entries.sort((a, b) => (descending ? compare(b, a) : compare(a, b)) || a.site - b.site);
    for (const other of COLUMNS) {
      const button = byId(`sort-${other}`);
      button.dataset.order = other !== column ? '' : descending ? 'descending' : 'ascending';
      button.ariaLabel = `Sort by ${button.textContent}${other === column ? `, now ${button.dataset.order}` : ''}`;
    }
    this.list.show(this.entries.length, this.markedIndex());
  }

  private row(index: number): HTMLElement {
    const entry = this.entries[index];
    const { item, name, weight, dominates, alone, line } = entry;
    const { graph } = this.shown!;
    const figures = FIGURES.filter((figure) => figure !== 'cost' || sitesOf(graph).cost);
    const row = element(
      'div',
      'row',
      labelOf(graph, item),
      ...figures.map((figure) =>
        element('span', figure, figure === 'line' ? `${line}` : figureText(entry[figure])),
      ),
    );
    row.role = 'option';
    row.title = `${name}: ${Number.isNaN(weight) ? '' : `weighs ${weight}, `}dominates ${dominates}, ${alone} of it alone, line ${line}`;
    row.ariaPosInSet = String(index + 1);
    row.ariaSetSize = String(this.entries.length);
    return row;
  }
}

function figureText(figure: number): string {
  return Number.isNaN(figure) ? 'none' : rounded(figure);
}

function entriesOf({ graph, solution }: Shown): Entry[] {
  const weights = graph.vertexSites ? graph.vertexWeight : graph.weight;
  return (solution?.chosen ?? []).map((chosen) => {
    const item = siteItem(graph, chosen.site);
    return {
      ...chosen,
      item,
      name: nameOf(graph, item),
      weight: weights?.[chosen.site] ?? NaN,
      cost: chosen.cost ?? NaN,
    };
  });
}
