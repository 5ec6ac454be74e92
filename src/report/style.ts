// What is drawn beyond the bare graph: colours, arrowheads, dashes, edge labels, and the links that are no edge's own line.

export type Owner = 'edges' | 'vertices';

/** As the option `colour`: not even the file's own. */
export const NO_COLOUR = 'none';

/** Before a name that both the edges and the vertices have, these pick one of them. */
export const PREFIXES: Readonly<Record<Owner, string>> = { edges: 'edge:', vertices: 'vertex:' };

/** What the option `colour` calls one of some attributes. */
export function colourName<Named extends { readonly name: string; readonly of: Owner }>(
  { name, of }: Named,
  all: readonly Named[],
): string {
  const isShared = name === NO_COLOUR || all.some((other) => other.name === name && other.of !== of);
  return isShared ? PREFIXES[of] + name : name;
}

/** The bits that say where a line has arrowheads. */
export const Head = { AtTarget: 1, AtSource: 2 } as const;

/** In place of a swatch's number, for what is drawn as usual. */
export const PLAIN = -1;

export interface Swatch {
  /** As `#rrggbb`. Without it, it stands for a missing value and is drawn faintly. */
  readonly colour?: string;
  /** For the legend. */
  readonly name?: string;
}

export interface Colouring {
  /** What the colours stand for. Absent if they are the file's own. */
  readonly attribute?: string;
  readonly swatches: readonly Swatch[];
  /** edge → its swatch, and the same for a vertex */
  readonly edges?: readonly number[];
  readonly vertices?: readonly number[];
}

/** A loop, or a link that looks different from the first of its edge, and so is drawn as an arc beside that. */
export interface SideLink {
  readonly source: number;
  readonly target: number;
  /** Absent for a loop. */
  readonly edge?: number;
  readonly heads: number;
  readonly label: string;
  readonly isDashed: boolean;
  readonly swatch: number;
}

export interface Style {
  readonly colouring?: Colouring;
  /** edge → its Head bits, in a format whose links each have a direction or none */
  readonly heads?: readonly number[];
  /** edge → its label, or the empty text */
  readonly labels?: readonly string[];
  /** By edge, if any is. */
  readonly isDashed?: readonly boolean[];
  readonly sideLinks?: readonly SideLink[];
}

/** The style of some vertices and edges, numbered in the order given. */
export function pickStyle(
  { colouring, heads, labels, isDashed, sideLinks }: Style,
  vertices: readonly number[],
  edges: readonly number[],
): Style {
  const pick = <Value>(values: readonly Value[] | undefined, some: readonly number[]): Value[] | undefined =>
    values && some.map((one) => values[one]);
  const [vertexAt, edgeAt] = [vertices, edges].map(
    (some) => new Map(sideLinks && some.map((one, own) => [one, own])),
  );
  return {
    colouring: colouring && {
      ...colouring,
      edges: pick(colouring.edges, edges),
      vertices: pick(colouring.vertices, vertices),
    },
    heads: pick(heads, edges),
    labels: pick(labels, edges),
    isDashed: pick(isDashed, edges),
    sideLinks: sideLinks?.flatMap((link) => {
      const [source, target, edge] = [
        vertexAt.get(link.source),
        vertexAt.get(link.target),
        edgeAt.get(link.edge ?? -1),
      ];
      const isLeftOut =
        source === undefined || target === undefined || (source !== target && edge === undefined);
      return isLeftOut ? [] : { ...link, source, target, edge };
    }),
  };
}
