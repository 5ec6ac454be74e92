import { excerptCaption, excerptOf, MOST_DRAWN_EDGES, surroundings } from '../figure/surroundings';
import { figureSvg } from '../figure/svg';
import { namedGraphOf } from '../figure/view';
import type { Reading } from '../formats/reading';
import { rolesWithin } from '../graph/watching';
import { layOut } from '../layout/layout';
import { captionText, type Description } from '../report/description';
import { fileDrawingOf } from '../report/file-drawing';

/** Lays a file's graph out as the preview does, and draws a solution on it. */
export function solutionSvg(
  reading: Reading,
  chosen: readonly number[],
  description: Description,
  mostEdges = MOST_DRAWN_EDGES,
): string {
  const whole = reading.graph;
  const shown = surroundings(whole, chosen, mostEdges);
  const isWhole = shown.length === whole.edgeCount;
  const { graph, vertices } = isWhole
    ? { graph: whole, vertices: Array.from({ length: whole.vertexCount }, (_, v) => v) }
    : excerptOf(whole, shown);
  const named = namedGraphOf(graph, fileDrawingOf(reading, vertices, [...shown]));
  const { roles, vertexRoles } = rolesWithin(whole, chosen, description);
  const note = isWhole ? '' : `\n${excerptCaption(shown.length, whole.edgeCount, chosen.length > 0)}`;
  return figureSvg({
    graph: named,
    points: layOut(graph, named),
    roles: Uint8Array.from(shown, (e) => roles[e]),
    vertexRoles: vertexRoles && Uint8Array.from(vertices, (v) => vertexRoles[v]),
    reach: description,
    caption: captionText(description) + note,
  });
}
