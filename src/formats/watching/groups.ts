// The sites by their value of an attribute, for quotas.
import type { Groups } from '../../graph/graph';
import { sitesOf } from '../../graph/sites';
import { siteOf } from '../edge-names';
import { nameAmong } from '../joins/filter';
import type { Columns, Reading } from '../reading';

export function siteAttributes({ graph, attributes }: Reading): Columns {
  return attributes()[graph.vertexSites ? 'vertices' : 'links'];
}

/** Undefined if the sites have no such attribute. An edge has that of the link which would carry its monitor. */
export function groupsBy(reading: Reading, attribute: string): Groups | undefined {
  const columns = siteAttributes(reading);
  const column = columns.get(nameAmong(columns.keys(), attribute) ?? '');
  if (!column) return undefined;
  const numbers = new Map<string, number>();
  const of = Int32Array.from(sitesOf(reading.graph).constraint, (_, site) => {
    const value = column.at(reading.graph.vertexSites ? site : siteOf(reading, site))?.trim();
    if (value && !numbers.has(value)) numbers.set(value, numbers.size);
    return numbers.get(value ?? '') ?? -1;
  });
  return { of, names: [...numbers.keys()] };
}
