import { type Graph, isWeighted } from '../../graph/graph';
import { kindsOf } from '../../graph/sites';
import type { Field } from '../attribute-fields';
import type { Measure } from '../core/measures';
import type { Reading } from '../reading';

/** The parts of a reading that are written. */
export type Writable = Pick<Reading, 'graph' | 'vertexName' | 'positions' | 'terms' | 'hasLengths'> &
  Partial<Pick<Reading, 'costless'>> & {
    /** By edge and by vertex. */
    readonly edgeFields?: readonly Field[];
    readonly vertexFields?: readonly Field[];
  };

export interface Written {
  /** Without their line breaks. Made on demand, so that a large graph can be streamed. */
  readonly lines: Iterable<string>;
  /** What the format cannot hold and what became of it, a sentence or two each. */
  readonly losses: string[];
}

export interface Writer {
  /** As `--to` and `--format` take it. */
  readonly name: string;
  readonly title: string;
  /** With its dot. */
  readonly extension: string;
  /** Whose attributes it can hold. */
  readonly describes?: readonly ('edges' | 'vertices')[];
  readonly write: (reading: Writable) => Written;
}

/** Constraint → its word in every format */
export const CONSTRAINT_WORDS = ['', 'required', 'forbidden'] as const;

/** What a `.graph` file would state by lines `name = value`. */
export function statedIn({ graph, terms }: Writable): object {
  return { ...terms, ...kindsOf({ ...graph, table: undefined }) };
}

export function countWhere(values: Float64Array | Uint8Array, test: (value: number) => boolean): number {
  let count = 0;
  for (const value of values) if (test(value)) count++;
  return count;
}

/** vertex → 1 if it has no edge */
export function isolatedVertices({ vertexCount, edgeCount, source, target }: Graph): Uint8Array {
  const isIsolated = new Uint8Array(vertexCount).fill(1);
  for (let e = 0; e < edgeCount; e++) isIsolated[source[e]] = isIsolated[target[e]] = 0;
  return isIsolated;
}

/** The name and the value of each field that an item has. */
export function filledAt(fields: readonly Field[] | undefined, item: number): (readonly [Field, string])[] {
  return (fields ?? []).flatMap((field) => {
    const value = field.at(item);
    return value === undefined ? [] : [[field, value] as const];
  });
}

/** Weights of 1 go without saying, unless another number could be taken for them. */
export function needsWeights(reading: Writable): boolean {
  return isWeighted(reading.graph) || measuresOf(reading).length > 0 || (reading.edgeFields ?? []).length > 0;
}

/** The costs and the lengths, each if it says something that the weights do not. */
export function measuresOf({
  graph: { cost, length, weight },
  hasLengths,
}: Writable): [Measure, Float64Array][] {
  const measures: [Measure, Float64Array][] = cost ? [['cost', cost]] : [];
  return hasLengths && length?.some((value, e) => value !== weight[e])
    ? [...measures, ['length', length]]
    : measures;
}
