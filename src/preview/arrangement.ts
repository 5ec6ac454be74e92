import { isKnown, makePoints, type Points } from '../layout/points';
import type { NamedGraph } from '../figure/view';
import type { Drawing } from './picture/picture';

/** Once the user edits from the picture, its vertices stay where they are. A new layout would undo a drag, or hide its effect. */
export class Arrangement {
  /** name → where the vertex last was without a pin. It goes back there when it is unpinned, or its deletion undone. */
  private readonly places = new Map<string, readonly [number, number]>();

  /** The places for the graph that follows a drawing. Undefined if the text has changed too much to do without a layout. */
  after({ graph: before, points }: Drawing, graph: NamedGraph): Points | undefined {
    const pinned = new Map<string, number>();
    before.names.forEach((name, v) => {
      if (isKnown(before.pins, v)) pinned.set(name, v);
      if (!pinned.has(name) || !this.places.has(name)) this.places.set(name, [points.x[v], points.y[v]]);
    });
    const next = makePoints(graph.vertexCount);
    let moved = 0;
    for (const [v, name] of graph.names.entries()) {
      const place = isKnown(graph.pins, v) ? [graph.pins.x[v], graph.pins.y[v]] : this.places.get(name);
      if (!place) return undefined;
      [next.x[v], next.y[v]] = place;
      const old = pinned.get(name) ?? -1;
      if (isKnown(graph.pins, v) && (points.x[old] !== place[0] || points.y[old] !== place[1])) moved++;
    }
    return moved <= MOST_MOVED ? next : undefined;
  }
}

/** A few quick drags may arrive as one change. More new pins than this are someone's own coordinates. */
const MOST_MOVED = 3;
