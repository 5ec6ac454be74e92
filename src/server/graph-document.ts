import type { Range, TextDocument } from 'vscode-languageserver-textdocument';
import { onDisk, stampsBeside } from '../formats/decode';
import { readGraph } from '../formats/read-graph';
import type { Problem, Reading, RememberedOptions, Span } from '../formats/reading';
import { evidentName } from '../formats/text-clues';
import type { SolutionAnswer } from '../plan/answers';
import { currentAnswer, type Plan } from '../plan/plan';
import type { PlanUpdate, TextRange } from '../protocol/server-messages';
import { sameOptions } from '../report/reading-options';
import { type PlacedSolution, placeSolution } from './placed-solution';

/** The editor places a problem by its offsets alone. */
export type TextProblem = Omit<Problem, 'line' | 'column'>;

/** An open document with its reading and its solution, both worked out when first asked for. */
export class GraphDocument {
  /** The part of its plan that the editor has sent. */
  plan: Pick<Plan, 'solutions' | 'current' | 'optimum' | 'standing'> = { solutions: [] };
  private read?: { version: number; reading: Reading; stamps: string; solution?: PlacedSolution };
  private trial?: GraphDocument;

  constructor(
    /** Edited in place; its version tells when. */
    readonly text: TextDocument,
    private options: RememberedOptions = {},
  ) {}

  get reading(): Reading {
    return this.current().reading;
  }

  /** The reading of an earlier version if there is one, for what cannot wait and need not be exact. */
  get lastReading(): Reading {
    return this.read?.reading ?? this.reading;
  }

  get readOptions(): RememberedOptions {
    return this.options;
  }

  /** How another text would be read in this document's place. */
  readingOf(text: string, format = this.options.format): Reading {
    return readGraph(onDisk({ text, fileName: this.fileName }), { ...this.options, format });
  }

  get answer(): SolutionAnswer | undefined {
    return currentAnswer(this.plan);
  }

  get solution(): PlacedSolution | undefined {
    if (!this.answer) return undefined;
    const current = this.current();
    return (current.solution ??= placeSolution(current.reading, this.answer));
  }

  /** Tells whether it knew each solution that has come by its id alone. If not, nothing changes. */
  updatePlan({ solutions: sent, current, optimum, standing }: PlanUpdate): boolean {
    const solutions = sent.flatMap((one) => {
      const whole = 'answer' in one ? one : this.plan.solutions.find(({ id }) => id === one.id);
      return whole ? { ...whole, name: one.name } : [];
    });
    if (solutions.length < sent.length) return false;
    const before = this.answer;
    this.plan = { solutions, current, optimum, standing };
    if (this.read && this.answer !== before) this.read.solution = undefined;
    return true;
  }

  setReadOptions(readOptions: RememberedOptions): void {
    this.read = this.trial && sameOptions(this.trial.options, readOptions) ? this.trial.read : undefined;
    this.options = readOptions;
    this.trial = undefined;
  }

  /** The same text under other options. Its reading is taken over if those are then set. */
  under(options: RememberedOptions): GraphDocument {
    if (sameOptions(options, this.options)) return this;
    if (!this.trial || !sameOptions(options, this.trial.options))
      this.trial = new GraphDocument(this.text, options);
    return this.trial;
  }

  /** Forgets the reading if a file beside this one, which its reader looked for, has changed. Tells whether it has. */
  noticeCompanions(): boolean {
    if (!this.read || this.read.stamps === stampsBeside(this.fileName, this.read.reading.companions))
      return false;
    this.read = this.trial = undefined;
    return true;
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.text.positionAt(start), end: this.text.positionAt(end) };
  }

  private get fileName(): string | undefined {
    return evidentName(this.text.uri, this.text.languageId);
  }

  private current(): NonNullable<GraphDocument['read']> {
    const { version } = this.text;
    if (this.read?.version !== version) {
      const reading = this.readingOf(this.text.getText());
      this.read = { version, reading, stamps: stampsBeside(this.fileName, reading.companions) };
    }
    return this.read;
  }
}

export function textRange({ start, end }: Range): TextRange {
  return [start.line, start.character, end.line, end.character];
}

/** Editors name languages as they like, so ours cannot be listed. */
const FOREIGN_LANGUAGE = /csv|tsv|json|xml|graphml|graphviz|^dot$|^gml$/i;

/** Whether the document's language has tools of its own, which ours must not compete with. */
export function isForeign({ text }: GraphDocument): boolean {
  return FOREIGN_LANGUAGE.test(text.languageId);
}

/** Whether it is a `.graph` file that is read as the graph language. */
export function isOwnLanguage({ text, reading }: GraphDocument): boolean {
  return (
    reading.statementsStart !== undefined && (text.languageId === 'graph' || text.uri.endsWith('.graph'))
  );
}
