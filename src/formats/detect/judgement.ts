import type { Draft } from '../core/graph-builder';
import type { ReadOptions, Source, Span } from '../reading';

/** What a format is judged on. A judge may read `head` on trial, and may count the rows of `text`. */
export interface Sample {
  readonly text: string;
  /** The first lines. */
  readonly head: string;
  readonly isWhole: boolean;
  /** Of the file's name, in small letters and without `.gz`; empty if there is none. */
  readonly extension: string;
  /** Without those that only say how links are weighed, so that they cannot change the format. */
  readonly options: ReadOptions;
}

/** What speaks for a format, from the weakest to the strongest. The strongest claim wins. */
export const Evidence = {
  None: 0,
  /** The rows resemble the format's, but not all of them read. */
  Resemblance: 1,
  /** The rows line up in columns. */
  Columns: 2,
  /** Every row reads as a statement of the `.graph` language. */
  Rows: 3,
  /** So they do, under titles that the language knows. */
  TitledRows: 4,
  /** The rows line up, under titles or between separators. */
  Table: 5,
  /** The text has something that no table has, such as `k =`, `required` or a colon after each first name. */
  Syntax: 6,
  /** The body nearly bears out the counts in the first line. */
  NearCounts: 7,
  /** It bears them out. */
  Counts: 8,
  /** What stands for one end of an edge stands for the other too. */
  Symmetry: 9,
  /** The file's name, or an option that only this format has. */
  Name: 10,
  /** A header or an opening that only this format has. */
  Signature: 11,
} as const;
export type Evidence = (typeof Evidence)[keyof typeof Evidence];

/** What a format makes of a sample. */
export interface Judgement {
  readonly evidence: Evidence;
  /** Where the judge found out how to read the text, so that the reader need not. */
  readonly read?: (text: string, options: ReadOptions, source?: Source) => Draft;
  /** What the text is taken for, if the format's title is too vague for a message. */
  readonly description?: string;
  /** The text that the judgement rests on, if not the first row. */
  readonly span?: Span;
  /** The reading of the sample, if that is the whole text. */
  readonly trial?: Draft;
  /** If it wins, the user should hear of the runner-up. */
  readonly isDoubtful?: boolean;
  /** If it loses, the user should hear of it. */
  readonly isRival?: boolean;
  /** Adds a warning if the text is read as the `.graph` language, which would misread it without a word. */
  readonly object?: (draft: Draft) => void;
}

export type Judge = (sample: Sample) => Judgement | undefined;

/** A text up to this length is judged whole. */
const HEAD_LENGTH = 2 ** 16;
/** Of a longer one, more lines tell no more, and reading them on trial takes time. */
const MOST_LINES = 600;
/** A wide matrix needs more than the usual length for its first few rows. */
const LEAST_LINES = 4;
const LONGEST_HEAD = 2 ** 20;

export function sampleOf(text: string, options: ReadOptions, fileName = ''): Sample {
  const limited = text.slice(0, LONGEST_HEAD);
  const lineBreaks = /[\r\n]+/g;
  let end = text.length <= HEAD_LENGTH ? text.length : 0;
  const isEnough = (lines: number): boolean => lines >= (end < HEAD_LENGTH ? MOST_LINES : LEAST_LINES);
  for (let lines = 0; end < limited.length && !isEnough(lines);) {
    const start = lineBreaks.lastIndex;
    end = lineBreaks.exec(limited)?.index ?? limited.length;
    if (end >= HEAD_LENGTH || !'#%'.includes(limited[start])) lines++;
  }
  const head = limited.slice(0, end);
  const isWhole = head.length >= text.length - 2 && text.slice(head.length).trim() === '';
  return {
    text,
    head: isWhole ? text : head,
    isWhole,
    extension: /\.([^./\\]+?)(?:\.gz)?$/.exec(fileName.toLowerCase())?.[1] ?? '',
    options: { ...options, unweighted: undefined, duplicates: undefined },
  };
}

/** Works something out once for a sample, however many judges ask. */
export function perSample<T>(compute: (sample: Sample) => T): (sample: Sample) => T {
  const known = new WeakMap<Sample, T>();
  return (sample) => {
    if (!known.has(sample)) known.set(sample, compute(sample));
    return known.get(sample) as T;
  };
}

/** The sample's lines that are neither blank nor comments, trimmed. */
export const dataLines = perSample(({ head }) =>
  head
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !/^(?:[#%]|\/\/)/.test(line)),
);
