import { adjacencyOf } from '../../graph/adjacency';
import { Constraint, type Graph } from '../../graph/graph';
import { expectedPairs, itemsOf } from '../../graph/items';
import { allowedSites, isAboutEdges, kindsOf, requiredSites, sitesOf } from '../../graph/sites';
import {
  COVERAGE_TERMS,
  isPlain,
  pickTerms,
  type TermName,
  type Terms,
  termsInEffect,
  withoutTerms,
} from '../../options/terms';
import { demand } from '../../options/values';
import type { Reading } from '../reading';
import { commentName } from './comment-name';
import { type LpModel, lpModel, NONE } from './lp-model';
import { stampVariable } from './lp-stamp';

const WRAP_COLUMN = 100;
/** CBC's reader calls itself for each comment line that follows another, and a long list would overflow its stack. */
const COMMENTS_IN_A_ROW = 500;
/** Two names and the rest of their comment stay within the 255 bytes that the strictest readers allow a line. */
const NAME_BYTES = 100;

/** A programme in which nothing can be chosen. Readers want a variable and a row all the same. */
const EMPTY_PROGRAMME = ['Maximize', ' value: 0 z', 'Subject To', ' budget: z <= 0', 'Binary', ' z', 'End'];

const x = (edge: number): string => `x${edge + 1}`;
const t = (edge: number): string => `t${edge + 1}`;
const z = (edge: number): string => `z${edge + 1}`;
const s = (vertex: number): string => `s${vertex + 1}`;
const y = (vertex: number): string => `y${vertex + 1}`;

const HONOURED: readonly TermName[] = ['k', 'budget', ...COVERAGE_TERMS];

/** More terms than this would make a file of gigabytes. */
const MOST_TERMS = 5e7;

/** The integer programme in CPLEX LP format. The reading must be under the terms, and those checked. */
export function writeLp(reading: Reading, terms: Terms): string {
  return `${[...lpLines(reading, terms)].join('\n')}\n`;
}

/** The same, a line at a time. It throws at once or not at all. */
export function lpLines(reading: Reading, terms: Terms): Iterable<string> {
  const missed = termsInEffect(terms).find((name) => !HONOURED.includes(name));
  demand(missed === undefined, `The integer programme cannot state '${missed}'. Leave that term out.`);
  if (isPlain(withoutTerms(terms, ['matching'])) && isAboutEdges(reading.graph))
    return programme(reading, lpModel(reading.graph, terms.matching), terms.k ?? 0);
  const size = expectedPairs(reading.graph, terms);
  if (size > MOST_TERMS)
    throw new RangeError(
      `The reach is too wide to export: the programme would have about ${Math.round(size / 1e6)} million terms.`,
    );
  return coverageProgramme(reading, terms);
}

/** Maximum coverage: an item's z is at most 1, and at most the number of chosen sites that reach it, over the times asked. */
export function* coverageProgramme(reading: Reading, terms: Terms): Generator<string> {
  const { graph } = reading;
  const { k, budget, times = 1, atLeast, atMost } = terms;
  const [choosable, { cost }] = [allowedSites(graph), sitesOf(graph)];
  const { weight, search } = itemsOf(graph, terms, choosable);
  const stated = Object.entries({ ...pickTerms(terms), ...kindsOf(graph) }).map(
    ([name, value]) => `${name} = ${commentName(String(value), 20)}`,
  );
  yield* wrapped(
    '\\ Max Edge Domination with',
    `${stated.join(', ')}. The optimum is the most weight that can be dominated.`.split(' '),
    '\\',
  );
  const choices = choosable.map((site) => ({ variable: x(site), site }));
  yield* firstComments(reading, choices);
  if (choosable.length === 0 || weight.length === 0) return yield* EMPTY_PROGRAMME;

  yield 'Maximize';
  yield* wrapped(
    ' value:',
    Array.from(weight, (one, item) => `+ ${one} ${z(item)}`),
  );
  yield 'Subject To';
  const sum = (sites: readonly number[]): string[] => sites.map((site) => `+ ${x(site)}`);
  if (k !== undefined) yield* wrapped(' count:', [...sum(choosable), `<= ${k}`]);
  if (budget !== undefined)
    yield* wrapped(' budget:', [
      ...choosable.map((site) => `+ ${cost?.[site] ?? 1} ${x(site)}`),
      `<= ${budget}`,
    ]);
  const members = Array.from(graph.groups?.names ?? [], (): number[] => []);
  for (const site of choosable) members[graph.groups?.of[site] ?? -1]?.push(site);
  for (const [group, sites] of members.entries()) {
    if (atLeast) yield* wrapped(` least${group + 1}:`, [...sum(sites), `>= ${atLeast}`]);
    if (atMost !== undefined && sites.length > atMost)
      yield* wrapped(` most${group + 1}:`, [...sum(sites), `<= ${atMost}`]);
  }
  if (terms.matching) yield* matchingRows(graph);
  for (const site of requiredSites(graph)) yield ` required${site + 1}: ${x(site)} = 1`;
  const [holders, lists] = [Array.from(weight, (): number[] => []), search()];
  for (const site of choosable) for (const item of lists.from([site])) holders[item].push(site);
  for (const [item, sites] of holders.entries())
    yield* wrapped(` dominate${item + 1}: ${times > 1 ? `${times} ` : ''}${z(item)}`, [
      ...sites.map((site) => `- ${x(site)}`),
      '<= 0',
    ]);
  yield stampRow(graph);
  if (times === 1) {
    yield 'Bounds';
    for (const item of weight.keys()) yield ` ${z(item)} <= 1`;
  }
  yield* binarySection(reading, choices);
  if (times > 1) yield* wrapped('', Array.from(weight.keys(), z));
  yield 'End';
}

function* matchingRows(graph: Graph): Generator<string> {
  const { start, edge } = adjacencyOf(graph);
  for (let v = 0; v < graph.vertexCount; v++) {
    const edges = Array.from(edge.subarray(start[v], start[v + 1])).filter(
      (e) => graph.constraint[e] !== Constraint.Forbidden,
    );
    if (edges.length > 1) yield* wrapped(` matching${v + 1}:`, [...edges.map((e) => `+ ${x(e)}`), '<= 1']);
  }
}

function* programme(reading: Reading, model: LpModel, k: number): Generator<string> {
  const { graph } = reading;
  yield `\\ Max Edge Domination with k = ${k}. The optimum is the most weight that can be dominated.`;
  const choices = [
    ...model.choosable.map((edge) => ({ variable: x(edge), site: edge })),
    ...model.singles.map((v) => ({ variable: s(v), site: model.singleEdge[v] })),
  ];
  yield* firstComments(reading, choices);
  if (choices.length === 0) return yield* EMPTY_PROGRAMME;

  yield 'Maximize';
  yield* wrapped(' value:', objectiveTerms(graph, model));
  yield 'Subject To';
  yield* wrapped(' budget:', [...choices.map(({ variable }) => `+ ${variable}`), `<= ${k}`]);
  yield* rows(graph, model);
  // Which edge an s stands for depends on the constraints, which the reader of a solution may not be told.
  for (const v of model.singles)
    yield ` single${v + 1}: ${s(v)} - for${v + 1}_${model.singleEdge[v] + 1} = 0`;
  yield stampRow(graph);
  if (model.coverable.length > 0) yield 'Bounds';
  for (const v of model.coverable) yield ` ${y(v)} <= 1`;
  yield* binarySection(reading, choices);
  yield 'End';
}

function stampRow(graph: Graph): string {
  return ` graph: ${stampVariable(graph)} = 1`;
}

/** A binary variable, and the site that it chooses. */
interface Choice {
  readonly variable: string;
  readonly site: number;
}

function* firstComments(reading: Reading, choices: readonly Choice[]): Generator<string> {
  yield `\\ The chosen ${reading.graph.vertexSites ? 'vertices' : 'edges'} are those listed here whose variable is 1.`;
  if (choices.length > COMMENTS_IN_A_ROW) yield '\\ The list goes on under Binary.';
  yield* comments(reading, choices.slice(0, COMMENTS_IN_A_ROW));
}

function* binarySection(reading: Reading, choices: readonly Choice[]): Generator<string> {
  yield 'Binary';
  for (let first = 0; first < choices.length; first += COMMENTS_IN_A_ROW) {
    const group = choices.slice(first, first + COMMENTS_IN_A_ROW);
    if (first > 0) yield* comments(reading, group);
    yield* wrapped(
      '',
      group.map(({ variable }) => variable),
    );
  }
}

function comments({ graph, edgeLine, vertexName }: Reading, choices: readonly Choice[]): string[] {
  const name = (v: number): string => commentName(vertexName(v), NAME_BYTES);
  return choices.map(
    ({ variable, site }) =>
      `\\ ${variable} = ${graph.vertexSites ? name(site) : `${name(graph.source[site])} -- ${name(graph.target[site])} (line ${edgeLine[site]})`}`,
  );
}

function* objectiveTerms(graph: Graph, model: LpModel): Generator<string> {
  for (const e of model.choosable) yield `+ ${model.edgeGain(e)} ${x(e)}`;
  for (const v of model.singles) yield `+ ${model.vertexGain(v)} ${s(v)}`;
  for (const e of model.overlapping) yield `- ${graph.weight[e]} ${t(e)}`;
}

function* rows(graph: Graph, model: LpModel): Generator<string> {
  const { start, edge } = adjacencyOf(graph);
  for (const e of model.choosable) if (!model.isMatchable(e)) yield ` required${e + 1}: ${x(e)} = 1`;
  for (const v of model.coverable) {
    const ways = Array.from(edge.subarray(start[v], start[v + 1]))
      .filter(model.isMatchable)
      .map(x);
    if (model.singleEdge[v] !== NONE) ways.push(s(v));
    yield* wrapped(` cover${v + 1}: ${y(v)}`, [...ways.map((way) => `- ${way}`), '= 0']);
  }
  for (const e of model.overlapping) {
    const chosen = model.isMatchable(e) ? ` - ${x(e)}` : '';
    yield ` twice${e + 1}: ${y(graph.source[e])} + ${y(graph.target[e])}${chosen} - ${t(e)} <= 1`;
  }
}

function* wrapped(opening: string, terms: Iterable<string>, indent = '  '): Generator<string> {
  let line = opening;
  for (const term of terms) {
    if (line.length + term.length >= WRAP_COLUMN) {
      yield line;
      line = indent;
    }
    line += ` ${term}`;
  }
  yield line;
}
