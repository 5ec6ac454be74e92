import type { Terms } from '../options/terms';
import type { Description } from '../report/description';
import type { FileDrawing } from '../report/file-drawing';
import type { Style } from '../report/style';
import type { SolveStats } from '../solver/solution';

/** A larger graph is shown only in part. */
export const MAX_SCENE_EDGES = 250_000;

/** A document's graph for the preview. Its columns arrive as typed arrays. */
export interface SceneGraph extends FileDrawing {
  /** Equal for two texts that state the same vertices, edges and positions in the same order. */
  readonly id: string;
  /** edge → one endpoint */
  readonly source: ArrayLike<number>;
  /** edge → the other endpoint */
  readonly target: ArrayLike<number>;
  /** edge → its weight */
  readonly weight: ArrayLike<number>;
  /** edge → its Constraint */
  readonly constraint: ArrayLike<number>;
  /** edge → its cost and its length, where the graph has them */
  readonly cost?: ArrayLike<number>;
  readonly length?: ArrayLike<number>;
  /** As a graph has them. With `vertexConstraint` the sites are vertices. */
  readonly ways?: ArrayLike<number>;
  readonly vertexWeight?: ArrayLike<number>;
  readonly vertexConstraint?: ArrayLike<number>;
  readonly vertexCost?: ArrayLike<number>;
  /** The items are a coverage table's, which is not sent. */
  readonly hasTable?: true;
  /** The document has more than `maxEdges` edges, and this is only the solution's surroundings. */
  readonly partial?: true;
}

export interface SceneOptima {
  /** Of those that are listed, and which of them is drawn, from 0. */
  readonly count: number;
  readonly shown: number;
  readonly isComplete: boolean;
  /** The scene's sites. They are present if all optima could be counted. */
  readonly inEvery?: readonly number[];
  readonly inAny?: readonly number[];
}

export interface SceneSolution extends Description {
  readonly stats: SolveStats;
  /** The graph has changed since it was solved: the figures describe the old graph. */
  readonly stale: boolean;
  /** What has made it so, as a sentence. */
  readonly cause?: string;
  readonly optima?: SceneOptima;
  /** The chosen sites that the scene's graph has. */
  readonly chosen: readonly {
    readonly site: number;
    /** From 1. */
    readonly line: number;
    /** The weight that it reaches, and what the solution would lose without it. */
    readonly dominates: number;
    readonly alone: number;
    /** Its monitor's. */
    readonly cost?: number;
  }[];
}

/** All that the preview shows of one version of a document. */
export interface Scene {
  readonly version: number;
  readonly format: string;
  /** It is in the `.graph` language, so the picture may change it. */
  readonly isEditable: boolean;
  /** How the text was read, in one sentence. */
  readonly reading: string;
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** Of the items, and the unit of their weights. */
  readonly totalWeight: number;
  readonly unit?: string;
  /** The file's own. */
  readonly terms: Terms;
  /** `unchanged` if its id is the asker's `knownGraphId`. */
  readonly graph: SceneGraph | 'unchanged';
  /** It is no part of the graph's id, so that another colour leaves the chart and the selection alone. */
  readonly style: Style;
  /** Why it is not coloured as was asked, as sentences. */
  readonly colourFault?: string;
  readonly firstError?: { readonly line: number; readonly message: string };
  readonly firstDoubt?: { readonly line: number; readonly message: string };
  readonly solution?: SceneSolution;
}

/** Each column with the array that holds it. */
export const COLUMNS = {
  source: Int32Array,
  target: Int32Array,
  weight: Float64Array,
  constraint: Uint8Array,
  positions: Float64Array,
  bends: Float64Array,
  cost: Float64Array,
  length: Float64Array,
  ways: Uint8Array,
  vertexWeight: Float64Array,
  vertexConstraint: Uint8Array,
  vertexCost: Float64Array,
};
export type Column = keyof typeof COLUMNS;

/** A scene as the server sends it, with each column's bytes in base64: numbers would hold up the extension host. */
export interface PackedScene extends Omit<Scene, 'graph'> {
  readonly graph: (Omit<SceneGraph, Column> & Readonly<Partial<Record<Column, string>>>) | 'unchanged';
}

export interface SceneParams {
  readonly uri: string;
  readonly knownGraphId?: string;
  readonly maxEdges: number;
  readonly colour?: string;
}

/** Asked of the language server with SceneParams. The answer is a PackedScene, or null for an unknown document. */
export const SCENE_REQUEST = 'maxed/scene';
