import { type Hover, MarkupKind, type Position } from 'vscode-languageserver';
import type { Quantity } from '../../formats/core/measures';
import { isGeometryTitle, keyOf } from '../../formats/core/titles';
import { entryAt, entrySpan } from '../../formats/edge-entries';
import { type Columns, itemUnitOf, type Reading } from '../../formats/reading';
import { measuresOf } from '../../formats/writers/writer';
import { Role, sumAt, tallyAtVertex } from '../../graph/domination';
import { itemWeightsOf, kindsOf, sitesOf } from '../../graph/sites';
import { sharesWithin, soleWeights, tallyWithin } from '../../graph/watching';
import { Constraint } from '../../graph/graph';
import { standingTerms } from '../../plan/plan';
import type { Item } from '../../protocol/preview-messages';
import { censusText } from '../../report/optima';
import { linkName, namesOf } from '../../report/reported-sites';
import { counted, itemNouns, shareText, siteNouns, withinText, withUnit } from '../../report/wording';
import type { GraphDocument } from '../graph-document';
import type { PlacedSolution } from '../placed-solution';
import { placesOf, type Related, relatedTo, roleOf } from './related-edges';

const CONSTRAINT_TEXT: Record<number, string> = {
  [Constraint.Free]: '',
  [Constraint.Required]: ' · **required**: always chosen',
  [Constraint.Forbidden]: ' · **forbidden**: never chosen',
};

const ROLE_TEXT: Record<number, string> = {
  [Role.Chosen]: 'Chosen',
  [Role.Dominated]: 'Dominated',
  [Role.Undominated]: 'Not dominated',
};

/** A name inside an edge tells of both, since an edge such as `a b` has little else to point at. */
export function hoverAt(
  document: GraphDocument,
  position: Position,
  kind: MarkupKind = MarkupKind.Markdown,
): Hover | null {
  const { reading } = document;
  const offset = document.text.offsetAt(position);
  const entry = entryAt(reading.entries, offset);
  const mention = reading.vertexAt(offset);

  const sections: string[] = [];
  if (entry !== undefined)
    sections.push(
      describeEdge(document, reading.entries.edge[entry]) +
        attributesText(reading.attributes().links, entry, reading.linkId?.(entry)),
    );
  for (const vertex of new Set([reading.lineOwnerAt?.(offset), mention?.vertex])) {
    if (vertex !== undefined)
      sections.push(
        describeVertex(document, vertex) +
          attributesText(reading.attributes().vertices, vertex, reading.vertexName(vertex)),
      );
  }
  if (sections.length === 0) return null;

  const span = mention ?? (entry === undefined ? undefined : entrySpan(reading.entries, entry));
  const value =
    kind === MarkupKind.Markdown ? sections.join('\n\n---\n\n') : plainText(sections.join('\n\n'));
  return {
    contents: { kind, value },
    range: span && document.rangeOf(span),
  };
}

function vertexName(reading: Reading, vertex: number): string {
  const [name, label] = [reading.vertexName(vertex), reading.vertexLabel?.(vertex)];
  return label === undefined ? literal(name) : `${literal(label)} (${literal(name)})`;
}

function edgeName(reading: Reading, edge: number): string {
  const { source, target } = reading.graph;
  const link = linkName(namesOf(reading, edge));
  return `${link && `${literal(link)}: `}${vertexName(reading, source[edge])} – ${vertexName(reading, target[edge])}`;
}

function describeEdge(document: GraphDocument, edge: number): string {
  const reading = document.solution?.sited ?? document.reading;
  const isSite = !reading.graph.vertexSites;
  const figure = (name: Quantity, text: string): string =>
    ` · ${name} ${reading.unread[name].includes(edge) ? 'cannot be read' : `**${text}**`}`;
  const figures = [
    figure('weight', withUnit(reading.graph.weight[edge], reading.unit)),
    ...measuresOf(reading).map(([name, values]) =>
      name === 'cost' && reading.costless.has(edge) ? '' : figure(name, `${values[edge]}`),
    ),
  ];
  return [
    `**Edge** ${edgeName(reading, edge)}${figures.join('')}${isSite ? constraintText(reading, edge) : ''}`,
    ...(isSite ? describeSite(document, edge) : []),
    ...describeRole(document, { edge }),
  ].join('\n\n');
}

function constraintText({ graph, costless, excluded }: Reading, site: number): string {
  if (costless.has(site)) return ' · **no cost**: never chosen';
  return excluded?.has(site)
    ? ' · **no site**: the filter rules it out'
    : CONSTRAINT_TEXT[sitesOf(graph).constraint[site]];
}

function describeSite(document: GraphDocument, site: number): string[] {
  const census = censusText(document.solution?.census ?? {}, site);
  return [describeReach(document, site), ...census.map((text) => `It is **${text}**.`)];
}

function describeReach({ reading, solution, plan }: GraphDocument, site: number): string {
  const kinds = kindsOf(reading.graph);
  if (reading.unread.weight.length > 0)
    return 'What it would dominate is known once every weight can be read.';
  const reach = solution && !solution.stale ? solution.description : standingTerms(plan, reading.terms);
  const { weight, count } = tallyWithin(reading.graph, [site], reach);
  const items = `${counted(count, ...itemNouns(kinds))}${kinds.place === kinds.watch ? ', itself included' : ''}`;
  const verb = (reach.times ?? 1) > 1 ? 'reach' : 'dominate';
  return `By itself it would ${verb} **${withUnit(weight, itemUnitOf(reading))}** (${items})${withinText(reach)}.`;
}

function describeRole(document: GraphDocument, subject: Item): string[] {
  const { solution, reading } = document;
  const role = roleOf(document, subject);
  if (!solution || role === Role.None) return [];
  const { description, stale, cause, chosen } = solution;
  if (stale)
    return [
      `${role === Role.Chosen ? 'It was chosen, but the' : 'The'} solution is **stale**: ${cause?.replace('The', 'the')}`,
    ];
  const share =
    role === Role.Partly &&
    'edge' in subject &&
    sharesWithin(reading.graph, chosen, description)[subject.edge];
  const state = share ? `${shareText({ value: share, totalWeight: 1 })} in range` : ROLE_TEXT[role];
  return [
    `**${state}** in ${description.name}.`,
    ...(role === Role.Undominated ? [] : describeRelated(document, solution, subject)),
  ];
}

function describeRelated(
  document: GraphDocument,
  { description, chosen }: PlacedSolution,
  subject: Item,
): string[] {
  const related = relatedTo(document, subject);
  if (roleOf(document, subject) !== Role.Chosen) return ['It is dominated by:', listOf(document, related)];
  if (related.numbers.length === 0)
    return [
      `Without it nothing would be lost: other chosen ${siteNouns(description)[1]} dominate all that it does.`,
    ];
  const count = counted(related.numbers.length, ...itemNouns(description));
  const site = 'edge' in subject ? subject.edge : subject.vertex;
  const { graph } = document.reading;
  const weight = description.partial
    ? soleWeights(graph, chosen, description)[chosen.indexOf(site)]
    : sumAt(itemWeightsOf(graph), related.numbers);
  const loss = description.dominated ? `**${weight}** (${count})` : `**${count}**`;
  return [`Without it ${loss} would be lost:`, listOf(document, related)];
}

/** Names stay outside the links, so that no name can change where one leads. */
function listOf(document: GraphDocument, related: Related): string {
  const {
    reading,
    text: { uri },
  } = document;
  const { kind, numbers } = related;
  const items = placesOf(document, related).map((place, at) => {
    const name =
      kind === 'table'
        ? literal(reading.itemNames?.[numbers[at]] ?? '')
        : (kind === 'edges' ? edgeName : vertexName)(reading, numbers[at]);
    if (!place) return `- ${name}`;
    const label = `line ${place.line + 1}`;
    const address = `${uri.replace(/[\s<>()]/g, percentEncoded)}#L${place.line + 1},${place.character + 1}`;
    return `- ${name} · ${uri.startsWith('file:') ? `[${label}](${address})` : label}`;
  });
  if (numbers.length > items.length) items.push(`- and ${numbers.length - items.length} more`);
  return items.join('\n');
}

function percentEncoded(character: string): string {
  return { '(': '%28', ')': '%29' }[character] ?? encodeURIComponent(character);
}

function describeVertex(document: GraphDocument, vertex: number): string {
  const { reading } = document;
  const { count, weight } = tallyAtVertex(reading.graph, vertex);
  const { source, target, vertexSites, vertexWeight } = reading.graph;
  const isKnown = !reading.unread.weight.some((edge) => source[edge] === vertex || target[edge] === vertex);
  const figures = [
    `degree **${count}**`,
    vertexWeight
      ? `weight **${withUnit(vertexWeight[vertex], reading.itemUnit)}**`
      : isKnown && `weighted degree **${weight}**`,
    vertexSites?.cost && !reading.costless.has(vertex) && `cost **${vertexSites.cost[vertex]}**`,
  ];
  return [
    `**Vertex** ${vertexName(reading, vertex)} · ${figures.filter(Boolean).join(' · ')}${vertexSites ? constraintText(reading, vertex) : ''}`,
    ...(vertexSites ? describeSite(document, vertex) : []),
    ...describeRole(document, { vertex }),
  ].join('\n\n');
}

const MOST_ATTRIBUTES = 40;
/** The lines above have said these. */
const DESCRIBED = /^(?:weight|constraint|label)$/i;

/** A further paragraph, or nothing. */
function attributesText(columns: Columns, item: number, id: string | undefined): string {
  const all = [...columns].flatMap(([name, { at }]) => {
    const value = at(item);
    const isSaid = DESCRIBED.test(name) || (name === 'id' && value === id) || isGeometryTitle(keyOf(name));
    return value === undefined || isSaid ? [] : `${literal(name)} = ${literal(value)}`;
  });
  const more = all.length > MOST_ATTRIBUTES ? [`and ${all.length - MOST_ATTRIBUTES} more`] : [];
  return all.length === 0 ? '' : `\n\n${[...all.slice(0, MOST_ATTRIBUTES), ...more].join(' · ')}`;
}

const LONGEST_SHOWN = 80;

/** The user's text as a code span, inside which Markdown and HTML mean nothing. */
export function literal(text: string): string {
  const characters = [...text.replace(/[\r\n\u2028\u2029]/g, ' ')];
  const shown = characters.slice(0, LONGEST_SHOWN).join('') + (characters.length > LONGEST_SHOWN ? '…' : '');
  const longestRun = Math.max(0, ...(shown.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  const padding = longestRun > 0 || shown === '' ? ' ' : '';
  return fence + padding + shown + padding + fence;
}

/** Undoes the three kinds of Markdown that a hover has. A code span is taken whole, so the user's text stays as it is. */
function plainText(markdown: string): string {
  return markdown.replace(
    /(`+)(.+?)(?<!`)\1(?!`)|\*\*|\[(line \d+)\]\(\S*\)/g,
    (_, fence?: string, text: string = '', label: string = '') =>
      !fence ? label : fence.length > 1 ? text.slice(1, -1) : text,
  );
}
