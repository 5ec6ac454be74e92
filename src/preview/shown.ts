import { excerptCaption } from '../figure/surroundings';
import type { NamedGraph } from '../figure/view';
import { Constraint } from '../graph/graph';
import { sitesOf } from '../graph/sites';
import type { Item } from '../protocol/preview-messages';
import type { SceneSolution } from '../protocol/scene';
import { rounded } from '../report/numbers';
import { element } from './dom';

/** The graph on screen and its solution. Edges and vertices go by their numbers in it. */
export interface Shown {
  readonly graphId: string;
  readonly graph: NamedGraph;
  /** It is only the solution's surroundings. */
  readonly partial: boolean;
  /** The edges of the whole document. */
  readonly edgeCount: number;
  readonly solution?: SceneSolution;
}

/** Empty if the whole graph is drawn. */
export function excerptText({ partial, graph, edgeCount, solution }: Shown): string {
  return partial ? excerptCaption(graph.edgeCount, edgeCount, !!solution?.chosen.length) : '';
}

export function edgeName({ names, linkNames, source, target }: NamedGraph, edge: number): string {
  return `${linkNames?.[edge] ? `${linkNames[edge]}: ` : ''}${names[source[edge]]} — ${names[target[edge]]}`;
}

/** The site that an edge or a vertex is, if it is of the sites' kind. */
export function siteOf({ vertexSites }: NamedGraph, item: Item | undefined): number | undefined {
  if (!item || 'edge' in item === !!vertexSites) return undefined;
  return 'edge' in item ? item.edge : item.vertex;
}

export function siteItem({ vertexSites }: NamedGraph, site: number): Item {
  return vertexSites ? { vertex: site } : { edge: site };
}

/** "weight 5", and "cost 2" for a site if there are costs. A vertex has a weight only as an item. */
export function figuresOf(graph: NamedGraph, item: Item): string[] {
  const site = siteOf(graph, item);
  const figure = (name: 'weight' | 'cost', value: number | undefined): string[] =>
    value === undefined
      ? []
      : [
          `${name} ${'edge' in item && graph.unread?.[name].includes(item.edge) ? 'cannot be read' : rounded(value)}`,
        ];
  return [
    ...figure('weight', 'edge' in item ? graph.weight[item.edge] : graph.vertexWeight?.[item.vertex]),
    ...(site === undefined
      ? []
      : graph.costless?.includes(site)
        ? ['no cost']
        : figure('cost', sitesOf(graph).cost?.[site])),
  ];
}

/** "required", "forbidden", or nothing. */
export function constraintWords(graph: NamedGraph, item: Item): string[] {
  const constraint = sitesOf(graph).constraint[siteOf(graph, item) ?? -1];
  return constraint === Constraint.Required
    ? ['required']
    : constraint === Constraint.Forbidden
      ? ['forbidden']
      : [];
}

export function nameOf(graph: NamedGraph, item: Item): string {
  return 'edge' in item ? edgeName(graph, item.edge) : vertexName(graph, item.vertex);
}

export function labelOf(graph: NamedGraph, item: Item): HTMLElement {
  return 'edge' in item ? edgeLabel(graph, item.edge) : element('bdi', '', vertexName(graph, item.vertex));
}

/** A vertex's name for people, with its id if that is another. */
export function vertexName({ names, ids = names }: NamedGraph, vertex: number): string {
  return ids[vertex] === names[vertex] ? names[vertex] : `${names[vertex]} (${ids[vertex]})`;
}

/** Each name is isolated, so that one written right to left cannot swap the ends. */
export function edgeLabel({ names, linkNames, source, target }: NamedGraph, edge: number): HTMLElement {
  const [from, to] = [source, target].map((end) => element('bdi', '', names[end[edge]]));
  const link = linkNames?.[edge] ? [element('bdi', '', linkNames[edge]), ': '] : [];
  return element('span', '', ...link, from, ' — ', to);
}
