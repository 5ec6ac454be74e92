// What a picture's legend lists, and how each entry's sample is drawn.
import { Role } from '../graph/domination';
import { Constraint } from '../graph/graph';
import { sitesOf } from '../graph/sites';
import type { Colouring, Swatch } from '../report/style';
import { shortened } from '../report/wording';
import { type DotColours, discsOf } from './dots';
import { type Disc, type DotLook, type EdgeLook, type Stroke, strokesOf } from './looks';
import { colouringOf, tintedDiscs, tintedStrokes } from './tints';
import type { Subject } from './view';

/** Of a vertex, and of one that shows a colour. */
const SAMPLE_RADIUS = 3;
const SWATCH_RADIUS = 5;
const SWATCH_WIDTH = 3;
const LONGEST_TITLE = 40;
/** Stands for any colour, where the items have those of an attribute. */
const ANY_COLOUR: Swatch = { colour: '#85898f' };

/** A look of an edge, or with `isDot` of a vertex. Without a look it is the title of the entries after it. */
export interface LegendEntry {
  readonly name: string;
  readonly look?: EdgeLook;
  readonly swatch?: Swatch;
  readonly isDot?: boolean;
  readonly constraint?: Constraint;
}

/** An entry for each look that a picture uses. */
export function legendOf(subject: Subject): LegendEntry[] {
  const { graph, roles, vertexRoles, stale, other } = subject;
  const colouring = colouringOf(subject);
  const [areSites, areItems] = [graph.vertexSites, graph.vertexWeight].map(Boolean);
  const [ofSites, ofItems] = [areSites, areItems].map((areVertices) => (areVertices ? vertexRoles : roles));
  const { constraint } = sitesOf(graph);
  const site = (name: string, look: EdgeLook, kind?: Constraint): LegendEntry => ({
    name,
    look,
    isDot: areSites,
    constraint: kind,
  });
  const item = (name: string, look: EdgeLook): LegendEntry => ({
    name,
    look,
    isDot: areItems,
    swatch: colouring?.[areItems ? 'vertices' : 'edges'] && ANY_COLOUR,
  });
  const entries = [
    ofSites?.includes(Role.Chosen) && site(other ? 'in both' : 'chosen', stale ? 'stale' : 'chosen'),
    other &&
      ofSites?.some((role, own) => role === Role.Chosen && !other.has(own)) &&
      site('only in this solution', 'onlyHere'),
    other &&
      [...other].some((own) => ofSites?.[own] !== Role.Chosen) &&
      site('only in the other', 'onlyThere'),
    ofItems?.includes(Role.Dominated) && item('dominated', 'dominated'),
    ofItems?.includes(Role.Partly) && item('partly in range', 'partly'),
    ofItems?.includes(Role.Undominated) && item('undominated', 'undominated'),
    constraint.includes(Constraint.Required) && site('required', 'plain', Constraint.Required),
    constraint.includes(Constraint.Forbidden) && site('forbidden', 'plain', Constraint.Forbidden),
  ];
  return [...entries.filter((entry) => !!entry), ...(colouring ? swatchEntries(colouring) : [])];
}

function swatchEntries({ attribute, swatches, vertices }: Colouring): LegendEntry[] {
  if (attribute === undefined) return [];
  return [
    { name: `${shortened(attribute, LONGEST_TITLE)}:` },
    ...swatches.flatMap((swatch) =>
      swatch.name === undefined
        ? []
        : { name: swatch.name, look: 'plain' as const, isDot: !!vertices, swatch },
    ),
  ];
}

/** One of the two lists is empty, and for a title both are. */
export function sampleOf(
  { look, isDot, swatch }: LegendEntry,
  colours: DotColours,
): { strokes: readonly Stroke[]; discs: readonly Disc[] } {
  if (!look) return { strokes: [], discs: [] };
  const isSwatch = swatch?.name !== undefined;
  if (isDot) {
    const discs = discsOf(look as DotLook, colours, isSwatch ? SWATCH_RADIUS : SAMPLE_RADIUS);
    return { strokes: [], discs: tintedDiscs(discs, swatch, colours) };
  }
  const strokes = tintedStrokes(strokesOf(look, colours, 1), look, swatch, colours);
  return { strokes: isSwatch ? [{ ...strokes[0], width: SWATCH_WIDTH }] : strokes, discs: [] };
}
