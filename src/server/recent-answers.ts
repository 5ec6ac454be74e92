import { createHash } from 'node:crypto';
import type { SolutionAnswer } from '../protocol/background-messages';

export const MOST_RECENT_ANSWERS = 12;

interface RecentAnswer {
  readonly id: number;
  readonly answer: SolutionAnswer;
}

/** A document's last answers, for whichever graphs it has stated. */
export class RecentAnswers {
  /** Oldest first. */
  private readonly byKey = new Map<string, RecentAnswer>();
  private nextId = 1;

  get newestFirst(): RecentAnswer[] {
    return [...this.byKey.values()].reverse();
  }

  /** An answer that is there already keeps its place, so that switching between them does not shuffle the list. */
  add(answer: SolutionAnswer): void {
    const key = keyOf(answer);
    this.byKey.set(key, { id: this.byKey.get(key)?.id ?? this.nextId++, answer });
    const [oldest] = this.byKey.keys();
    if (this.byKey.size > MOST_RECENT_ANSWERS) this.byKey.delete(oldest);
  }
}

function keyOf({ graphDigest, question, report }: SolutionAnswer): string {
  const edges = report.edges.map(({ source, target }) => JSON.stringify([source, target].sort())).sort();
  return createHash('sha256')
    .update(JSON.stringify([graphDigest, question, report.stats.algorithm, report.bound, edges]))
    .digest('base64');
}
