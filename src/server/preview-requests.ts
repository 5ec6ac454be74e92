import type { TextEdit } from 'vscode-languageserver';
import type { GraphChange, Item } from '../protocol/preview-messages';
import { SCENE_REQUEST } from '../protocol/scene';
import {
  BAGS_REQUEST,
  CHANGE_REQUEST,
  COLOURS_REQUEST,
  CONSTRAIN_REQUEST,
  EDGES_REQUEST,
  HISTORY_REQUEST,
  type InScene,
  ITEM_REQUEST,
  OVERVIEW_REQUEST,
  PLACE_REQUEST,
  type VersionedEdits,
} from '../protocol/server-messages';
import { colourChoices } from '../report/colour-choices';
import { unpackBags } from '../report/packed-bags';
import { type DrawnGraph, drawnGraphOf, sitesInScene } from './drawn-graph';
import { colourRefusal, sceneOverview } from './features/appearance';
import { constraintChange } from './features/constraints';
import { changeEdits } from './features/graph-changes';
import { historyOf } from './features/history';
import { itemAt, placeOf } from './features/items';
import { sceneOf } from './features/scene';
import { type GraphDocument, textRange } from './graph-document';
import type { Answerer } from './solution-requests';

/** Wires what a preview asks, and translates between the numbers of its scene and those of the reading. */
export function answerPreviewRequests(answer: Answerer): void {
  answer(SCENE_REQUEST, sceneOf);
  answer(OVERVIEW_REQUEST, (document, { maxEdges }) => {
    const drawn = drawnGraphOf(document, maxEdges);
    return { graphId: drawn.id, ...sceneOverview(document.reading, drawn) };
  });
  answer(COLOURS_REQUEST, ({ reading }, { colour }) =>
    colour === undefined ? colourChoices(reading) : (colourRefusal(reading, colour) ?? []),
  );
  answer(HISTORY_REQUEST, inScene(historyOf));
  answer(
    ITEM_REQUEST,
    inScene((document, drawn, { selection }) => {
      const start = document.text.offsetAt({ line: selection[0], character: selection[1] });
      const end = document.text.offsetAt({ line: selection[2], character: selection[3] });
      const item = itemAt(document, { start, end });
      return { item: item && renumbered(item, drawn, 'inScene') };
    }),
  );
  answer(
    PLACE_REQUEST,
    inScene((document, drawn, params) => {
      const item = renumbered(params.item, drawn, 'inReading');
      const span = item && placeOf(document, item);
      return { range: span && textRange(document.rangeOf(span)) };
    }),
  );
  answer(
    CONSTRAIN_REQUEST,
    inScene((document, drawn, { site, constraint }) => {
      const outcome = constraintChange(document, drawn.sites.inReading(site) ?? -1, constraint);
      return 'edits' in outcome ? versioned(document, outcome.edits) : outcome;
    }),
  );
  answer(
    CHANGE_REQUEST,
    inScene((document, drawn, { change }) => {
      const item = 'item' in change && renumbered(change.item, drawn, 'inReading');
      if (item === undefined) return null;
      const outcome = changeEdits(document, { ...change, ...(item && { item }) } as GraphChange);
      return 'edits' in outcome ? versioned(document, outcome.edits) : outcome;
    }),
  );
  answer(
    EDGES_REQUEST,
    inScene(({ reading }, drawn, sites) => sitesInScene(reading, drawn, sites)),
  );
  answer(
    BAGS_REQUEST,
    inScene((document, { drawing: { ids, names } }) => {
      const packed = document.solution?.stale ? undefined : document.answer?.bags;
      return { bags: packed === undefined ? undefined : unpackBags(packed, ids ?? names) };
    }),
  );
}

function inScene<P extends InScene, R>(
  feature: (document: GraphDocument, drawn: DrawnGraph, params: P) => R,
) {
  return (document: GraphDocument, params: P): R | null => {
    const drawn = drawnGraphOf(document, params.maxEdges);
    return drawn.id === params.graphId ? feature(document, drawn, params) : null;
  };
}

function renumbered(item: Item, drawn: DrawnGraph, into: 'inScene' | 'inReading'): Item | undefined {
  const number = 'edge' in item ? drawn.edges[into](item.edge) : drawn.vertices[into](item.vertex);
  if (number === undefined) return undefined;
  return 'edge' in item ? { edge: number } : { vertex: number };
}

function versioned({ text }: GraphDocument, edits: readonly TextEdit[]): VersionedEdits {
  return {
    version: text.version,
    edits: edits.map(({ range, newText }) => ({ range: textRange(range), text: newText })),
  };
}
