// Which strokes the edges in view get, from their part in the solution, their weights, and the room that they have.
import { Role } from '../graph/domination';
import { isWeighted } from '../graph/graph';
import { type EdgeColours, type EdgeLook, LEAST_DETAIL_FOR_DASHES, type Stroke, strokesOf } from './looks';
import { bySwatch, colouringOf, tintedStrokes } from './tints';
import type { LabelledGraph, Subject, View } from './view';

/** Vertices this many pixels apart are drawn in full detail. With more edges than that, dashes hide the shape. */
export const FULL_DETAIL_SPACING = 60;
const MOST_DETAILED_EDGES = 600;
/** With more ink than this, lines get thinner so that a dense graph does not turn into a blot. */
const COMFORTABLE_INK = 0.1;
const MOST_THINNING = 0.1;
/** So few chosen edges are drawn boldly and named from any distance, since they would be hard to find. */
export const FEW_CHOSEN = 16;
/** Others are no wider than this share of the spacing, nor than to cover this share of the picture. */
const THICK_SPACING_SHARE = 0.3;
const THICK_INK = 0.045;
const THINNEST_THICK = 1;
/** Where only the vertices have colours, the edges step back to this share of their width. */
const RECEDING = 0.6;
/** What a line's width is multiplied by, from the lightest edges to the heaviest. A thick line stays the thicker. */
const THIN_FACTORS = [0.5, 0.8, 1.15, 1.55, 2];
const THICK_FACTORS = [1, 1.1, 1.25, 1.4, 1.6];

/** Lowest first, so that nothing hides the solution. */
const THIN_LOOKS: EdgeLook[] = ['plain', 'undominated', 'partly', 'dominated'];
/** Role → the look of an edge that is not chosen */
const ROLE_LOOKS: EdgeLook[] = ['undominated', 'dominated', 'chosen', 'partly', 'plain'];
export const THICK_LOOKS: EdgeLook[] = ['onlyThere', 'onlyHere', 'stale', 'chosen'];

export interface Batch {
  readonly look: EdgeLook;
  readonly edges: readonly number[];
  readonly strokes: readonly Stroke[];
}

export function lookOf({ graph, roles, stale, other: sites }: Subject, edge: number): EdgeLook {
  const [role = Role.None, other] = [roles?.[edge], graph.vertexSites ? undefined : sites];
  if (role === Role.Chosen) return other && !other.has(edge) ? 'onlyHere' : stale ? 'stale' : 'chosen';
  return other?.has(edge) ? 'onlyThere' : ROLE_LOOKS[role];
}

/** On a map the weights are mostly lengths, which show already. */
export function showsWeightByDefault(graph: LabelledGraph): boolean {
  return !graph.distanceUnit && !graph.linkNames;
}

/** The thin edges go under the vertices, and the thick ones over them. */
export function batchesOf(view: View, colours: EdgeColours): Record<'thin' | 'thick', Batch[]> {
  const { spacing, ink } = view;
  const byLook = new Map([...THIN_LOOKS, ...THICK_LOOKS].map((look) => [look, [] as number[]]));
  for (const e of view.edges) byLook.get(lookOf(view, e))!.push(e);
  const closeness = Math.min(1, spacing / FULL_DETAIL_SPACING);
  const colouring = colouringOf(view);
  const receding = colouring?.vertices && !colouring.edges ? RECEDING : 1;

  const thin = THIN_LOOKS.flatMap((look) => {
    const edges = byLook.get(look)!;
    const detail = closeness * Math.min(1, MOST_DETAILED_EDGES / edges.length);
    // The few edges that a solution dominates in a large graph keep their width.
    const ownInk = (ink * edges.length) / view.edges.length;
    const thinning = Math.max(MOST_THINNING, Math.min(1, (COMFORTABLE_INK / ownInk) ** 0.85));
    const strokes = scaled(strokesOf(look, colours, detail), thinning * (look === 'plain' ? receding : 1));
    return bySwatch(edges, colouring, 'edges')
      .map(({ swatch, items }) => ({
        look,
        edges: items,
        strokes: tintedStrokes(strokes, look, swatch, colours),
      }))
      .flatMap((batch) => byDashes(view, batch, detail))
      .flatMap((batch) => byWeight(view, batch, THIN_FACTORS));
  });

  const thickCount = THICK_LOOKS.reduce((count, look) => count + byLook.get(look)!.length, 0);
  const fullWidth = strokesOf('chosen', colours, closeness).at(-1)!.width;
  const room = Math.min(
    THICK_SPACING_SHARE * spacing,
    (THICK_INK * view.edges.length) / (ink * thickCount || 1e-9),
  );
  // Between few and many, the edges keep some of their boldness.
  const width = Math.min(
    fullWidth,
    Math.max(THINNEST_THICK, room, fullWidth * (FEW_CHOSEN / thickCount) ** 0.35),
  );
  const hasHalos = thickCount <= FEW_CHOSEN || room >= 2 * fullWidth;
  const thick = THICK_LOOKS.flatMap((look) => {
    const strokes = strokesOf(look, colours, closeness).filter(({ opacity }) => hasHalos || !opacity);
    return byWeight(
      view,
      { look, edges: byLook.get(look)!, strokes: scaled(strokes, width / fullWidth) },
      THICK_FACTORS,
    );
  });
  return { thin, thick };
}

function scaled(strokes: readonly Stroke[], factor: number): Stroke[] {
  return strokes.map((stroke) => ({ ...stroke, width: stroke.width * factor }));
}

/** Whether a file's own dashes are drawn. Beside a solution they would say "undominated". */
export function showsDashes({ roles }: Subject, detail: number): boolean {
  return !roles && detail > LEAST_DETAIL_FOR_DASHES;
}

export function dashed(stroke: Stroke): Stroke {
  return { ...stroke, dash: [6, 4] };
}

function byDashes(view: View, batch: Batch, detail: number): Batch[] {
  const isDashed = view.style?.isDashed;
  if (!isDashed || !showsDashes(view, detail)) return [batch];
  return [
    { ...batch, edges: batch.edges.filter((e) => !isDashed[e]) },
    { ...batch, edges: batch.edges.filter((e) => isDashed[e]), strokes: batch.strokes.map(dashed) },
  ];
}

function byWeight({ graph, showsWeight }: View, batch: Batch, factors: readonly number[]): Batch[] {
  if (batch.edges.length === 0) return [];
  const levels = showsWeight ? weightLevels(graph) : undefined;
  if (!levels) return [batch];
  const edges = factors.map((): number[] => []);
  for (const e of batch.edges) edges[levels[e]].push(e);
  return factors.flatMap((factor, level) =>
    edges[level].length > 0
      ? { look: batch.look, edges: edges[level], strokes: scaled(batch.strokes, factor) }
      : [],
  );
}

const knownLevels = new WeakMap<LabelledGraph, Uint8Array | undefined>();
/** A few giants would leave all other edges thin, so this share of the edges may be beyond the thickest level. */
const GIANTS = 0.02;

/** edge → its level of thickness, by the square root of its weight. Undefined if the weights would all look alike. */
export function weightLevels(graph: LabelledGraph): Uint8Array | undefined {
  if (knownLevels.has(graph)) return knownLevels.get(graph);
  const sorted = isWeighted(graph) ? graph.weight.slice().sort() : [];
  const heavy = sorted[Math.ceil((1 - GIANTS) * sorted.length) - 1] || sorted.at(-1);
  const count = THIN_FACTORS.length;
  const levelOf = (weight: number): number =>
    Math.min(count - 1, Math.floor(count * Math.sqrt(weight / heavy!)));
  const levels = heavy && levelOf(sorted[0]) < count - 1 ? Uint8Array.from(graph.weight, levelOf) : undefined;
  knownLevels.set(graph, levels);
  return levels;
}
