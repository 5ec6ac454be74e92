import { doubled } from '../model/lists';

/** Adds a word to a hash. */
function mixed(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

const FIRST_SLOTS = 64;

/** Numbers the distinct keys, each of some 32-bit words, in the order in which they come. */
export class KeyTable {
  width = 0;
  /** key × width + word → that word */
  words: Int32Array = new Int32Array(1024);
  private count = 0;
  /** An open hash table of key + 1, at most half full. Only the slots up to `mask` are in use. */
  private slots: Int32Array = new Int32Array(FIRST_SLOTS);
  private mask = 0;

  /** Forgets all keys. The next have so many words. */
  reset(width: number): void {
    [this.width, this.count, this.mask] = [width, 0, FIRST_SLOTS - 1];
    this.slots.fill(0, 0, FIRST_SLOTS);
  }

  numberOf(key: readonly number[]): number {
    const { width } = this;
    // The key is written down as if it were new.
    while ((this.count + 1) * width > this.words.length) this.words = doubled(this.words);
    for (let word = 0; word < width; word++) this.words[this.count * width + word] = key[word];
    const slot = this.slotOf(this.count);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    this.slots[slot] = ++this.count;
    if (2 * this.count > this.mask) this.grow();
    return this.count - 1;
  }

  private slotOf(key: number): number {
    const { words, width, slots, mask } = this;
    let hash = 1;
    for (let word = 0; word < width; word++) hash = mixed(hash, words[key * width + word]);
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const other = slots[slot] - 1;
      if (other < 0) return slot;
      let word = 0;
      while (word < width && words[other * width + word] === words[key * width + word]) word++;
      if (word === width) return slot;
    }
  }

  private grow(): void {
    this.mask = 2 * this.mask + 1;
    if (this.slots.length <= this.mask) this.slots = new Int32Array(this.mask + 1);
    else this.slots.fill(0, 0, this.mask + 1);
    for (let key = 0; key < this.count; key++) this.slots[this.slotOf(key)] = key + 1;
  }
}
