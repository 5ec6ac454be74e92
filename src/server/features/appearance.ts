// A document's style and overview, each worked out when a preview first asks for it.
import type { Reading } from '../../formats/reading';
import { rankedComponents } from '../../graph/components';
import { InvalidRequestError } from '../../options/values';
import type { SceneOverview } from '../../protocol/preview-messages';
import type { Scene } from '../../protocol/scene';
import type { Refusal } from '../../protocol/server-messages';
import { checkColour, styleOf } from '../../report/file-style';
import { type Overview, overviewOf } from '../../report/overview';
import type { DrawnGraph } from '../drawn-graph';

type Styled = Pick<Scene, 'style' | 'colourFault'>;

/** A list in the page can hold far more than a terminal. */
const MOST_COMPONENTS = 5000;

const styles = new WeakMap<DrawnGraph, { colour?: string; styled: Styled }>();
const overviews = new WeakMap<Reading, Overview>();

export function colourRefusal(reading: Reading, colour: string): Refusal | undefined {
  try {
    checkColour(reading, colour);
    return undefined;
  } catch (error) {
    if (error instanceof InvalidRequestError) return { refusal: error.message };
    throw error;
  }
}

/** An edit may take the chosen attribute away. The file's own colours then show. */
export function sceneStyle(reading: Reading, drawn: DrawnGraph, colour: string | undefined): Styled {
  const known = styles.get(drawn);
  if (known && known.colour === colour) return known.styled;
  const colourFault = colour === undefined ? undefined : colourRefusal(reading, colour)?.refusal;
  const style = styleOf(reading, drawn.kept.vertices, drawn.kept.edges, colourFault ? undefined : colour);
  const styled = { style, ...(colourFault && { colourFault }) };
  styles.set(drawn, { colour, styled });
  return styled;
}

export function sceneOverview(reading: Reading, drawn: DrawnGraph): SceneOverview {
  const overview = overviews.get(reading) ?? overviewOf(reading, MOST_COMPONENTS);
  overviews.set(reading, overview);
  const members = overview.components.largest.map(() => -1);
  const { of } = rankedComponents(reading.graph);
  drawn.kept.vertices.forEach((vertex, own) => of[vertex] < members.length && (members[of[vertex]] = own));
  return { overview, members };
}
