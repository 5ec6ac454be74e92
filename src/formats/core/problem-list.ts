import type { Choice, OptionName, Problem, ProblemSite, Severity, Span } from '../reading';
import { MAX_LISTED_PROBLEMS } from './limits';
import { LineCounter } from './line-counter';

type Unplaced = Omit<Problem, 'line' | 'column'>;

/** What settles a problem: one of some choices, or an option whose value only the user knows. */
export type Remedy = readonly Choice[] | OptionName;

const inTextOrder = (a: Span, b: Span): number => a.start - b.start;

/** Collects problems in any order. Of each severity it keeps the first hundred in the text, and a count. */
export class ProblemList {
  private readonly kept: Record<Severity, Unplaced[]> = { error: [], warning: [], notice: [] };
  private readonly counts: Record<Severity, number> = { error: 0, warning: 0, notice: 0 };
  private readonly noticed = new Set<string>();

  constructor(private readonly text: string) {}

  get errorCount(): number {
    return this.counts.error;
  }

  error(code: string, message: string, span: ProblemSite, remedy?: Remedy): void {
    this.add('error', code, message, span, remedy);
  }

  warning(code: string, message: string, span: ProblemSite, remedy?: Remedy): void {
    this.add('warning', code, message, span, remedy);
  }

  /** A file gets one notice of a kind. */
  notice(code: string, message: string, span: Span, remedy?: Remedy): void {
    if (this.noticed.has(code)) return;
    this.noticed.add(code);
    this.add('notice', code, message, span, remedy);
  }

  /** A notice that may come many times. */
  note(code: string, message: string, span: Span): void {
    this.add('notice', code, message, span);
  }

  has(code: string): boolean {
    return Object.values(this.kept).some((problems) => problems.some((problem) => problem.code === code));
  }

  /** The problems in text order, with their lines and columns. */
  list(): Problem[] {
    const listed: Unplaced[] = [];
    for (const severity of ['error', 'warning', 'notice'] as const) {
      const kept = this.trim(severity);
      listed.push(...kept.slice(0, MAX_LISTED_PROBLEMS));
      const more = this.counts[severity] - MAX_LISTED_PROBLEMS;
      if (more <= 0) continue;
      const message = `${more} more ${more === 1 ? `${severity} is` : `${severity}s are`} not listed, from here on.`;
      const { start, end } = kept[MAX_LISTED_PROBLEMS];
      listed.push({ severity, code: 'more-problems', message, start, end });
    }
    return this.place(listed.sort(inTextOrder));
  }

  private add(
    severity: Severity,
    code: string,
    message: string,
    { start, end, found, formats }: ProblemSite,
    remedy?: Remedy,
  ): void {
    this.counts[severity]++;
    const details = {
      ...(typeof remedy === 'string' ? { option: remedy } : remedy?.length && { choices: remedy }),
      ...(formats && { formats }),
      ...(found !== undefined && { found }),
    };
    const problem = { severity, code, message, start, end, ...details };
    if (this.kept[severity].push(problem) > 4 * MAX_LISTED_PROBLEMS) {
      this.trim(severity);
    }
  }

  /** Keeps one more than is listed: the count of the rest stands in its place. */
  private trim(severity: Severity): Unplaced[] {
    return (this.kept[severity] = this.kept[severity].sort(inTextOrder).slice(0, MAX_LISTED_PROBLEMS + 1));
  }

  private place(ordered: readonly Unplaced[]): Problem[] {
    const lines = new LineCounter(this.text.slice(0, (ordered.at(-1)?.start ?? 0) + 1));
    return ordered.map((problem) => {
      const line = lines.lineAt(problem.start);
      return { ...problem, line, column: problem.start - lines.lineStart + 1 };
    });
  }
}
