import { send } from '../host';

/** VS Code hands the focus to a page in two steps, 50 ms apart. */
const HAND_BACK_MS = 100;

/** Undo and redo in the file's text, which borrows the focus for them. */
export class TextUndo {
  private unfinished = 0;

  constructor(private readonly isEditable: () => boolean) {
    document.addEventListener('keydown', (event) => this.onKey(event));
  }

  request(type: 'undo' | 'redo'): void {
    this.unfinished++;
    send({ type });
  }

  /** VS Code skips its second step if it notices late that the page had lost the focus. No key would reach the page then. */
  finish(): void {
    setTimeout(() => {
      this.unfinished--;
      if (this.unfinished === 0 && !document.hasFocus()) window.focus();
    }, HAND_BACK_MS);
  }

  /** Ctrl+Z and Ctrl+Y are about the file, except in a field, which has a history of its own. */
  private onKey(event: KeyboardEvent): void {
    const isUndoKey = (event.ctrlKey || event.metaKey) && !event.altKey && /^[zy]$/i.test(event.key);
    if (!isUndoKey || !this.isEditable() || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    // VS Code would act on the key as well.
    event.stopPropagation();
    this.request(event.shiftKey || event.key.toLowerCase() === 'y' ? 'redo' : 'undo');
  }
}
