// The languages that a figure can be written in.
import type { Figure } from './sheet';
import { MOST_DRAWN_EDGES } from './surroundings';
import { figureSvg } from './svg';
import { figureTikz, MOST_TIKZ_EDGES, tikzWarnings } from './tikz';

interface Language {
  readonly write: (figure: Figure) => string;
  /** A larger graph is drawn only in part. */
  readonly mostEdges: number;
  readonly warningsOn: (text: string) => string[];
}

export const LANGUAGES = {
  svg: { write: figureSvg, mostEdges: MOST_DRAWN_EDGES, warningsOn: () => [] },
  tikz: { write: figureTikz, mostEdges: MOST_TIKZ_EDGES, warningsOn: tikzWarnings },
} satisfies Record<string, Language>;

export type LanguageName = keyof typeof LANGUAGES;
