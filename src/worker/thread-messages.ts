// What a supervisor and a solver's thread say to each other. Only the question's kind knows what a result holds.
import type { Graph } from '../graph/graph';
import type { Question } from '../questions/questions';
import type { OptimaQuestion } from '../solver/optima/optima-search';
import type { Settings } from '../solver/settings';
import type { AlgorithmNotes, Bag, Stage } from '../solver/solution';

/** The first message to a thread. */
export interface Assignment {
  readonly graph: Graph;
  readonly question: Question | OptimaQuestion;
  readonly settings: Settings;
  readonly index: number;
  readonly count: number;
  /** The bytes that the thread's tables may take. */
  readonly tableBytes: number;
  /** The best that the earlier threads have found. */
  readonly news?: object;
}

/** `news` has the fields of the best result that the thread lacks. `alone` tells thread 0 that its helpers are gone for good. */
export type ToThread = { readonly type: 'news'; readonly news: object } | { readonly type: 'alone' };

export type FromThread =
  | { readonly type: 'result'; readonly result: object }
  | { readonly type: 'note'; readonly notes: AlgorithmNotes }
  | { readonly type: 'stage'; readonly stage: Stage }
  | { readonly type: 'bags'; readonly bags?: readonly Bag[] }
  | { readonly type: 'recruit' }
  | { readonly type: 'done' };
