// Any text as LaTeX that plain pdflatex sets, whatever fonts and languages the document has.
import { capitalised } from '../report/wording';

/** The first line, by which a figure is told from a paper that must not be replaced. */
export const TIKZ_MARK = '% A TikZ figure drawn by MaxED.';

/** `\maxedtext{東京}{??}` is the first in an engine that knows Unicode, and the second in pdflatex. */
export const FOREIGN_TEXT = '\\maxedtext';

const SIGNS = new Map(
  String.raw`\ \textbackslash{}  { \{  } \}  $ \$  & \&  # \#  % \%  _ \_  ^ \textasciicircum{}  ~ \textasciitilde{}
    < \textless{}  > \textgreater{}  | $|$  " \texttt{\char34}
    ß \ss{}  æ \ae{}  Æ \AE{}  œ \oe{}  Œ \OE{}  ø \o{}  Ø \O{}  ł \l{}  Ł \L{}  ı \i{}  ¡ \textexclamdown{}  ¿ \textquestiondown{}
    – \textendash{}  — \textemdash{}  … \dots{}  ‘ \textquoteleft{}  ’ \textquoteright{}  “ \textquotedblleft{}  ” \textquotedblright{}
    § $\mathsection$  ° $^\circ$  ² $^2$  ³ $^3$  · $\cdot$  × $\times$  ± $\pm$  − $-$  ≈ $\approx$  ≤ $\leq$  ≥ $\geq$  ≠ $\neq$
    ∞ $\infty$  ∅ $\emptyset$  → $\rightarrow$  ← $\leftarrow$  µ $\mu$`
    .split(/\s\s+/)
    .map((pair) => pair.split(' ') as [string, string]),
);
// From alpha on, in the order of Unicode. TeX has no name for a letter that looks like a Latin one.
const GREEK = {
  α: 'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega',
  Α: 'A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P S Sigma T Upsilon Phi X Psi Omega',
};
for (const [first, names] of Object.entries(GREEK))
  names
    .split(' ')
    .forEach((name, at) =>
      SIGNS.set(String.fromCharCode(first.charCodeAt(0) + at), name.length > 1 ? `$\\${name}$` : name),
    );

/** A small letter → how it is spelt in Latin ones. */
const ROMANISED = new Map(
  `аa бb вv гg дd еe ёe жzh зz иi йy кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъ ыy ь эe юyu яya
    іi їyi єye ґg ўw јj љlj њnj ђdj ћc џdz đd ðd þth ħh`
    .split(/\s+/)
    .map((pair) => [pair[0], pair.slice(1)]),
);

/** A combining mark → the command that puts it on a letter. */
const ACCENTS = new Map(
  Array.from('\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327', (mark, at) => [
    mark,
    '`\'^~=u."rHvdc'[at],
  ]),
);
/** A letter with its marks. */
const CLUSTER = /\P{M}\p{M}*|\p{M}+/gu;
/** Spaces of any kind, and what has no shape: controls, direction marks and lone surrogates. */
const BLANK = /[\s\p{C}]+/gu;

export function texOf(text: string): string {
  let [tex, foreign] = ['', [] as string[]];
  const flush = (): void => {
    if (foreign.length > 0) tex += `${FOREIGN_TEXT}{${foreign.join('')}}{${'?'.repeat(foreign.length)}}`;
    foreign = [];
  };
  for (const cluster of text.replace(BLANK, ' ').normalize().match(CLUSTER) ?? []) {
    const own = texOfLetter(cluster);
    if (own === undefined) foreign.push(cluster);
    else {
      flush();
      tex += own;
    }
  }
  flush();
  // TeX would join these into dashes, quotation marks and signs that stand on their heads.
  return tex.replace(/-(?=-)|,(?=,)|(?<!\\)'(?=')/g, '$&{}').replace(/(?<!\\)`/g, '{}`{}');
}

/** Undefined if pdflatex lacks it. */
function texOfLetter(cluster: string): string | undefined {
  const spelt = ROMANISED.get(cluster.toLowerCase());
  if (spelt !== undefined)
    return `${FOREIGN_TEXT}{${cluster}}{${cluster === cluster.toLowerCase() ? spelt : capitalised(spelt)}}`;
  const [base, ...marks] = cluster.normalize('NFD');
  const plain = SIGNS.get(cluster) ?? SIGNS.get(base) ?? (base <= '~' ? base : undefined);
  if (SIGNS.has(cluster) || plain === undefined || marks.length === 0) return plain;
  // A mark that TeX lacks, or that stands on no Latin letter, is dropped: the letter says more than a question mark would.
  const accent = /[a-z]/i.test(base) && marks.map((mark) => ACCENTS.get(mark)).find(Boolean);
  if (!accent) return base <= '~' && !/[a-z]/i.test(base) ? plain : `${FOREIGN_TEXT}{${cluster}}{${plain}}`;
  const accented = `\\${accent}{${base === 'i' && !'dc'.includes(accent) ? '\\i' : base}}`;
  return marks.length > 1 ? `${FOREIGN_TEXT}{${cluster}}{${accented}}` : accented;
}
