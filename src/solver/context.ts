// What a solver gets from the thread that it runs on. The thread is ended from outside, at any time.
import type { Highs } from 'highs';
import type { Graph } from '../graph/graph';
import type { Settings } from './settings';
import type { AlgorithmNotes, Bag, Stage } from './solution';

/** One of the threads that solve together. Thread 0 can do all the work alone. */
export interface SolverThread {
  readonly index: number;
  readonly count: number;
  /** For its random choices. Each thread has another. */
  readonly seed: number;
  /** The table entries that it may allocate. */
  readonly cells: number;
  /** Takes in what the other threads have found. */
  catchUp(): void;
  /** Starts the other threads. Easy graphs are done before they would be ready. */
  recruit(): void;
  /** Adds to the answer's stats. It must come before the proof, which ends the run. */
  note(notes: AlgorithmNotes): void;
  /** Loads HiGHS on the first call, which takes a while. */
  loadHighs(): Promise<Highs>;
}

export interface SolverContext<Result> extends SolverThread {
  readonly settings: Settings;
  /** Hands in a better result. The first should come soon, since the time limit waits for it. */
  report(soFar: Result): void;
  /** `catchUp` gives the listener those fields of the best result that are new to this thread. */
  onNews(listener: (news: Partial<Result>) => void): void;
  /** Starts the clock of another stage. */
  enter(stage: Stage): void;
  /** Hands in the tree decomposition that is being used. */
  explain(bags: readonly Bag[] | undefined): void;
}

/** Reports ever better results, and returns when it has nothing more to try. */
export type Solver<Question, Result> = (
  graph: Graph,
  question: Question,
  context: SolverContext<Result>,
) => void | Promise<void>;
