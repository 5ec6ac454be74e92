import { type Hover, MarkupKind, type Position } from 'vscode-languageserver';
import type { Quantity } from '../../formats/core/measures';
import { isGeometryTitle, keyOf } from '../../formats/core/titles';
import { entryAt, entrySpan } from '../../formats/edge-entries';
import type { Columns, Reading } from '../../formats/reading';
import { measuresOf } from '../../formats/writers/writer';
import { EdgeRole, tallyAtVertex } from '../../graph/domination';
import { tallyWithin } from '../../graph/edge-reach';
import { Constraint } from '../../graph/graph';
import { sumWeights } from '../../graph/weight-sum';
import { standingTerms } from '../../plan/plan';
import { linkName, namesOf } from '../../report/solve-report';
import { counted, withinText, withUnit } from '../../report/wording';
import type { GraphDocument } from '../graph-document';
import type { PlacedSolution } from '../placed-solution';
import { MOST_EDGES_LISTED, placeOfEdge, relatedEdges } from './related-edges';

const CONSTRAINT_TEXT: Record<number, string> = {
  [Constraint.Free]: '',
  [Constraint.Required]: ' · **required**: always chosen',
  [Constraint.Forbidden]: ' · **forbidden**: never chosen',
};

const ROLE_TEXT: Record<number, string> = {
  [EdgeRole.Chosen]: 'Chosen',
  [EdgeRole.Dominated]: 'Dominated',
  [EdgeRole.Undominated]: 'Not dominated',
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
        describeVertex(reading, vertex) +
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
  const { solution, plan } = document;
  const reading = solution?.sited ?? document.reading;
  const isCostless = reading.costless.has(edge);
  const { weight, constraint } = reading.graph;
  const reach = solution && !solution.stale ? solution.description : standingTerms(plan, reading.terms);
  const around = tallyWithin(reading.graph, [edge], reach);
  const figure = (name: Quantity, text: string): string =>
    ` · ${name} ${reading.unread[name].includes(edge) ? 'cannot be read' : `**${text}**`}`;
  const figures = [
    figure('weight', withUnit(weight[edge], reading.unit)),
    ...measuresOf(reading).map(([name, values]) =>
      name === 'cost' && isCostless ? ' · **no cost**: never chosen' : figure(name, `${values[edge]}`),
    ),
  ];
  const paragraphs = [
    `**Edge** ${edgeName(reading, edge)}${figures.join('')}${isCostless ? '' : reading.excluded?.has(edge) ? ' · **no site**: the filter rules it out' : CONSTRAINT_TEXT[constraint[edge]]}`,
    reading.unread.weight.length > 0
      ? 'What it would dominate is known once every weight can be read.'
      : `By itself it would dominate **${withUnit(around.weight, reading.unit)}** (${counted(around.edgeCount, 'edge')}, itself included)${withinText(reach)}.`,
  ];
  if (solution) paragraphs.push(describeRole(solution, edge));
  if (solution && !solution.stale) paragraphs.push(...describeRelated(document, solution, edge));
  return paragraphs.join('\n\n');
}

function describeRole({ description, roles, stale, cause }: PlacedSolution, edge: number): string {
  if (!stale) return `**${ROLE_TEXT[roles[edge]]}** in ${description.name}.`;
  const history = roles[edge] === EdgeRole.Chosen ? 'It was chosen, but the' : 'The';
  return `${history} solution is **stale**: ${cause?.replace('The', 'the')}`;
}

function describeRelated(
  document: GraphDocument,
  { roles, description }: PlacedSolution,
  edge: number,
): string[] {
  if (roles[edge] === EdgeRole.Undominated) return [];
  const related = relatedEdges(document, edge);
  if (roles[edge] === EdgeRole.Dominated) return ['It is dominated by:', listEdges(document, related)];
  if (related.length === 0)
    return ['Without it nothing would be lost: other chosen edges dominate all that it does.'];
  const count = counted(related.length, 'edge');
  const weight = sumWeights(Float64Array.from(related, (e) => document.reading.graph.weight[e]));
  const loss = description.dominated ? `**${weight}** (${count})` : `**${count}**`;
  return [`Without it ${loss} would be lost:`, listEdges(document, related)];
}

/** Names stay outside the links, so that no name can change where one leads. */
function listEdges(document: GraphDocument, edges: readonly number[]): string {
  const { uri } = document.text;
  const items = edges.slice(0, MOST_EDGES_LISTED).map((edge) => {
    const { line, character } = placeOfEdge(document, edge);
    const label = `line ${line + 1}`;
    const address = `${uri.replace(/[\s<>()]/g, percentEncoded)}#L${line + 1},${character + 1}`;
    return `- ${edgeName(document.reading, edge)} · ${uri.startsWith('file:') ? `[${label}](${address})` : label}`;
  });
  if (edges.length > items.length) items.push(`- and ${edges.length - items.length} more`);
  return items.join('\n');
}

function percentEncoded(character: string): string {
  return { '(': '%28', ')': '%29' }[character] ?? encodeURIComponent(character);
}

function describeVertex(reading: Reading, vertex: number): string {
  const { edgeCount, weight } = tallyAtVertex(reading.graph, vertex);
  const { source, target } = reading.graph;
  const isKnown = !reading.unread.weight.some((edge) => source[edge] === vertex || target[edge] === vertex);
  return `**Vertex** ${vertexName(reading, vertex)} · degree **${edgeCount}**${isKnown ? ` · weighted degree **${weight}**` : ''}`;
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
