/** Finds the lines of offsets that never decrease. */
export class LineCounter {
  /** Where the line of the latest offset starts. */
  lineStart = 0;
  private line = 1;
  /** What ends a line. Only old Macintosh files need the slower pattern. */
  private readonly lineBreak: RegExp | undefined;
  /** The last character of that line, or the text's length. */
  private lineEnd: number;

  constructor(private readonly text: string) {
    this.lineBreak = text.includes('\r') && /\r(?!\n)/.test(text) ? /\n|\r(?!\n)/g : undefined;
    this.lineEnd = this.endOfLine();
  }

  /** From 1. */
  lineAt(offset: number): number {
    while (this.lineEnd < offset && this.lineEnd < this.text.length) {
      this.line++;
      this.lineStart = this.lineEnd + 1;
      this.lineEnd = this.endOfLine();
    }
    return this.line;
  }

  private endOfLine(): number {
    const { text, lineBreak } = this;
    const end = lineBreak ? (lineBreak.exec(text)?.index ?? -1) : text.indexOf('\n', this.lineStart);
    return end < 0 ? text.length : end;
  }
}
