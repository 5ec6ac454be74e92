import type { Constraint } from '../graph/graph';
import type { Reach } from '../graph/reach-search';
import type { FigureOptions } from '../options/figure';
import type { Terms } from '../options/terms';
import type { Form } from '../plan/form';
import type { Overview } from '../report/overview';
import type { CurvePoint } from '../solver/curve/curve';
import type { Bag } from '../solver/solution';
import type { Scene } from './scene';

/** An edge or vertex, by its number in the scene's graph. A message for another `graphId` is dropped. */
export type Item = { readonly edge: number } | { readonly vertex: number };

export const EXPORT_FORMATS = {
  svg: { title: 'SVG', ending: 'svg' },
  png: { title: 'PNG', ending: 'png' },
  tikz: { title: 'TikZ', ending: 'tex' },
} as const;
export type ExportFormat = keyof typeof EXPORT_FORMATS;

/** Its options go before the plan's. One with an `id` is a program's, which waits for the answer. */
export interface ExportOrder extends Omit<FigureOptions, 'colour'> {
  readonly format: ExportFormat;
  readonly id?: number;
}

/** `data` is the figure's text, or a PNG in base64. */
export interface ExportedPicture extends Pick<ExportOrder, 'format' | 'id'> {
  readonly data: string;
  readonly warnings: readonly string[];
}

export interface SceneOverview {
  readonly overview: Overview;
  /** For each of its components a vertex of the scene, or −1 if none of them is drawn. */
  readonly members: readonly number[];
}

/** The best value and the bound so far. */
export interface RunProgress {
  /** The question in a few words, once there is an answer. */
  readonly label?: string;
  readonly value: number;
  readonly bound: number;
  /** Absent without a time limit. */
  readonly secondsLeft?: number;
}

/** A change to a `.graph` file. Places are in the coordinates of its `@` lines. A pin without one is removed. */
export type GraphChange =
  | {
      readonly kind: 'pin';
      readonly item: { readonly vertex: number };
      readonly at?: readonly [number, number];
    }
  /** The name is as the user typed it, with or without quotes. */
  | { readonly kind: 'addVertex'; readonly name: string; readonly at: readonly [number, number] }
  /** To the vertex of a typed name, which may be new. */
  | { readonly kind: 'addEdge'; readonly item: { readonly vertex: number }; readonly name: string }
  /** To the vertex of exactly that name. */
  | { readonly kind: 'join'; readonly item: { readonly vertex: number }; readonly name: string }
  | { readonly kind: 'weigh'; readonly item: { readonly edge: number }; readonly weight: number }
  | { readonly kind: 'delete'; readonly item: Item };

type Unnamed<Change> = Change extends { kind: 'addVertex' | 'addEdge' } ? Omit<Change, 'name'> : Change;
/** The extension asks the user for a name that is missing, and for a weight in place of the present one. */
export type WantedChange = Unnamed<GraphChange>;

export type ChartPoint = CurvePoint;

/** The limit that the page's field and chart are about. */
export type Limit = Pick<Terms, 'k' | 'budget'>;

/** One of the document's recent solutions. */
export interface HistoryEntry {
  readonly id: number;
  readonly name?: string;
  /** Its reading options in a few words, if they differ between the entries. */
  readonly reading?: string;
  /** It is of the network on screen. */
  readonly isComparable: boolean;
  /** The question, the figure that it asked for and that figure's proof, each in a few words. */
  readonly label: string;
  readonly result: string;
  readonly verdict: string;
  readonly algorithm: string;
  /** What was required and forbidden, if that differs between the entries. */
  readonly constraints?: string;
  /** The number of edges that it was allowed, or needed. */
  readonly k: number;
  /** The weight that it dominates. */
  readonly value: number;
  readonly current: boolean;
  /** Its sites in the scene, which are vertices with `place`. */
  readonly edges: readonly number[];
  readonly place?: 'vertices';
}

/** The edges of a long run's best answer so far. */
export interface LiveEdges {
  readonly graphId: string;
  readonly marking: Reach & { readonly chosen: readonly { readonly site: number }[] };
}

/** What the extension tells a preview's page. */
export type ToPreview =
  /** The page keeps `uri` in its state, from which the panel is restored after a reload. */
  | {
      readonly type: 'scene';
      readonly scene: Scene;
      readonly uri: string;
      readonly webgl: boolean;
      readonly figure?: FigureOptions;
    }
  | { readonly type: 'form'; readonly form: Form }
  /** The answer to `ask`, once the change has been stored, or else with the reason why not. */
  | { readonly type: 'asked'; readonly refusal?: string }
  /** No scene could be had; `reason` is a sentence for the user. */
  | { readonly type: 'unavailable'; readonly reason: string }
  /** What the cursor in the text is on. */
  | { readonly type: 'cursor'; readonly graphId: string; readonly item?: Item }
  /** Without `run`, nothing is running. */
  | { readonly type: 'running'; readonly run?: RunProgress }
  /** Without `best`, the solution is drawn again. */
  | { readonly type: 'live'; readonly best?: LiveEdges }
  /** All the points so far. */
  | {
      readonly type: 'curve';
      readonly graphId: string;
      /** The terms that all of them share, from `chartTerms`. */
      readonly terms: string;
      readonly points: readonly ChartPoint[];
      readonly done: boolean;
    }
  /** Newest first. */
  | { readonly type: 'history'; readonly graphId: string; readonly entries: readonly HistoryEntry[] }
  /** The answer to `explain`. Without `bags`, no decomposition was used. */
  | { readonly type: 'bags'; readonly graphId: string; readonly bags?: readonly Bag[] }
  | ({ readonly type: 'overview'; readonly graphId: string } & SceneOverview)
  | { readonly type: 'showOverview' }
  | ({ readonly type: 'requestExport' } & ExportOrder)
  /** The answer to `undo` and `redo`: the text no longer needs the focus. */
  | { readonly type: 'undone' }
  /** A sentence for the user, such as why an edge cannot be required. */
  | { readonly type: 'notice'; readonly text: string };

/** What a preview's page tells the extension. */
export type FromPreview =
  /** The page has just loaded, so it knows no graph. */
  | { readonly type: 'loaded' }
  /** The page has gained or lost the keyboard's focus. */
  | { readonly type: 'focus'; readonly isFocused: boolean }
  /** Solves the plan's question, with these fields of the form changed. */
  | { readonly type: 'ask'; readonly changes: Readonly<Record<string, string | number>> }
  | { readonly type: 'savePlan' | 'showConstraints' | 'joinTable' | 'colourBy' }
  /** Changes how the file is drawn. An option is dropped by an empty text, or by false. */
  | { readonly type: 'draw'; readonly change: FigureOptions }
  /** Asks for the graph's overview. */
  | { readonly type: 'survey' }
  /** Asks the user for a solution's name. */
  | { readonly type: 'name'; readonly id: number }
  | { readonly type: 'stop' }
  /** Asks for the best value of every k, or every budget, up to a limit. */
  | ({ readonly type: 'curve' } & Limit)
  /** Selects the item in the text, without taking the focus. */
  | { readonly type: 'reveal'; readonly graphId: string; readonly item: Item }
  | {
      readonly type: 'constrain';
      readonly graphId: string;
      readonly site: number;
      readonly constraint: Constraint;
    }
  | { readonly type: 'change'; readonly graphId: string; readonly change: WantedChange }
  /** In the file's text. */
  | { readonly type: 'undo' | 'redo' }
  | { readonly type: 'save' }
  /** Shows the optimum that lies so many further on in the solution's list. */
  | { readonly type: 'stepOptima'; readonly by: number }
  /** Makes a recent solution the current one. */
  | { readonly type: 'recall'; readonly id: number }
  | ({ readonly type: 'export' } & ExportedPicture)
  /** Only for an order with an id. */
  | { readonly type: 'exportFailed'; readonly id: number; readonly reason: string }
  /** Asks for the current solution's bags. */
  | { readonly type: 'explain' };
