// A solution as GeoJSON: every link with its geometry and its state, and as points the vertices that have a state.
// Coordinates go out as they came in.
import { fieldsOf, valuesAt } from '../formats/attribute-fields';
import { isOnEarth } from '../formats/core/geometry';
import { crsOf, isKnown } from '../formats/core/spaces';
import { linksOf } from '../formats/edge-entries';
import { siteOf } from '../formats/edge-names';
import type { Columns, Reading } from '../formats/reading';
import { Role } from '../graph/domination';
import { isPartial } from '../graph/items';
import type { Reach } from '../graph/reach-search';
import { isAboutEdges } from '../graph/sites';
import { rolesWithin, sharesWithin } from '../graph/watching';

/** Role → its name */
const STATES = ['undominated', 'dominated', 'chosen', 'partly', 'none'];

/** One feature a line. */
export function* mapLines(reading: Reading, chosen: readonly number[], reach: Reach): Iterable<string> {
  const { graph, space } = reading;
  const { roles, vertexRoles } = rolesWithin(graph, chosen, reach);
  const shares = isPartial(graph, reach) ? sharesWithin(graph, chosen, reach) : undefined;
  yield `{"type":"FeatureCollection","crs":${JSON.stringify(crsOf(space))},"features":[`;
  let waiting: string | undefined;
  for (const features of [
    linkFeatures(reading, roles, shares),
    vertexRoles ? vertexFeatures(reading, vertexRoles) : [],
  ])
    for (const feature of features) {
      if (waiting) yield `${waiting},`;
      waiting = JSON.stringify({ type: 'Feature', ...feature });
    }
  if (waiting) yield waiting;
  yield ']}';
}

type Own = Record<string, (item: number) => unknown>;

/** Ours come last, since of several ids a reader takes the last. */
function propertiesOf(columns: Columns, count: number, own: Own): (item: number, role: number) => object {
  const fields = fieldsOf(columns, count, { ...own, state: () => undefined });
  return (item, role) => {
    const stated = Object.entries(own).map(([name, valueOf]) => [name, valueOf(item)] as const);
    return { ...valuesAt(fields, item), ...Object.fromEntries(stated), state: STATES[role] };
  };
}

function* linkFeatures(reading: Reading, roles: Uint8Array, shares?: Float64Array): Iterable<object> {
  const { entries, graph } = reading;
  const own = {
    ...ownProperties(reading),
    ...(shares && { share: (entry: number) => shares[entries.edge[entry]] }),
  };
  const properties = propertiesOf(reading.attributes().links, entries.count, own);
  for (let edge = 0; edge < roles.length; edge++) {
    const site = siteOf(reading, edge);
    for (const { entry } of linksOf(reading, edge)) {
      // One monitor serves an edge, so the twins of its pipe are only dominated.
      const isTwin = entry !== site && roles[edge] === Role.Chosen;
      const role = !isTwin ? roles[edge] : isAboutEdges(graph) ? Role.Dominated : Role.None;
      yield { properties: properties(entry, role), geometry: geometryOf(reading, entry) };
    }
  }
}

function* vertexFeatures(reading: Reading, roles: Uint8Array): Iterable<object> {
  const { graph, vertexName, vertexLabel, positions, space } = reading;
  const [{ vertexWeight }, cost] = [graph, graph.vertexSites?.cost];
  const own: Own = {
    vertex: vertexName,
    id: vertexName,
    ...(vertexLabel && { label: vertexLabel }),
    ...(vertexWeight && { weight: (vertex) => vertexWeight[vertex] }),
    ...(cost && { cost: (vertex) => (reading.costless.has(vertex) ? null : cost[vertex]) }),
  };
  const properties = propertiesOf(reading.attributes().vertices, graph.vertexCount, own);
  for (const [vertex, role] of roles.entries()) {
    const [x, y = 0] = positions.get(vertex) ?? [];
    const geometry = x === undefined ? null : { type: 'Point', coordinates: [x, space.isFlipped ? -y : y] };
    if (role !== Role.None) yield { properties: properties(vertex, role), geometry };
  }
}

/** By entry. Those that the file has no values for are not among them. */
function ownProperties(reading: Reading): Own {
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
