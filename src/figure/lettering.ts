import { LABEL_FONTS, type Label, labelColour, type LabelKind, ON_THE_LINE } from './labels';
import type { Course } from './courses';
import { PAPER, type Shape } from './shapes';

/** An estimate for Helvetica. A figure cannot measure the font of whoever opens it. */
export function textWidth(text: string, kind: LabelKind): number {
  const { size, weight } = LABEL_FONTS[kind];
  let ems = 0;
  for (const letter of text) {
    if (/[ijlftrI.,:;!'|() ]/.test(letter)) ems += 0.3;
    else if (/[mwMW@%]/.test(letter)) ems += 0.88;
    else if (letter >= '\u2e80') ems += 1.1;
    else ems += /\p{Lu}/u.test(letter) ? 0.72 : 0.56;
  }
  return ems * size * (weight > 400 ? 1.08 : 1);
}

export function lettering(labels: readonly Label[]): Shape[] {
  const plates = labels.filter(({ kind }) => ON_THE_LINE.includes(kind)).map(plate);
  return [
    { kind: 'polygons', name: 'plate', colour: PAPER.background, courses: plates },
    ...Object.entries(LABEL_FONTS).map(([name, font]): Shape => ({
      kind: 'texts',
      name,
      font,
      colour: labelColour(name as LabelKind, PAPER),
      isCentred: true,
      hasRim: true,
      texts: labels
        .filter(({ kind }) => kind === name)
        .map(({ text, x, y }) => ({ text, x, y: y + 0.35 * font.size })),
    })),
  ];
}

function plate({ kind, text, x, y }: Label): Course {
  const [across, down] = [textWidth(text, kind) / 2 + 2, LABEL_FONTS[kind].size / 2 - 1];
  return [
    [x - across, y - down],
    [x + across, y - down],
    [x + across, y + down],
    [x - across, y + down],
  ];
}
