// The graphs that "New Graph…" can generate, and the numbers that each needs.
import {
  gridGraph,
  planarColumns,
  planarGraph,
  randomGraph,
  treeGraph,
  withRandomWeights,
} from '../../graph/generators';
import type { Graph } from '../../graph/graph';

/** Generating runs in the extension host, where these sizes take only a moment. */
const MOST_VERTICES = 20_000;
export const MOST_EDGES = 3 * MOST_VERTICES;

export type Numbers = Record<'rows' | 'columns' | 'vertices' | 'edges' | 'maxWeight' | 'seed', number>;

/** A whole number to ask for. Its range may depend on the answers before it. */
interface Parameter {
  readonly name: keyof Numbers;
  readonly prompt: string;
  readonly least: number;
  most(earlier: Numbers): number;
  usual(earlier: Numbers): number;
}

export interface Family {
  readonly kind: string;
  readonly label: string;
  readonly detail: string;
  readonly sizes: readonly Parameter[];
  /** Whether the seed decides the edges, and not only their weights. */
  readonly isRandom: boolean;
  build(numbers: Numbers): Graph;
  /** For a family whose vertices stand in rows: the length of a row. */
  columns?(numbers: Numbers): number;
}

const VERTICES: Parameter = {
  name: 'vertices',
  prompt: 'The number of vertices',
  least: 2,
  most: () => MOST_VERTICES,
  usual: () => 36,
};
const ROWS: Parameter = {
  name: 'rows',
  prompt: 'The number of rows',
  least: 1,
  most: () => MOST_VERTICES / 2,
  usual: () => 6,
};
const COLUMNS: Parameter = {
  name: 'columns',
  prompt: 'The number of columns',
  least: 2,
  most: ({ rows }) => Math.floor(MOST_VERTICES / rows),
  usual: ({ rows }) => Math.max(rows, 2),
};
const EDGES: Parameter = {
  name: 'edges',
  prompt: 'The number of edges',
  least: 1,
  most: ({ vertices }) => Math.min((vertices * (vertices - 1)) / 2, MOST_EDGES),
  usual: ({ vertices }) => 2 * vertices,
};
const MAX_WEIGHT: Parameter = {
  name: 'maxWeight',
  prompt: 'The largest random weight (1 for no weights)',
  least: 1,
  most: () => 1_000_000,
  usual: () => 9,
};
const SEED: Parameter = {
  name: 'seed',
  prompt: 'The seed (the same seed gives the same graph)',
  least: 0,
  most: () => 999_999_999,
  usual: () => 1,
};

export const FAMILIES: readonly Family[] = [
  {
    kind: 'grid',
    label: 'Grid',
    detail: 'Rows and columns, like city blocks.',
    sizes: [ROWS, COLUMNS],
    isRandom: false,
    build: ({ rows, columns }) => gridGraph(rows, columns),
    columns: ({ columns }) => columns,
  },
  {
    kind: 'tree',
    label: 'Tree',
    detail: 'Each vertex hangs from a random earlier one.',
    sizes: [VERTICES],
    isRandom: true,
    build: ({ vertices, seed }) => treeGraph(vertices, seed),
  },
  {
    kind: 'planar',
    label: 'Planar graph',
    detail: 'A mesh of triangles in which no edges cross.',
    sizes: [VERTICES],
    isRandom: true,
    build: ({ vertices, seed }) => planarGraph(vertices, seed),
    columns: ({ vertices }) => planarColumns(vertices),
  },
  {
    kind: 'random',
    label: 'Random graph',
    detail: 'Each pair of vertices is as likely to be joined as any other.',
    sizes: [VERTICES, EDGES],
    isRandom: true,
    build: ({ vertices, edges, seed }) => randomGraph(vertices, edges, seed),
  },
];

/** The bounds of a parameter, given the answers before it. */
export interface Prompt extends Pick<Parameter, 'name' | 'prompt' | 'least'> {
  readonly most: number;
  readonly usual: number;
}

/** Gathers a family's numbers in order, and throws at a bad one. Undefined if `answer` gives none. */
export async function gatherNumbers(
  family: Family,
  answer: (prompted: Prompt) => unknown,
): Promise<Numbers | undefined> {
  const numbers = {} as Numbers;
  for (const parameter of [...family.sizes, MAX_WEIGHT, SEED]) {
    if (parameter === SEED && !family.isRandom && numbers.maxWeight === 1) break;
    const most = parameter.most(numbers);
    const prompted = { ...parameter, most, usual: Math.min(parameter.usual(numbers), most) };
    const value = await answer(prompted);
    if (value === undefined) return undefined;
    const complaint = complaintAbout(value, prompted);
    if (complaint) throw new Error(`${parameter.name}: ${complaint}`);
    numbers[parameter.name] = value as number;
  }
  return numbers;
}

export function complaintAbout(value: unknown, prompted: Prompt): string | undefined {
  const fits = Number.isInteger(value) && Number(value) >= prompted.least && Number(value) <= prompted.most;
  return fits ? undefined : `Give a whole number ${rangeText(prompted)}.`;
}

export function rangeText({ least, most }: Prompt): string {
  return `from ${least} to ${most}`;
}

export function generate(family: Family, numbers: Numbers): Graph {
  const graph = family.build(numbers);
  return numbers.maxWeight > 1 ? withRandomWeights(graph, numbers.maxWeight, numbers.seed) : graph;
}
