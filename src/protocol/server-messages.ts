// What the extension and the language server say to each other beyond LSP. Lines and characters count from 0.
import type { ListedConstraints, ReadOptions, RememberedOptions, Problem } from '../formats/reading';
import type { ListedLines, ListOptions } from '../formats/sites/edge-list-file';
import type { Constraint } from '../graph/graph';
import type { SolutionAnswer } from '../plan/answers';
import type { Plan, PlanSolution } from '../plan/plan';
import type { SavedSolution } from '../plan/plan-file';
import type { GraphSummary } from '../report/graph-summary';
import type { Terms } from '../options/terms';
import type { ColourChoice } from '../report/colour-choices';
import type { PlanningOptions } from '../report/planning';
import type { ExportFormat } from '../report/solution-export';
import type { SiteNames } from '../report/reported-sites';
import type { Bag } from '../solver/solution';
import type { QuestionOrder } from './background-messages';
import type { GraphChange, HistoryEntry, Item, SceneOverview } from './preview-messages';
import { type PackedScene, SCENE_REQUEST, type SceneParams } from './scene';

/** The server's initialization options, and its `maxed` section of `workspace/didChangeConfiguration`. */
export type ServerSettings = Pick<ReadOptions, 'duplicates' | 'unweighted'> & {
  /** URI → the options of that file, which come first */
  readonly files?: Readonly<Record<string, RememberedOptions>>;
};

export interface Summary extends GraphSummary {
  readonly version: number;
  /** The text shows signs of a wrong encoding. */
  readonly isMisdecoded: boolean;
}

/** How a document's solution stands against one version of its text. */
export interface SolutionState {
  readonly uri: string;
  readonly version: number;
  readonly stale: boolean;
  /** What has made it so, as a sentence. */
  readonly cause?: string;
  /** Lines with chosen edges, thinned to what an overview ruler can show. */
  readonly rulerLines: readonly number[];
}

/** Both ends are included. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

export type MarkKind = 'chosen' | 'dominated' | 'undominated' | 'stale';
export type TextRange = readonly [startLine: number, start: number, endLine: number, end: number];

/** The text shown in a line that has a chosen or a forbidden edge. */
export interface Note {
  readonly line: number;
  /** 0 if it stands before the line; absent for its end. */
  readonly character?: 0;
  readonly text: string;
}

/** How a solution shows in some lines of one version of a document. */
export interface Marks {
  readonly version: number;
  readonly ranges: Readonly<Record<MarkKind, readonly TextRange[]>>;
  readonly notes: readonly Note[];
}

/** The formats that one version of a document can be pinned to, each by writing its `text` over `range`. */
export interface FormatChoices {
  readonly version: number;
  readonly current: string;
  readonly range: TextRange;
  readonly pins: readonly { readonly format: string; readonly title: string; readonly text: string }[];
}

export interface TextPosition {
  readonly line: number;
  readonly character: number;
}

/** A stale solution is refused: its figures are not those of the text. */
export type ExportedSolution =
  { readonly text: string; readonly edgeCount: number; readonly warning?: string } | Refusal;

/** A solution as a file, or one of the tables that a planner asks for. */
export type ExportContent = ExportFormat | keyof PlanningOptions;

/** A required or forbidden edge. */
export interface ConstrainedEdge {
  readonly constraint: Constraint;
  /** As a line of a list names it, and as people do. */
  readonly listLine: string;
  readonly name: string;
  /** It comes from a list, and not from the file's own text. */
  readonly isListed: boolean;
}

/** Why something cannot be done, for the user. */
export interface Refusal {
  readonly refusal: string;
}

/** Reads a list of edges. `place` is what a fault calls the list. */
export const LIST_REQUEST = 'maxed/readList';
/** The document's lists, once these edges have this constraint. */
export const RELIST_REQUEST = 'maxed/relist';
export const CONSTRAINED_REQUEST = 'maxed/constrainedEdges';
export const CHOSEN_EDGE_REQUEST = 'maxed/chosenEdge';
export const RELATED_PLACES_REQUEST = 'maxed/relatedPlaces';
export const EXPORT_REQUEST = 'maxed/exportSolution';
export const DIGEST_REQUEST = 'maxed/digest';
export const FORMATS_REQUEST = 'maxed/formats';
export const SUMMARY_REQUEST = 'maxed/summary';
export const MARKS_REQUEST = 'maxed/marks';
/** Whether a question can be asked. */
export const CHECK_REQUEST = 'maxed/check';
/** Lays a plan file's solution on the document. */
export const RESTORE_REQUEST = 'maxed/restore';
/** Gives a document its plan's solutions. The answer is false if one that was sent by its id alone is not known. */
export const SET_SOLUTION_REQUEST = 'maxed/setSolution';

/** With `options`, a request is answered as if the document were read so. That tries a change before it is stored. */
export interface Trying {
  readonly uri: string;
  readonly options?: RememberedOptions;
}

export interface PlanUpdate extends Pick<Plan, 'current' | 'optimum' | 'standing'> {
  readonly solutions: readonly (PlanSolution | Pick<PlanSolution, 'id' | 'name'>)[];
}

/** Every request is about one document, and is answered with null if the server does not have it. */
export interface ServerRequests extends PreviewRequests {
  [SUMMARY_REQUEST]: { params: Trying; result: Summary };
  [FORMATS_REQUEST]: { params: { uri: string }; result: FormatChoices };
  [MARKS_REQUEST]: { params: { uri: string; lines: readonly LineRange[] }; result: Marks };
  [SET_SOLUTION_REQUEST]: { params: PlanUpdate & { uri: string }; result: boolean };
  [CHECK_REQUEST]: { params: Trying & QuestionOrder; result: Partial<Refusal> };
  [RESTORE_REQUEST]: { params: Trying & { saved: SavedSolution }; result: SolutionAnswer };
  [CHOSEN_EDGE_REQUEST]: {
    params: { uri: string; position: TextPosition; backwards: boolean };
    result: TextRange;
  };
  [RELATED_PLACES_REQUEST]: { params: { uri: string; position: TextPosition }; result: TextPosition[] };
  [EXPORT_REQUEST]: {
    params: { uri: string; format: ExportContent; count?: number };
    result: ExportedSolution;
  };
  [LIST_REQUEST]: {
    params: Trying & { text: string; place: string; purpose: ListOptions['purpose'] };
    result: ListedLines | (Refusal & Pick<Problem, 'choices'>);
  };
  [RELIST_REQUEST]: {
    /** With `keepsBans`, a forbidden edge is refused rather than released. */
    params: Trying & { lines: readonly string[]; constraint: Constraint; keepsBans?: boolean };
    result: { listed: ListedConstraints } | Refusal;
  };
  [CONSTRAINED_REQUEST]: { params: { uri: string }; result: ConstrainedEdge[] };
  [DIGEST_REQUEST]: { params: { uri: string; terms?: Terms }; result: string };
  [SCENE_REQUEST]: { params: SceneParams; result: PackedScene };
}

/** The command of a code action that sets reading options or lists of edges. Its arguments are a document's URI and those. */
export const SETTLE_COMMAND = 'maxed.settleReading';

/** Sent by the server with a SolutionState, when a solution is set and after edits to a solved document. */
export const SOLUTION_STATE_NOTIFICATION = 'maxed/solutionState';

// What the extension asks the language server on behalf of a preview's page.

export const ITEM_REQUEST = 'maxed/itemAt';
export const PLACE_REQUEST = 'maxed/placeOf';
export const CONSTRAIN_REQUEST = 'maxed/constrain';
export const CHANGE_REQUEST = 'maxed/change';
export const EDGES_REQUEST = 'maxed/findEdges';
export const HISTORY_REQUEST = 'maxed/history';
export const BAGS_REQUEST = 'maxed/bags';
export const OVERVIEW_REQUEST = 'maxed/overview';
/** What the picture can be coloured by. With `colour`, it only checks that one. */
export const COLOURS_REQUEST = 'maxed/colours';

/** Numbers are those of this scene graph. If the text now gives another, the answer is null. */
export interface InScene {
  readonly uri: string;
  readonly maxEdges: number;
  readonly graphId: string;
}

export interface VersionedEdits {
  readonly version: number;
  readonly edits: readonly { readonly range: TextRange; readonly text: string }[];
}

export interface PreviewRequests {
  [ITEM_REQUEST]: { params: InScene & { selection: TextRange }; result: { item?: Item } };
  /** Without a range, the text does not name the item. */
  [PLACE_REQUEST]: { params: InScene & { item: Item }; result: { range?: TextRange } };
  [CONSTRAIN_REQUEST]: {
    params: InScene & { site: number; constraint: Constraint };
    result: VersionedEdits | { listed: ListedConstraints } | Refusal;
  };
  [CHANGE_REQUEST]: { params: InScene & { change: GraphChange }; result: VersionedEdits | Refusal };
  [EDGES_REQUEST]: {
    params: InScene & SiteNames;
    result: number[];
  };
  [HISTORY_REQUEST]: { params: InScene; result: HistoryEntry[] };
  [BAGS_REQUEST]: { params: InScene; result: { bags?: Bag[] } };
  [OVERVIEW_REQUEST]: { params: Omit<InScene, 'graphId'>; result: SceneOverview & Pick<InScene, 'graphId'> };
  [COLOURS_REQUEST]: { params: { uri: string; colour?: string }; result: ColourChoice[] | Refusal };
}
