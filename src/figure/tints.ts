// The colours of a file or an attribute, as they are put on a background and beside a solution.
import { hexOf } from '../formats/core/colours';
import { type Colouring, PLAIN, type Style, type Swatch } from '../report/style';
import type { Disc, EdgeColours, EdgeLook, Stroke } from './looks';

/** Files are written for white paper, so there only what would vanish is changed. On black far more would. */
const LEAST_CONTRAST = { onLight: 1.3, onDark: 3.3 };
const INK_ON_DARK = '#cccccc';
const FAINT = 0.35;

/** A solution takes the place of a file's own colours, any of which could pass for one of its marks. */
export function colouringOf({ style, roles }: { style?: Style; roles?: Uint8Array }): Colouring | undefined {
  return roles && style?.colouring?.attribute === undefined ? undefined : style?.colouring;
}

/** Some edges or vertices by their swatch. The commonest come first, so that they do not hide the rare ones. */
export function bySwatch(
  items: readonly number[],
  colouring: Colouring | undefined,
  kind: 'edges' | 'vertices',
): { swatch?: Swatch; items: readonly number[] }[] {
  const of = colouring?.[kind];
  if (!of) return [{ items }];
  const groups = new Map<number, number[]>();
  for (const item of items) if (!groups.get(of[item])?.push(item)) groups.set(of[item], [item]);
  return [...groups]
    .sort((a, b) => b[1].length - a[1].length)
    .map(([swatch, some]) => ({
      swatch: swatch === PLAIN ? undefined : colouring.swatches[swatch],
      items: some,
    }));
}

/** With its colour taken, a line shows by its strength whether it is dominated. */
export function tintedStrokes(
  strokes: readonly Stroke[],
  look: EdgeLook,
  swatch: Swatch | undefined,
  colours: EdgeColours,
): readonly Stroke[] {
  if (!swatch) return strokes;
  const strength = (swatch.colour ? 1 : FAINT) * (look === 'undominated' ? 0.65 : 1);
  return strokes.map((stroke) => ({
    ...stroke,
    colour: swatch.colour ? legible(swatch.colour, colours.background) : colours.edge,
    width: stroke.width * (look === 'undominated' || !swatch.colour ? 1 : 1.3),
    opacity: strength < 1 ? strength : undefined,
  }));
}

/** A vertex keeps its very colour, and gets a rim if that is too like the background. */
export function tintedDiscs(
  discs: readonly Disc[],
  swatch: Swatch | undefined,
  { background, edge }: EdgeColours,
): readonly Disc[] {
  if (!swatch) return discs;
  const [{ radius }, ...hollow] = discs;
  const { colour } = swatch;
  if (!colour) return [{ radius, colour: edge, opacity: FAINT }, ...hollow];
  const rim = legible(colour, background);
  if (rim === colour || hollow.length > 0 || radius < 3) return [{ radius, colour: rim }, ...hollow];
  return [
    { radius, colour: edge },
    { radius: radius - 1, colour },
  ];
}

/** The colour, made lighter or darker until it shows on the background. */
export function legible(colour: string, background: string): string {
  const [own, behind] = [channelsOf(colour), luminance(channelsOf(background))];
  const [far, least] = behind > 0.2 ? [0, LEAST_CONTRAST.onLight] : [255, LEAST_CONTRAST.onDark];
  // Black is the ink, and would otherwise end as one grey among others.
  if (far > 0 && Math.max(...own) < 32) return INK_ON_DARK;
  for (let step = 0; ; step++) {
    const mixed = own.map((channel) => Math.round(channel + ((far - channel) * step) / 20));
    const ratio = (luminance(mixed) + 0.05) / (behind + 0.05);
    // What must be changed at all is changed enough to be seen with ease.
    if ((far ? ratio : 1 / ratio) >= least + (step > 0 ? 0.7 : 0) || step === 20)
      return hexOf(mixed) as string;
  }
}

/** Of `#rrggbb`, or of `rgba(…)` as a theme may have it. */
function channelsOf(colour: string): number[] {
  const parts = colour.startsWith('#')
    ? colour.match(/\w\w/g)?.map((pair) => parseInt(pair, 16))
    : colour.match(/[\d.]+/g)?.map(Number);
  return [0, 1, 2].map((at) => parts?.[at] ?? 0);
}

/** As the web's accessibility guidelines define it. */
function luminance(channels: readonly number[]): number {
  const [red, green, blue] = channels.map((channel) =>
    channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
