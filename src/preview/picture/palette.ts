const COLOURS = [
  'background',
  'text',
  'quiet',
  'vertex',
  'edge',
  'undominated',
  'dominated',
  'chosen',
  'stale',
  'required',
  'forbidden',
  'other',
  'lit',
] as const;

type Colour = (typeof COLOURS)[number];

/** The theme, as a canvas needs it. */
export type Palette = Readonly<Record<Colour | 'fontFamily', string>>;

/** Reads the `--graph-*` properties of media/picture.css. */
export function currentPalette(): Palette {
  const style = getComputedStyle(document.body);
  const colours = COLOURS.map((name) => [name, style.getPropertyValue(`--graph-${name}`).trim()]);
  return { ...Object.fromEntries(colours), fontFamily: style.fontFamily } as Palette;
}

const DENSITY_CHECK_MS = 300;

/** A move to a screen of another density changes no size in CSS pixels, and a media query can miss it in a nested frame. */
export function onDensityChange(listener: () => void): void {
  let density = devicePixelRatio;
  setInterval(() => {
    if (density === devicePixelRatio) return;
    density = devicePixelRatio;
    listener();
  }, DENSITY_CHECK_MS);
}

/** VS Code applies a theme by rewriting the root's style and the body's classes. */
export function onThemeChange(listener: () => void): void {
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributeFilter: ['style'] });
  observer.observe(document.body, { attributeFilter: ['class'] });
}
