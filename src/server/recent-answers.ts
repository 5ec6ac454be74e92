import { createHash } from 'node:crypto';
import type { Reading } from '../formats/reading';
import { Constraint } from '../graph/graph';
import type { SolutionAnswer } from '../protocol/background-messages';
import { graphDigest, unconstrainedDigest } from '../report/graph-digest';
import { constraintsText } from '../report/wording';

export const MOST_RECENT_ANSWERS = 12;

interface RecentAnswer {
  readonly id: number;
  readonly answer: SolutionAnswer;
  /** The digest of its graph without the constraints, and those in a few words. */
  readonly network: string;
  readonly constraints?: string;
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
  add(answer: SolutionAnswer, reading: Reading): void {
    const key = keyOf(answer);
    this.byKey.set(key, {
      ...(this.byKey.get(key) ?? { id: this.nextId++, ...networkOf(answer, reading) }),
      answer,
    });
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

/** Only the text that was solved can tell the constraints, and the reading may be of a later one. */
function networkOf(answer: SolutionAnswer, reading: Reading): Pick<RecentAnswer, 'network' | 'constraints'> {
  const [required, forbidden] = [Constraint.Required, Constraint.Forbidden].map((kind) =>
    reading.graph.constraint.reduce((count, own) => count + Number(own === kind), 0),
  );
  if (required + forbidden === 0 || graphDigest(reading) !== answer.graphDigest)
    return { network: answer.graphDigest };
  return { network: unconstrainedDigest(reading), constraints: constraintsText(required, forbidden) };
}
