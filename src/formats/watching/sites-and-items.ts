// A reading whose sites or items are not its edges. The options that speak of sites or of items then go to the vertices,
// or to the table of what each site covers.
import { Constraint } from '../../graph/graph';
import type { DraftOptions } from '../core/graph-builder';
import { ProblemList } from '../core/problem-list';
import {
  FILE_START,
  firstError,
  type Problem,
  type Reading,
  type ReadOptions,
  type Source,
} from '../reading';
import { readCoverageTable } from './coverage-table';
import { VertexFigures } from './vertex-figures';

/** `read` reads the source under the options that speak of links. */
export function readSitesAndItems(
  read: (options: DraftOptions) => Reading,
  source: Source,
  given: ReadOptions,
): Reading {
  const first = read(ofLinks(given));
  const options = {
    ...given,
    place: given.place ?? first.stated?.place,
    watch: given.watch ?? first.stated?.watch,
  };
  const { place, watch, covers, items } = options;
  if (place !== 'vertices' && watch !== 'vertices' && (covers ?? items) === undefined) return first;
  const linkOptions = ofLinks(options);
  const weighs = linkOptions.vertexOptions?.weighs;
  const isAsRead = JSON.stringify(ofLinks(given).vertexOptions) === JSON.stringify(linkOptions.vertexOptions);
  let reading = isAsRead ? first : read(linkOptions);
  // Where the items are no edges, only a distance could need the links' weights.
  if (weighs && reading.problems.some(({ code }) => code === 'unclear-weight')) {
    const { quantities } = reading;
    reading = { ...read({ ...linkOptions, unweighted: true }), quantities };
    if (options.length === undefined) reading = { ...reading, areLengthsUnclear: true };
  }
  const problems = new ProblemList(source.text);
  const figures = new VertexFigures(reading, options, problems, !firstError(reading));

  if (place === 'vertices') reading = withVertexSites(reading, figures, problems);
  if (watch === 'vertices' && covers !== undefined)
    problems.error(
      'conflicting-options',
      "'covers' names its own items, so it cannot go with 'watch'.",
      FILE_START,
    );
  else if (watch === 'vertices') {
    const { weight, unit, phrase } = figures.weights();
    reading = { ...reading, graph: { ...reading.graph, vertexWeight: weight }, itemUnit: unit };
    reading = said(reading, phrase);
  }
  if (covers === undefined && items !== undefined)
    problems.error(
      'conflicting-options',
      "'items' weighs the items of a table of 'covers', and none is given.",
      FILE_START,
    );
  else if (covers !== undefined && !firstError(reading)) {
    const { table, names, phrase, companions } = readCoverageTable(
      reading,
      source,
      { ...options, covers },
      problems,
    );
    const graph = { ...reading.graph, table };
    reading = said(
      { ...reading, graph, itemNames: names, companions: [...(reading.companions ?? []), ...companions] },
      phrase,
    );
  }
  const own = weighs ? reading.problems.flatMap(aboutLengths) : reading.problems.map(withWatchAdvice);
  const sentence = weighs ? reading.sentence.replace('; weight ', '; edge weight ') : reading.sentence;
  return {
    ...reading,
    sentence,
    unlisted: undefined,
    problems: [...problems.list(), ...own].sort((a, b) => a.start - b.start),
  };
}

function ofLinks(options: ReadOptions): DraftOptions {
  const { place, watch, covers, weight, cost, sites } = options;
  const [places, weighs] = [place === 'vertices', watch === 'vertices' || covers !== undefined];
  if (!places && !weighs) return options;
  const names = [...(places ? [cost, sites] : []), watch === 'vertices' ? weight : undefined];
  return {
    ...options,
    keepsAttributes: names.some((name) => name !== undefined),
    ...(places && { cost: undefined, sites: undefined }),
    ...(weighs && { weight: undefined }),
    vertexOptions: { places, weighs, names },
  };
}

/** The links' weights now serve as lengths at most, and 'weight' no longer names them. */
function aboutLengths(problem: Problem): Problem[] {
  const choices = problem.choices?.filter(({ options }) => options.weight === undefined);
  if (problem.option !== 'weight' && choices?.length === problem.choices?.length) return [problem];
  return problem.severity === 'error'
    ? [{ ...problem, option: undefined, choices: choices?.length ? choices : undefined }]
    : [];
}

function withWatchAdvice(problem: Problem): Problem {
  return problem.code === 'unknown-weight'
    ? { ...problem, message: `${problem.message} To weigh the vertices, set 'watch' to them too.` }
    : problem;
}

function withVertexSites(reading: Reading, figures: VertexFigures, problems: ProblemList): Reading {
  const { graph } = reading;
  const constrained = graph.constraint.findIndex(
    (kind, edge) => kind !== Constraint.Free && !reading.costless.has(edge),
  );
  if (constrained >= 0) {
    const entry = reading.entries.edge.indexOf(constrained);
    const span = { start: reading.entries.start[entry], end: reading.entries.end[entry] };
    problems.warning(
      'edge-constraint',
      'The sites are vertices, so it has no effect that edges are required or forbidden.',
      span,
    );
  }
  const { cost, costless, unit, phrases: costPhrases } = figures.costs();
  const { excluded, phrases } = figures.excluded();
  const constraint = new Uint8Array(graph.vertexCount);
  for (const vertex of [...costless, ...(excluded ?? [])]) constraint[vertex] = Constraint.Forbidden;
  for (const vertex of costless) excluded?.delete(vertex);
  const edges = { constraint: new Uint8Array(graph.edgeCount), cost: undefined };
  return said(
    {
      ...reading,
      graph: { ...graph, ...edges, vertexSites: { constraint, ...(cost && { cost }) } },
      linkCost: undefined,
      units: { ...reading.units, cost: unit },
      costless,
      excluded,
    },
    ['sites at vertices', ...costPhrases, ...phrases].join(', '),
  );
}

function said(reading: Reading, phrase: string): Reading {
  return { ...reading, sentence: `${reading.sentence}; ${phrase}` };
}
