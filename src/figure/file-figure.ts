// From a file's graph to a finished figure, laid out as the preview does it.
import type { Reading } from '../formats/reading';
import { allVertices } from '../graph/graph';
import { rolesWithin } from '../graph/watching';
import { layOut } from '../layout/layout';
import type { FigureOptions } from '../options/figure';
import type { Marking } from '../report/description';
import { fileDrawingOf } from '../report/file-drawing';
import { styleOf } from '../report/file-style';
import { sizeText } from '../report/overview-text';
import { LANGUAGES, type LanguageName } from './languages';
import { excerptCaption, excerptOf, surroundings } from './surroundings';
import { namedGraphOf } from './view';

/** It throws for an attribute that the graph lacks, and for a figure that TeX could not hold. */
export function fileFigure(
  reading: Reading,
  language: LanguageName,
  { colour, noLabels, noCaption }: FigureOptions,
  { chosen, reach, caption = `${sizeText(reading.graph)}.` }: Marking,
  mostEdges: number = LANGUAGES[language].mostEdges,
): { text: string; warnings: string[] } {
  const whole = reading.graph;
  const shown = [...surroundings(whole, chosen ?? [], mostEdges)];
  const isWhole = shown.length === whole.edgeCount;
  const { graph, vertices } = isWhole
    ? { graph: whole, vertices: [...allVertices(whole)] }
    : excerptOf(whole, shown);
  const style = styleOf(reading, vertices, shown, colour);
  const named = namedGraphOf(graph, fileDrawingOf(reading, vertices, shown));
  const { roles, vertexRoles } = chosen ? rolesWithin(whole, chosen, reach) : {};
  const notes = isWhole ? [] : [excerptCaption(shown.length, whole.edgeCount, !!chosen?.length)];
  const { write, warningsOn } = LANGUAGES[language];
  const text = write({
    graph: named,
    points: layOut(graph, named),
    roles: roles && Uint8Array.from(shown, (e) => roles[e]),
    vertexRoles: vertexRoles && Uint8Array.from(vertices, (v) => vertexRoles[v]),
    reach,
    style,
    noLabels,
    noCaption,
    caption: [caption, ...notes].join('\n'),
  });
  return { text, warnings: [...notes, ...warningsOn(text)] };
}
