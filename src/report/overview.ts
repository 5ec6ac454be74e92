// A graph in figures: its components, degrees, weights and attributes.
import type { Column, Reading } from '../formats/reading';
import { adjacencyOf } from '../graph/adjacency';
import { rankedComponents } from '../graph/components';
import { sumWeights } from '../graph/weight-sum';
import { fileColumns, numbersOf, tallyOf } from './attribute-values';
import type { Owner } from './style';

/** Of no numbers at all, each is 0. */
export interface Spread {
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  readonly median: number;
}

export interface Distribution extends Spread {
  /** Equal intervals. One of whole numbers includes its `to`; any other does so only if it is the last. */
  readonly histogram: readonly { readonly from: number; readonly to: number; readonly count: number }[];
}

/** A vertex by its id, and its name for people if that is another. */
export interface NamedVertex {
  readonly vertex: string;
  readonly label?: string;
}

/** Its vertex is the one with the most edges. */
export interface ComponentFigures extends NamedVertex {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** Of its edges, or of its vertices if those are watched. */
  readonly weight: number;
}

/** One with numbers has a spread, and one with texts its commonest values. */
export interface AttributeFigures extends Partial<Spread> {
  readonly name: string;
  readonly of: Owner;
  readonly type: 'number' | 'text';
  readonly unit?: string;
  /** How many of the listed links, or of the vertices, have a value, and how many have none. */
  readonly count: number;
  readonly missing: number;
  readonly distinct: number;
  readonly commonest?: readonly { readonly value: string; readonly count: number }[];
}

/** What `check --stats` adds. */
export interface Overview {
  readonly components: {
    readonly count: number;
    readonly isolatedVertices: number;
    /** The largest first. */
    readonly largest: readonly ComponentFigures[];
  };
  readonly degrees: Distribution & {
    readonly highest: readonly (NamedVertex & { readonly degree: number })[];
  };
  readonly weights: Distribution & { readonly of: Owner; readonly total: number; readonly unit?: string };
  readonly loopCount: number;
  readonly attributes: readonly AttributeFigures[];
}

const MOST_BARS = 24;
/** Of the highest degrees, and of an attribute's values. */
const MOST_NAMED = 5;

export function overviewOf(reading: Reading, mostComponents = 100): Overview {
  const { graph, vertexName } = reading;
  const { vertexWeight } = graph;
  const [all, unit] = vertexWeight ? [vertexWeight, reading.itemUnit] : [graph.weight, reading.unit];
  const named = (vertex: number): NamedVertex => {
    const label = reading.vertexLabel?.(vertex);
    return { vertex: vertexName(vertex), ...(label !== undefined && { label }) };
  };
  const degrees = degreesOf(reading);
  const { count, of, sizes } = rankedComponents(graph);
  const hubs = hubsOf(reading, degrees, mostComponents);
  const weights = hubs.map((): number[] => []);
  all.forEach((weight, item) => weights[of[vertexWeight ? item : graph.source[item]]]?.push(weight));
  const edgeCounts = new Int32Array(count);
  for (const vertex of graph.source) edgeCounts[of[vertex]]++;
  const least = degrees.toSorted().at(-MOST_NAMED) ?? 0;
  const highest = Int32Array.from(degrees.keys())
    .filter((vertex) => degrees[vertex] >= least)
    .sort((a, b) => degrees[b] - degrees[a] || a - b)
    .subarray(0, MOST_NAMED);
  return {
    components: {
      count,
      isolatedVertices: sizes.filter((size) => size === 1).length,
      largest: hubs.map((hub, at) => ({
        vertexCount: sizes[at],
        edgeCount: edgeCounts[at],
        weight: sumWeights(weights[at]),
        ...named(hub),
      })),
    },
    degrees: {
      ...distributionOf(degrees),
      highest: Array.from(highest, (vertex) => ({ ...named(vertex), degree: degrees[vertex] })),
    },
    weights: {
      of: vertexWeight ? 'vertices' : 'edges',
      total: sumWeights(all),
      ...(unit && { unit }),
      ...distributionOf(all),
    },
    loopCount: reading.loops.count,
    attributes: attributeFigures(reading),
  };
}

function degreesOf({ graph }: Reading): Float64Array {
  const { start } = adjacencyOf(graph);
  return new Float64Array(graph.vertexCount).map((_, vertex) => start[vertex + 1] - start[vertex]);
}

/** For each of the largest components, its vertex with the most edges. */
function hubsOf({ graph }: Reading, degrees: Float64Array, mostComponents: number): number[] {
  const { count, of } = rankedComponents(graph);
  const hubs = Array<number>(Math.min(count, mostComponents)).fill(-1);
  of.forEach((component, vertex) => {
    if (component < hubs.length && !(degrees[vertex] <= degrees[hubs[component]])) hubs[component] = vertex;
  });
  return hubs;
}

function spreadOf(sorted: Float64Array): Spread {
  const count = sorted.length;
  if (count === 0) return { min: 0, max: 0, mean: 0, median: 0 };
  const mean = sorted.reduce((sum, number) => sum + number / count, 0);
  // Further digits are only the noise of binary fractions.
  const tidy = (number: number): number => Number(number.toPrecision(12));
  const [below, above] = [sorted[(count - 1) >> 1], sorted[count >> 1]];
  return {
    min: sorted[0],
    max: sorted[count - 1],
    mean: tidy(mean),
    median: below === above ? below : tidy(below / 2 + above / 2),
  };
}

function distributionOf(numbers: Float64Array): Distribution {
  const spread = spreadOf(numbers.toSorted());
  const { min, max } = spread;
  if (numbers.length === 0) return { ...spread, histogram: [] };
  const areWhole = numbers.every(Number.isSafeInteger);
  const width = areWhole ? Math.ceil((max - min + 1) / MOST_BARS) : (max - min) / MOST_BARS;
  const counts = Array<number>(
    areWhole ? Math.ceil((max - min + 1) / width) : width > 0 ? MOST_BARS : 1,
  ).fill(0);
  for (const number of numbers)
    counts[Math.min(counts.length - 1, Math.floor((number - min) / width) || 0)]++;
  const histogram = counts.map((count, at) => ({
    from: min + at * width,
    to: at === counts.length - 1 ? max : min + (at + 1) * width - Number(areWhole),
    count,
  }));
  return { ...spread, histogram };
}

export function attributeFigures(reading: Reading): AttributeFigures[] {
  const columns = fileColumns(reading);
  const counts = { edges: reading.entries.count, vertices: reading.graph.vertexCount };
  return (['edges', 'vertices'] as const)
    .flatMap((of) =>
      Array.from(columns[of], ([name, column]) => ({ name, of, ...figuresOf(column, counts[of], reading) })),
    )
    .filter(({ count }) => count > 0);
}

function figuresOf(
  { at, unit }: Column,
  length: number,
  { decimal }: Reading,
): Omit<AttributeFigures, 'name' | 'of'> {
  const texts = Array.from({ length }, (_, item) => at(item));
  const sorted = numbersOf(texts, decimal)
    ?.filter((number) => !Number.isNaN(number))
    .sort();
  if (sorted) {
    const distinct = sorted.filter((number, place) => number !== sorted[place - 1]).length;
    const count = sorted.length;
    return {
      type: 'number',
      ...(unit && { unit }),
      count,
      missing: length - count,
      distinct,
      ...spreadOf(sorted),
    };
  }
  const tally = tallyOf(texts);
  const count = tally.reduce((sum, [, times]) => sum + times, 0);
  const commonest = tally.slice(0, MOST_NAMED).map(([value, times]) => ({ value, count: times }));
  return { type: 'text', count, missing: length - count, distinct: tally.length, commonest };
}
