import { byId, onKeys } from '../dom';
import { remember, remembered } from '../host';

const TABS = ['overview', 'edges', 'chart', 'history', 'how'] as const;
type Tab = (typeof TABS)[number];

/** The tabs under the picture, which fold away. */
export class TabStrip {
  private tab: Tab = TABS.find((tab) => tab === remembered().tab) ?? 'overview';
  private open = false;

  /** `onSight` hears which tab has come in sight, if any. */
  constructor(private readonly onSight: (tab: Tab | undefined) => void) {
    for (const tab of TABS) byId(`tab-${tab}`).onclick = () => this.choose(tab, true);
    byId('fold').onclick = () => this.choose(this.tab, !this.open);
    const go = (index: number): void => {
      this.choose(TABS[(index + TABS.length) % TABS.length], true);
      byId(`tab-${this.tab}`).focus();
    };
    onKeys(byId('tab-list'), {
      ArrowLeft: () => go(TABS.indexOf(this.tab) - 1),
      ArrowRight: () => go(TABS.indexOf(this.tab) + 1),
      Home: () => go(0),
      End: () => go(-1),
    });
    this.render();
  }

  /** A solution opens its edges, until the user has chosen a tab or folded them. */
  follow(hasSolution: boolean): void {
    const { tab, tabsOpen: open = hasSolution } = remembered();
    const wanted = tab === undefined ? (hasSolution ? 'edges' : 'overview') : this.tab;
    if (wanted !== this.tab || open !== this.open) this.change(wanted, open);
  }

  choose(tab: Tab, open: boolean): void {
    remember({ tab, tabsOpen: open });
    this.change(tab, open);
  }

  private change(tab: Tab, open: boolean): void {
    [this.tab, this.open] = [tab, open];
    this.render();
    this.onSight(open ? tab : undefined);
  }

  private render(): void {
    for (const tab of TABS) {
      const inSight = this.open && tab === this.tab;
      byId(`tab-${tab}`).ariaSelected = String(inSight);
      byId(`tab-${tab}`).tabIndex = tab === this.tab ? 0 : -1;
      byId(`panel-${tab}`).hidden = !inSight;
    }
    byId('fold').ariaExpanded = String(this.open);
    document.body.dataset.tabs = this.open ? 'open' : 'folded';
  }
}
