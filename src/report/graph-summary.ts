import { FORMAT_TITLES } from '../formats/read-graph';
import {
  type DecimalMark,
  firstDoubt,
  firstError,
  itemUnitOf,
  type Problem,
  type Reading,
} from '../formats/reading';
import { countWhere } from '../formats/writers/writer';
import { vertexQuantities } from '../formats/watching/vertex-figures';
import { Constraint } from '../graph/graph';
import { type Kinds, kindsOf, sitesOf } from '../graph/sites';
import type { Terms } from '../options/terms';

/** What must be known of a graph before it is solved. */
export interface GraphSummary extends Kinds {
  readonly formatTitle: string;
  /** How it was read, in one sentence. */
  readonly reading: string;
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly requiredCount: number;
  readonly forbiddenCount: number;
  /** The file's own. */
  readonly terms: Terms;
  readonly hasCosts: boolean;
  readonly hasLengths: boolean;
  readonly decimal?: DecimalMark;
  /** Those that the file states. */
  readonly units: Readonly<Partial<Record<'weight' | 'cost' | 'length', string>>>;
  /** Of a binary file: the sheets or layers that it has, and the option that names one. */
  readonly parts?: Reading['parts'];
  /** The files beside it that its reader looked for. */
  readonly companions: readonly string[];
  /** The columns or attributes that hold numbers. */
  readonly quantities: readonly string[];
  /** The same of the vertices, if those are the sites or the items. */
  readonly vertexQuantities?: readonly string[];
  /** Of the items' weights. */
  readonly itemUnit?: string;
  readonly firstError?: Problem;
  readonly firstDoubt?: Problem;
}

export function summarise(reading: Reading): GraphSummary {
  const { vertexSites, vertexWeight } = reading.graph;
  return {
    ...kindsOf(reading.graph),
    ...((vertexSites ?? vertexWeight) && { vertexQuantities: vertexQuantities(reading) }),
    itemUnit: itemUnitOf(reading),
    formatTitle: FORMAT_TITLES[reading.format] ?? 'Unknown format',
    reading: reading.sentence,
    vertexCount: reading.graph.vertexCount,
    edgeCount: reading.graph.edgeCount,
    ...constraintCounts(reading),
    terms: reading.terms,
    hasLengths: reading.hasLengths,
    decimal: reading.decimal,
    units: { ...reading.units, weight: reading.unit },
    parts: reading.parts,
    companions: reading.companions ?? [],
    hasCosts: sitesOf(reading.graph).cost !== undefined,
    quantities: reading.quantities,
    firstError: firstError(reading),
    firstDoubt: firstDoubt(reading),
  };
}

/** A site without a cost, or outside the filter of sites, is never chosen, but nobody has forbidden it. */
export function constraintCounts({ graph, costless, excluded }: Reading): {
  requiredCount: number;
  forbiddenCount: number;
} {
  const count = (kind: Constraint): number => countWhere(sitesOf(graph).constraint, (own) => own === kind);
  return {
    requiredCount: count(Constraint.Required),
    forbiddenCount: count(Constraint.Forbidden) - costless.size - (excluded?.size ?? 0),
  };
}
