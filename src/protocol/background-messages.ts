import type { ReadOptions } from '../formats/reading';
import type { CoverReport } from '../report/cover-report';
import type { SolveReport } from '../report/solve-report';
import type { CoverRequest } from '../solver/cover/request';
import type { CurveResult } from '../solver/curve/curve-task';
import type { CurveRequest, TargetRequest } from '../solver/curve/requests';
import type { Limits, SolveRequest } from '../solver/options';
import type { SolveStats } from '../solver/solution';
import type { Answer } from './answer';
import type { GraphSummary } from './server-messages';

export type RunStats = Pick<SolveStats, 'seconds' | 'ending' | 'failure'>;

export interface CurveReport extends CurveResult {
  readonly stats: RunStats;
  /** How the file was read, in one sentence. */
  readonly reading: string;
}

export interface DecompositionReport {
  readonly width: number;
  readonly stats: RunStats;
}

/** What each kind of task takes and gives. A `report` is what the command resolves to. */
interface Tasks {
  solve: { request: SolveRequest; outcome: Answer<SolveReport> };
  /** The same question for every graph of a file. `solutions` comes with the last outcome only. */
  each: { request: SolveRequest; outcome: { report: { solvedCount: number; solutions?: SolveReport[] } } };
  target: { request: TargetRequest & Partial<Limits>; outcome: Answer<SolveReport> };
  cover: { request: CoverRequest & Partial<Limits>; outcome: Answer<CoverReport> };
  curve: { request: CurveRequest & Partial<Limits>; outcome: { report: CurveReport } };
  /** Only the last outcome has the `.td` text. */
  decompose: { request: Partial<Limits>; outcome: { report: DecompositionReport; text?: string } };
  lp: { request: { k: number }; outcome: { report: { k: number }; bytes: Uint8Array } };
  convert: { request: { to: string }; outcome: { report: { losses: string[] }; bytes: Uint8Array } };
}

export type TaskKind = keyof Tasks;
/** The kinds whose outcome is an Answer. */
export type SolutionKind = 'solve' | 'target' | 'cover';
export type TaskRequest<K extends TaskKind> = Tasks[K]['request'];
export type Outcome<K extends TaskKind> = Tasks[K]['outcome'];

/** A document's text, or a file for the process to read. */
export type Origin =
  | { readonly text: string; readonly fileName?: string }
  | { readonly path: string; readonly encoding?: string };

/** What one background process is started for. Without a request, it reports `read` and waits for one. */
export type Task<K extends TaskKind = TaskKind> = Origin & {
  readonly kind: K;
  readonly readOptions: ReadOptions;
  readonly request?: TaskRequest<K>;
};

export type ToBackground =
  | { readonly type: 'start'; readonly task: Task }
  | { readonly type: 'request'; readonly request: TaskRequest<TaskKind> }
  | { readonly type: 'stop' };

/** Perhaps `read`, any number of `progress`, then one `done` or `refused`. */
export type FromBackground<K extends TaskKind = TaskKind> =
  | { readonly type: 'read'; readonly summary: GraphSummary; readonly guessedEncoding?: string }
  | { readonly type: 'progress'; readonly outcome: Outcome<K> }
  | { readonly type: 'done'; readonly outcome: Outcome<K> }
  | { readonly type: 'refused'; readonly message: string };
