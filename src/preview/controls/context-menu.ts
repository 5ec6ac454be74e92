import { clamp, element, onKeys } from '../dom';

export interface MenuEntry {
  readonly label: string;
  /** The key that does the same without the menu. */
  readonly key?: string;
  readonly run: () => void;
}

/** A menu at a place of the page, with a rule between its groups. It closes when it loses the focus, and gives that back. */
export function showMenu(groups: readonly (readonly MenuEntry[])[], left: number, top: number): void {
  const before = document.activeElement as HTMLElement | null;
  const menu = element('div', 'menu');
  menu.role = 'menu';
  menu.ariaLabel = 'Actions';
  const buttons: HTMLElement[] = [];
  for (const group of groups.filter(({ length }) => length > 0)) {
    if (buttons.length > 0) menu.append(element('hr', ''));
    for (const { label, key = '', run } of group) {
      const button = element('button', '', element('span', '', label), element('kbd', '', key));
      button.role = 'menuitem';
      button.tabIndex = -1;
      button.onpointermove = () => button.focus();
      button.onclick = () => {
        before?.focus();
        run();
      };
      menu.append(buttons[buttons.push(button) - 1]);
    }
  }
  const step = (by: number): void =>
    buttons.at((buttons.indexOf(document.activeElement as HTMLElement) + by) % buttons.length)?.focus();
  const close = (): void => before?.focus();
  onKeys(menu, {
    ArrowDown: () => step(1),
    ArrowUp: () => step(-1),
    Home: () => buttons[0].focus(),
    End: () => buttons.at(-1)?.focus(),
    Escape: close,
    Tab: close,
  });
  menu.oncontextmenu = menu.onmousedown = (event) => event.preventDefault();
  // Removing it takes the focus from it once more, so that waits until this event is over.
  menu.addEventListener('focusout', ({ relatedTarget }) => {
    if (!menu.contains(relatedTarget as Node | null)) setTimeout(() => menu.remove());
  });
  document.body.append(menu);
  menu.style.left = `${clamp(left, 0, innerWidth - menu.offsetWidth)}px`;
  menu.style.top = `${clamp(top, 0, innerHeight - menu.offsetHeight)}px`;
  buttons[0].focus();
}
