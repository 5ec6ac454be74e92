import type { NamedGraph } from '../../figure/view';
import type { Item } from '../../protocol/preview-messages';
import { counted } from '../../report/wording';
import { byId, onKeys, setText } from '../dom';
import { matchingItems } from '../named-graph';
import { endsOf } from '../picture/item';
import type { Shown } from '../shown';

/** Lights the vertices and edges whose names match, and steps through them. */
export class SearchBox {
  private readonly field = byId('search') as HTMLInputElement;
  private graph?: NamedGraph;
  private matches: Item[] = [];
  private index = -1;

  constructor(
    private readonly light: (vertices: readonly number[] | undefined) => void,
    private readonly goTo: (item: Item) => void,
  ) {
    this.field.oninput = () => this.find();
    onKeys(this.field, {
      Enter: ({ shiftKey }) => this.step(shiftKey ? -1 : 1),
      ArrowDown: () => this.step(1),
      ArrowUp: () => this.step(-1),
      Escape: () => {
        this.field.value = '';
        this.find();
        byId('picture').focus();
      },
    });
    document.addEventListener('keydown', (event) => {
      const asked = event.ctrlKey || event.metaKey ? event.key === 'f' && !event.shiftKey : event.key === '/';
      if (!asked || event.altKey || (event.key === '/' && event.target === this.field)) return;
      event.preventDefault();
      // VS Code would otherwise act on Ctrl+F too.
      event.stopPropagation();
      this.field.focus();
      this.field.select();
    });
  }

  show(shown: Shown | undefined): void {
    if (shown?.graph === this.graph) return;
    this.graph = shown?.graph;
    if (this.field.value !== '') this.find();
  }

  private find(): void {
    const { graph } = this;
    this.matches = graph ? matchingItems(graph, this.field.value.trim()) : [];
    this.index = -1;
    this.light(
      graph && this.matches.length > 0 ? this.matches.flatMap((item) => endsOf(graph, item)) : undefined,
    );
    const count = this.matches.length > 0 ? counted(this.matches.length, 'match', 'matches') : 'No match';
    setText(byId('search-count'), this.field.value.trim() === '' ? '' : count);
  }

  private step(by: number): void {
    const { length } = this.matches;
    if (length === 0) return;
    this.index = (Math.max(this.index, by < 0 ? 0 : -1) + by + length) % length;
    setText(byId('search-count'), `${this.index + 1} of ${length}`);
    this.goTo(this.matches[this.index]);
  }
}
