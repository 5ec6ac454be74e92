import { byId, element, setChildren } from '../dom';
import type { Notice } from '../scene-text';

/** The bands under the summary: the scene's own notices, and one passing remark that can be dismissed. */
export class Notices {
  private readonly box = byId('notices');
  private readonly remark = byId('remark');

  constructor() {
    byId('remark-close').onclick = () => {
      this.remark.hidden = true;
      byId('picture').focus();
    };
    // Whatever the user does next outdates the remark. A click has had its effect before the page shifts.
    const outdate = (): void => void (this.remark.hidden = true);
    for (const type of ['click', 'change']) document.addEventListener(type, outdate, { capture: true });
  }

  show(notices: readonly Notice[]): void {
    setChildren(
      this.box,
      notices.map(({ severity, text }) => element('p', `notice ${severity}`, text)),
    );
  }

  tell(text: string): void {
    this.remark.hidden = false;
    byId('remark-text').textContent = text;
  }
}
