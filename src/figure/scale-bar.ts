const MOST_PIXELS = 110;
/** A unit → the one that long distances are given in, and its size. */
const LARGER_UNITS: Readonly<Record<string, readonly [name: string, size: number]>> = {
  m: ['km', 1000],
  ft: ['mi', 5280],
};

/** A round distance, and its length in pixels where a unit is `zoom` pixels long. */
export function scaleBar(unit: string, zoom: number): { text: string; pixels: number } {
  const larger = LARGER_UNITS[unit];
  const [name, size] = larger && larger[1] * zoom <= MOST_PIXELS ? larger : [unit, 1];
  const most = MOST_PIXELS / (zoom * size);
  const decade = 10 ** Math.floor(Math.log10(most));
  const distance = Number((([5, 2].find((step) => step * decade <= most) ?? 1) * decade).toPrecision(1));
  return { text: `${distance} ${name}`, pixels: distance * size * zoom };
}
