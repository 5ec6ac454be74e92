// A solution as GeoJSON: every link, with its geometry and its state. Coordinates go out as they came in.
import { fieldsOf, valuesAt } from '../formats/attribute-fields';
import { isOnEarth } from '../formats/core/geometry';
import { crsOf, isKnown } from '../formats/core/spaces';
import { linksOf } from '../formats/edge-entries';
import { siteOf } from '../formats/edge-names';
import type { Reading } from '../formats/reading';
import { EdgeRole } from '../graph/domination';

/** EdgeRole → its name */
const STATES = ['undominated', 'dominated', 'chosen'];

/** One feature a line. `roles` maps an edge to its EdgeRole. */
export function* mapLines(reading: Reading, roles: Uint8Array): Iterable<string> {
  const own = ownProperties(reading);
  const fields = fieldsOf(reading.attributes().links, reading.entries.count, {
    ...own,
    state: () => undefined,
  });
  yield `{"type":"FeatureCollection","crs":${JSON.stringify(crsOf(reading.space))},"features":[`;
  let waiting: string | undefined;
  for (let edge = 0; edge < roles.length; edge++) {
    const links = linksOf(reading, edge);
    const site = siteOf(reading, edge);
    for (const { entry } of links) {
      // One monitor serves an edge, so the twins of its pipe are only dominated.
      const role = entry !== site && roles[edge] === EdgeRole.Chosen ? EdgeRole.Dominated : roles[edge];
      if (waiting) yield `${waiting},`;
      const stated = Object.entries(own).map(([name, valueOf]) => [name, valueOf(entry)] as const);
      // Ours come last, since of several ids a reader takes the last.
      const properties = { ...valuesAt(fields, entry), ...Object.fromEntries(stated), state: STATES[role] };
      waiting = JSON.stringify({ type: 'Feature', properties, geometry: geometryOf(reading, entry) });
    }
  }
  if (waiting) yield waiting;
  yield ']}';
}

/** By entry. Those that the file has no values for are not among them. */
function ownProperties(reading: Reading): Record<string, (entry: number) => unknown> {
  const { graph, entries, vertexName, vertexLabel, parallelLinks } = reading;
  const [source, target] = [graph.source, graph.target].map(
    (ends) => (entry: number) => ends[entries.edge[entry]],
  );
  const all = {
    id: reading.linkId,
    label: reading.linkLabel,
    source: (entry: number) => vertexName(source(entry)),
    target: (entry: number) => vertexName(target(entry)),
    sourceLabel: vertexLabel && ((entry: number) => vertexLabel(source(entry))),
    targetLabel: vertexLabel && ((entry: number) => vertexLabel(target(entry))),
    weight: (entry: number) => parallelLinks.get(entry) ?? graph.weight[entries.edge[entry]],
    cost: reading.linkCost,
  };
  return Object.fromEntries(
    Object.entries(all).flatMap(([name, valueOf]) => (valueOf ? [[name, valueOf]] : [])),
  );
}

function geometryOf({ graph, entries, positions, space, linkPath }: Reading, entry: number): object | null {
  const edge = entries.edge[entry];
  const ends = [graph.source[edge], graph.target[edge]]
    .map((end) => positions.get(end))
    .filter((end) => end !== undefined);
  const path = linkPath?.(entry) ?? ends.map(([x, y]) => [x, space.isFlipped ? -y : y]);
  return path.length > 1 ? { type: 'LineString', coordinates: path } : null;
}

/** A sentence, if a GIS could not place all of a map of the graph. */
export function mapWarning(reading: Reading): string | undefined {
  const { graph, positions } = reading;
  const unplaced = graph.source.filter(
    (source, edge) =>
      !(positions.has(source) && positions.has(graph.target[edge])) &&
      !geometryOf(reading, siteOf(reading, edge)),
  ).length;
  const mayBeDegrees =
    !isKnown(reading.space) &&
    !reading.space.crs &&
    [...positions.values()].every((position) => isOnEarth(position) && !Number.isInteger(position[0] * 1000));
  if (unplaced === 0)
    return mayBeDegrees && positions.size > 0
      ? "The file names no coordinate system, so the map is stated to be a local one. If these are longitudes and latitudes, give the option 'crs' as EPSG:4326."
      : undefined;
  return unplaced === graph.edgeCount
    ? 'The network has no positions, so the exported links have no geometry, and a GIS shows only their table.'
    : `${unplaced} of the exported links have no geometry, since their ends have no positions.`;
}
