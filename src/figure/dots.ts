// How the vertices in view are drawn, from their part in the solution and the room that they have.
import { adjacencyOf } from '../graph/adjacency';
import { Role } from '../graph/domination';
import { FEW_CHOSEN } from './batches';
import type { Disc, DotLook, EdgeColours } from './looks';
import { bySwatch, colouringOf, tintedDiscs } from './tints';
import type { View } from './view';

/** A smaller dot than this is not drawn, nor picked. */
export const SMALLEST_DOT = 1.5;
/** The width of the ring around an end of a chosen edge. */
const END_RING = 2.5;
/** The share of the picture that chosen vertices may cover. */
const SITES_INK = 0.04;

export interface DotBatch extends Disc {
  readonly vertices: readonly number[];
}

export type DotColours = EdgeColours & { readonly vertex: string };

/** The discs of a vertex, lowest first. `radius` is that of a plain one. */
export function discsOf(look: DotLook, colours: DotColours, radius: number): Disc[] {
  const { background } = colours;
  switch (look) {
    case 'plain':
      return [{ radius, colour: colours.vertex }];
    case 'undominated':
      return [
        { radius, colour: colours.undominated },
        ...(radius > 2.5 ? [{ radius: radius - 1.3, colour: background }] : []),
      ];
    case 'dominated':
      return [{ radius: radius + 0.5, colour: colours.dominated }];
    case 'chosen':
    case 'stale':
      return [
        { radius: 1.4 * radius + 5, colour: colours[look], opacity: 0.25 },
        { radius: radius + 3.5, colour: background },
        { radius: radius + 2.5, colour: colours[look] },
      ];
    case 'onlyHere':
    case 'onlyThere':
      return [
        { radius: radius + 3.5, colour: look === 'onlyHere' ? colours.chosen : colours.other },
        { radius: radius + (look === 'onlyHere' ? 1 : -0.5), colour: background },
      ];
  }
}

/** From far out the edges say it all, but a vertex without any would vanish, and so would a solution's few. */
export function dotsOf(view: View): { plain: readonly number[]; ends: number[]; endRadius: number } {
  const { graph, vertices, vertexRadius, covered } = view;
  const { start } = adjacencyOf(graph);
  const ends = vertices.filter((v) => covered[v]);
  return {
    plain: vertexRadius >= SMALLEST_DOT ? vertices : vertices.filter((v) => start[v] === start[v + 1]),
    ends: ends.length <= 2 * FEW_CHOSEN || vertexRadius >= 3 || graph.vertexSites ? ends : [],
    endRadius: Math.max(SMALLEST_DOT, vertexRadius) + (graph.vertexSites ? 3.5 : 2),
  };
}

/** Those that go under the thick edges, and those that go over them. */
export function dotBatchesOf(view: View, colours: DotColours): Record<'under' | 'over', DotBatch[]> {
  const { graph, vertices, vertexRadius, vertexRoles, stale } = view;
  const { plain, ends, endRadius } = dotsOf(view);
  const radius = Math.max(1, vertexRadius);
  const batch = (some: readonly number[], look: DotLook, size = radius): DotBatch[] =>
    discsOf(look, colours, size).map((disc) => ({ ...disc, vertices: some }));
  const colouring = colouringOf(view);
  const tinted = (some: readonly number[], look: DotLook, size = radius): DotBatch[] =>
    bySwatch(some, colouring, 'vertices').flatMap(({ swatch, items }) =>
      tintedDiscs(discsOf(look, colours, size), swatch, colours).map((disc) => ({
        ...disc,
        vertices: items,
      })),
    );
  const withRole = (some: readonly number[], role: Role): number[] =>
    some.filter((v) => vertexRoles?.[v] === role);
  const under =
    graph.vertexWeight && vertexRoles
      ? [
          ...tinted(withRole(plain, Role.Undominated), 'undominated'),
          ...tinted(withRole(vertices, Role.Dominated), 'dominated'),
        ]
      : tinted(plain, view.roles && vertexRadius < 2 ? 'undominated' : 'plain');
  if (!graph.vertexSites) {
    const ring = { vertices: ends, radius: endRadius, colour: stale ? colours.stale : colours.chosen };
    const colour = graph.vertexWeight && vertexRoles ? colours.dominated : colours.background;
    const [lit, unlit] = [true, false].map((is) =>
      ends.filter((v) => (vertexRoles?.[v] === Role.Dominated) === is),
    );
    const inner = endRadius - END_RING;
    return {
      under,
      over: [
        ring,
        { vertices: unlit, radius: inner, colour: colours.background },
        { vertices: lit, radius: inner, colour },
        ...(colouring?.vertices ? tinted(ends, 'plain', Math.max(1, inner - 1)) : []),
      ],
    };
  }
  const { other } = view;
  // Thousands of bold dots would hide the map.
  const room = Math.sqrt((SITES_INK * view.size.width * view.size.height) / (Math.PI * ends.length)) - 3.5;
  const size = Math.max(-1.5, Math.min(Math.max(2.5, radius), room));
  const chosen = batch(
    ends.filter((v) => other?.has(v) ?? true),
    stale ? 'stale' : 'chosen',
    size,
  );
  return {
    under,
    over: [
      ...batch(
        vertices.filter((v) => other?.has(v) && !view.covered[v]),
        'onlyThere',
        Math.max(1, size),
      ),
      ...batch(
        ends.filter((v) => other?.has(v) === false),
        'onlyHere',
        Math.max(1, size),
      ),
      // First the halo goes, and then the ring.
      ...chosen.slice(room >= 2 * size + 5 ? 0 : size > 0 ? 1 : 2),
    ],
  };
}
