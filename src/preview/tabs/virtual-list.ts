import { clamp, element, onKeys, setChildren } from '../dom';

/** The height of `.row` in media/preview-tabs.css. */
const ROW_HEIGHT = 22;
const SPARE_ROWS = 10;

interface Rows {
  row(index: number): HTMLElement;
  /** The user has chosen a row; `click` is absent if by key. */
  onChoose(index: number, click?: MouseEvent): void;
}

/** A listbox or tree in which only the rows near the visible ones exist, so that its length costs nothing. */
export class VirtualList {
  /** −1 if none is. */
  selected = -1;
  private count = 0;
  private readonly sheet = element('div', 'sheet');

  constructor(
    private readonly box: HTMLElement,
    private readonly rows: Rows,
  ) {
    box.append(this.sheet);
    box.onscroll = () => this.render();
    new ResizeObserver(() => this.render()).observe(box);
    this.sheet.onclick = (click) => {
      const row = (click.target as Element).closest<HTMLElement>('.row');
      if (row) this.choose(Number(row.dataset.index), click);
    };
    const page = (): number => Math.max(1, Math.floor(box.clientHeight / ROW_HEIGHT));
    onKeys(box, {
      ArrowDown: () => this.choose(this.selected + 1),
      ArrowUp: () => this.choose(this.selected - 1),
      PageDown: () => this.choose(this.selected + page()),
      PageUp: () => this.choose(this.selected - page()),
      Home: () => this.choose(0),
      End: () => this.choose(Infinity),
      Enter: () => this.choose(this.selected),
    });
  }

  show(count: number, selected: number): void {
    this.count = count;
    this.selected = selected;
    this.sheet.style.height = `${count * ROW_HEIGHT}px`;
    this.render();
  }

  /** Selects a row and scrolls to it, without telling `onChoose`. */
  select(index: number): void {
    this.selected = index;
    const top = index * ROW_HEIGHT;
    if (index >= 0)
      this.box.scrollTop = clamp(this.box.scrollTop, top + ROW_HEIGHT - this.box.clientHeight, top);
    this.render();
  }

  choose(index: number, click?: MouseEvent): void {
    if (this.count === 0) return;
    this.select(clamp(index, 0, this.count - 1));
    this.rows.onChoose(this.selected, click);
  }

  private render(): void {
    const { scrollTop, clientHeight, id } = this.box;
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const end = Math.min(this.count, Math.ceil((scrollTop + clientHeight) / ROW_HEIGHT) + SPARE_ROWS);
    const rows: HTMLElement[] = [];
    for (let index = first; index < end; index++) {
      const row = this.rows.row(index);
      row.id = `${id}-${index}`;
      row.dataset.index = String(index);
      row.ariaSelected = String(index === this.selected);
      row.style.top = `${index * ROW_HEIGHT}px`;
      rows.push(row);
    }
    setChildren(this.sheet, rows);
    if (this.selected >= first && this.selected < end)
      this.box.setAttribute('aria-activedescendant', `${id}-${this.selected}`);
    else this.box.removeAttribute('aria-activedescendant');
  }
}
