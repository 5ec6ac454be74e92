import { excerptCaption } from '../figure/surroundings';
import type { SceneSolution } from '../protocol/scene';
import { element } from './dom';
import type { NamedGraph } from './named-graph';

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

export function edgeName({ names, source, target }: NamedGraph, edge: number): string {
  return `${names[source[edge]]} — ${names[target[edge]]}`;
}

/** Each name is isolated, so that one written right to left cannot swap the ends. */
export function edgeLabel({ names, source, target }: NamedGraph, edge: number): HTMLElement {
  const [from, to] = [source, target].map((end) => element('bdi', '', names[end[edge]]));
  return element('span', '', from, ' — ', to);
}
