// Colours as files write them.
import { channelsNamed } from './colour-names';

/** From red, green and blue between 0 and 255. Undefined unless there are three such numbers. */
export function hexOf(channels: readonly number[]): string | undefined {
  const whole = channels.map(Math.round);
  return whole.length === 3 && whole.every((value) => value >= 0 && value <= 255)
    ? `#${whole.map((value) => value.toString(16).padStart(2, '0')).join('')}`
    : undefined;
}

/** The colour that a text names, as `#rrggbb` and without its opacity. */
export function colourIn(text: string, isGraphviz = false): string | undefined {
  // Graphviz takes a list such as `red;0.3:blue`, and a scheme as in `/svg/green`.
  const own = (isGraphviz ? text.split(/[:;]/, 1)[0] : text).trim().toLowerCase();
  const hex = /^#(?:([\da-f]{6})(?:[\da-f]{2})?|([\da-f]{3})[\da-f]?)$/.exec(own);
  if (hex) return `#${hex[1] ?? hex[2].replace(/./g, '$&$&')}`;
  const rgb = /^rgba?\(([\d.,\s]+)\)$/.exec(own)?.[1];
  if (rgb) return hexOf(numbersIn(rgb).slice(0, 3));
  if (isGraphviz && /^[\d.][\d.,\s]*$/.test(own)) return hexOf(fromHsv(numbersIn(own)));
  const [, scheme, name] = /^(?:\/(x11|svg|)\/)?([^]*)$/.exec(own) ?? [];
  return hexOf(channelsNamed(name.replaceAll(' ', ''), isGraphviz && scheme !== 'svg') ?? []);
}

function numbersIn(list: string): number[] {
  return list
    .trim()
    .split(/[\s,]+/)
    .map(Number);
}

/** Each is from 0 to 1. */
function fromHsv([hue, saturation, value]: number[]): number[] {
  return [5, 3, 1].map((offset) => {
    const sector = (offset + 6 * hue) % 6;
    return 255 * value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  });
}
