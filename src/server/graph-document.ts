import type { Range, TextDocument } from 'vscode-languageserver-textdocument';
import { readGraph } from '../formats/read-graph';
import type { Reading, ReadOptions, Span } from '../formats/reading';
import type { Answer } from '../protocol/answer';
import { evidentName } from '../protocol/server-messages';
import { placeSolution, type PlacedSolution } from './placed-solution';
import { RecentAnswers } from './recent-answers';

/** An open document with its reading and its solution, both worked out when first asked for. */
export class GraphDocument {
  readonly recentAnswers = new RecentAnswers();
  private currentAnswer?: Answer;
  private read?: { version: number; reading: Reading; solution?: PlacedSolution };

  constructor(
    /** Edited in place; its version tells when. */
    readonly text: TextDocument,
    private options: ReadOptions = {},
  ) {}

  get reading(): Reading {
    return this.current().reading;
  }

  /** The reading of an earlier version if there is one, for what cannot wait and need not be exact. */
  get lastReading(): Reading {
    return this.read?.reading ?? this.reading;
  }

  get readOptions(): ReadOptions {
    return this.options;
  }

  /** How another text would be read in this document's place. */
  readingOf(text: string, format = this.options.format): Reading {
    const fileName = evidentName(this.text.uri, this.text.languageId);
    return readGraph({ text, fileName }, { ...this.options, format });
  }

  get answer(): Answer | undefined {
    return this.currentAnswer;
  }

  get solution(): PlacedSolution | undefined {
    if (!this.answer) return undefined;
    const current = this.current();
    return (current.solution ??= placeSolution(current.reading, this.answer));
  }

  setAnswer(answer: Answer | undefined): void {
    this.currentAnswer = answer;
    if (answer) this.recentAnswers.add(answer);
    if (this.read) this.read.solution = undefined;
  }

  setReadOptions(readOptions: ReadOptions): void {
    this.options = readOptions;
    this.read = undefined;
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.text.positionAt(start), end: this.text.positionAt(end) };
  }

  private current(): NonNullable<GraphDocument['read']> {
    const { version } = this.text;
    if (this.read?.version !== version) {
      this.read = { version, reading: this.readingOf(this.text.getText()) };
    }
    return this.read;
  }
}
