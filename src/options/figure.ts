import { FIGURE_OPTIONS, type ValuesOf } from './table';
import { checked, type Given } from './values';

export type FigureOptions = ValuesOf<typeof FIGURE_OPTIONS>;

/** Those among a call's options, checked. `color`, `labels: false` and `caption: false` are other spellings. */
export function figureOptionsIn(given: object): FigureOptions {
  const { colour, color, noLabels, labels, noCaption, caption } = given as Given;
  const opposite = (value: unknown): unknown => (typeof value === 'boolean' ? !value : value);
  return checked(FIGURE_OPTIONS, {
    colour: colour ?? color,
    noLabels: noLabels ?? opposite(labels),
    noCaption: noCaption ?? opposite(caption),
  });
}
