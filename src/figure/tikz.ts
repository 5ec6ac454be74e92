// A figure as TikZ, in a file that is a document by itself and can also be input into one.
import type { Course, Place } from './courses';
import type { Stroke } from './looks';
import { PAPER, type Shape } from './shapes';
import { type Figure, sheetOf } from './sheet';
import { FOREIGN_TEXT, texOf, TIKZ_MARK } from './tex';

/** pdflatex holds a whole page in 5 million words. LaTeX needs some of them, and each point of a path about 50. */
const MOST_POINTS = 80_000;
/** Their ends leave room for the vertices. */
export const MOST_TIKZ_EDGES = 25_000;
/** TikZ takes time with the square of a path's length. */
const POINTS_PER_PATH = 60;
/** Points nearer than so many pixels to the one before are left out of a course. */
const FINEST = 0.7;
/** A CSS pixel in TeX's big points, which gives the size of the SVG. */
const PIXEL = 0.75;

/** It throws if TeX could not hold the figure. */
export function figureTikz(figure: Figure): string {
  const { width, height, drawing, footer } = sheetOf(figure);
  const writer = new Writer(height);
  const body = [
    ...drawing.flatMap((shape) => writer.commands(shape)),
    ...footer.shapes.flatMap((shape) => writer.commands(shape, footer)),
  ];
  if (writer.pointCount > MOST_POINTS)
    throw new RangeError(
      "The figure has too many bends or vertices for TeX's memory. Draw it as SVG, or draw a part of the graph.",
    );
  const [across, down] = [width, height].map((pixels) => short(pixels * PIXEL));
  return String.raw`${TIKZ_MARK} Compile it as it is, or \input it where \usepackage{tikz} is loaded.
% There it shrinks to the line's width if it must. To choose its size, say \def\maxedscale{0.5} first.
\expandafter\ifx\csname @nodocument\endcsname\relax\def\maxedend{}\else
\documentclass{article}
\usepackage[papersize={${across}bp,${down}bp},margin=0pt]{geometry}
\IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
\usepackage{tikz}
\pagestyle{empty}\parindent=0pt\def\maxedscale{1}\def\maxedend{\end{document}}
\begin{document}
\fi
\begingroup
\renewcommand*{\$}{\textup{\char36}}% The usual dollar sign is in a font that may have to be made first.
\providecommand${FOREIGN_TEXT}[2]{\ifdefined\Umathcode#1\else#2\fi}%
\ifdefined\maxedscale\else\pgfmathsetmacro\maxedscale{min(1,\linewidth/${across}bp,0.85*\textheight/${down}bp)}\fi
${Array.from(writer.colours, ([hex, name]) => `\\definecolor{${name}}{HTML}{${hex.slice(1).toUpperCase()}}%`).join('\n')}
\noindent\scalebox{\maxedscale}{%
\begin{tikzpicture}[x=${PIXEL}bp,y=${PIXEL}bp,inner sep=0pt,outer sep=0pt]
\useasboundingbox (0,0.1) rectangle (${width - 0.1},${height - 0.1});
${body.join('\n')}
\end{tikzpicture}}%
\endgroup
\maxedend
`;
}

/** What to tell the user of a figure's text, if pdflatex would not show all of it. */
export function tikzWarnings(tikz: string): string[] {
  return tikz.includes('?}') && tikz.includes(`${FOREIGN_TEXT}{`)
    ? [
        'Some names have letters that pdflatex lacks, and shows as question marks. LuaLaTeX and XeLaTeX set them, given a font that has them.',
      ]
    : [];
}

function short(number: number, digits = 2): number {
  return Number(number.toFixed(digits));
}

/** Where a group of shapes starts on the sheet, and by how much it is enlarged. */
interface Frame {
  readonly top: number;
  readonly zoom: number;
}

class Writer {
  /** `#rrggbb` → its name */
  readonly colours = new Map<string, string>();
  pointCount = 0;
  private frame: Frame = { top: 0, zoom: 1 };

  constructor(private readonly height: number) {}

  commands(shape: Shape, frame: Frame = { top: 0, zoom: 1 }): string[] {
    this.frame = frame;
    switch (shape.kind) {
      case 'lines':
        return this.paths(
          shape.name,
          this.pen(shape.stroke),
          shape.courses.map((course) => this.points(course)),
        );
      case 'dots': {
        // A line of no length with round ends takes far less of TeX's memory than a circle.
        const { radius, ...look } = shape.disc;
        const places = new Set(shape.places.map((place) => this.point(place)));
        return this.paths(
          'vertex',
          this.pen({ ...look, width: 2 * radius, round: true }),
          Array.from(places, (place) => [place, '+(.01,0)']),
        );
      }
      case 'polygons': {
        const pen = `${this.pen({ colour: PAPER.background, width: 1.5 })},fill=${this.colour(shape.colour)}`;
        return this.paths(
          shape.name,
          pen,
          shape.courses.map((course) => [...this.points(course), 'cycle']),
        );
      }
      case 'texts': {
        const { name, font, colour, isCentred, hasRim, texts } = shape;
        // These are among the sizes that TeX's own fonts come in.
        const size = Math.floor(font.size * PIXEL);
        const options = [
          `text=${this.colour(colour)}`,
          `font=\\normalfont\\fontsize{${size}}{${size + 2}}${font.weight > 400 ? '\\bfseries' : ''}${font.italic ? '\\itshape' : ''}\\selectfont`,
          `anchor=base${isCentred ? '' : ' west'}`,
          ...(hasRim ? ['fill=white,fill opacity=0.8,text opacity=1,inner sep=0.5pt'] : []),
          ...(frame.zoom === 1 ? [] : [`scale=${short(frame.zoom)}`]),
        ];
        return [
          `\\begin{scope}[every node/.style={${options.join(',')}}] % ${name}`,
          ...texts.map(({ text, x, y }) => `  \\node at ${this.point([x, y])} {${texOf(text)}};`),
          '\\end{scope}',
        ];
      }
    }
  }

  private colour(hex: string): string {
    const role = Object.entries(PAPER).find(([, own]) => own === hex)?.[0];
    if (!this.colours.has(hex)) this.colours.set(hex, `maxed-${role ?? hex.slice(1)}`);
    return this.colours.get(hex) as string;
  }

  private pen({ colour, width, dash, opacity, round }: Stroke): string {
    const length = (pixels: number): string => `${short(pixels * this.frame.zoom * PIXEL)}bp`;
    return [
      `draw=${this.colour(colour)},line width=${length(width)}`,
      ...(round ? ['line cap=round,line join=round'] : []),
      ...(dash ? [`dash pattern=on ${length(dash[0])} off ${length(dash[1])}`] : []),
      ...(opacity ? [`opacity=${short(opacity)}`] : []),
    ].join(',');
  }

  private point([x, y]: Place): string {
    const { top, zoom } = this.frame;
    return `(${short(x * zoom, 1)},${short(this.height - top - y * zoom, 1)})`;
  }

  private points(course: Course): string[] {
    let last = course[0];
    return course
      .filter((place, at) => {
        const isKept =
          at === 0 ||
          at === course.length - 1 ||
          Math.hypot(place[0] - last[0], place[1] - last[1]) >= FINEST;
        if (isKept) last = place;
        return isKept;
      })
      .map((place) => this.point(place));
  }

  /** Each course has a line of its own. A very long one goes on in the next path. */
  private paths(name: string, pen: string, courses: readonly string[][]): string[] {
    const paths: string[][] = [];
    let room = 0;
    for (const course of courses)
      for (let first = 0; first < course.length - 1; first += POINTS_PER_PATH) {
        const part = course.slice(first, first + POINTS_PER_PATH + 1);
        if (room <= 0) {
          paths.push([]);
          room = POINTS_PER_PATH;
        }
        paths[paths.length - 1].push(`  ${part.join(' -- ')}`);
        room -= part.length;
        this.pointCount += part.length;
      }
    return paths.map((lines) => `\\path[${pen}] % ${name}\n${lines.join('\n')};`);
  }
}
