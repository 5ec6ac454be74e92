import { isWrittenAt } from '../core/characters';

const SLOTS = 1024;
const LONGEST = 24;

/**
 * The few keys and tag names that a file repeats a million times. Each is made a string only once, and one that the
 * engine has interned, so that comparing it with a literal or looking it up in a map costs next to nothing.
 */
export class Vocabulary {
  /** By a word's first two characters. */
  private readonly words = new Array<string>(SLOTS).fill('');
  /** slot → how often another word has come up in it */
  private readonly misses = new Int32Array(SLOTS);

  constructor(private readonly text: string) {}

  /** The known word that the text has here, perhaps as the start of a longer one; else the empty one. */
  startingAt(start: number): string {
    const { text } = this;
    if (start + LONGEST >= text.length) return '';
    const word = this.words[this.slotAt(start)];
    return isWrittenAt(text, start, word) ? word : '';
  }

  /** The word between these offsets, which `startingAt` did not know. */
  learn(start: number, end: number): string {
    const word = this.text.slice(start, end);
    if (word.length > LONGEST || start + LONGEST >= this.text.length) return word;
    // Interning is slow, so words that share a slot replace each other ever more rarely.
    const misses = ++this.misses[this.slotAt(start)];
    if ((misses & (misses - 1)) !== 0) return word;
    // A property's name is always interned.
    return (this.words[this.slotAt(start)] = Object.keys({ [word]: true })[0]);
  }

  private slotAt(start: number): number {
    return (32 * this.text.charCodeAt(start) + this.text.charCodeAt(start + 1)) & (SLOTS - 1);
  }
}
