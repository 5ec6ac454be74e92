// The way in: find the format, read the text once, and say what was understood and what is doubtful.
import { quoted } from './core/characters';
import { type Draft, type DraftOptions, GraphBuilder } from './core/graph-builder';
import { MAX_BYTES } from './core/limits';
import { MEASURES } from './core/measures';
import { NO_VERTICES } from './core/numbered';
import type { Remedy } from './core/problem-list';
import { fittedTo, isKnown, spaceNamed } from './core/spaces';
import { detect, firstRowOf } from './detect/detect';
import { foreignText } from './detect/foreign';
import { type Sample, sampleOf } from './detect/judgement';
import { withoutAssignment, withoutFence, withoutPadding } from './detect/wrapping';
import { raiseDoubts } from './doubts';
import { hasTablesOrFilters, readWithTables } from './joins/with-tables';
import { readLanguage } from './language/graph-language';
import { CONTAINER_TITLES, partFault, partOptionOf, withOrigin } from './origin';
import {
  type Attributes,
  type Choice,
  FILE_START,
  type Origin,
  type Reading,
  type ReadOptions,
  type RememberedOptions,
  type Source,
} from './reading';
import { type Format, FORMATS } from './registry';
import { withListedConstraints } from './site-names';
import { findFormatComment } from './text-clues';
import { readSitesAndItems } from './watching/sites-and-items';

export const FORMAT_NAMES: readonly string[] = FORMATS.map((format) => format.name);

/** A format's name → its title, for people. */
export const FORMAT_TITLES: Readonly<Record<string, string>> = Object.fromEntries([
  ...FORMATS.map(({ name, title }) => [name, title] as const),
  ...Object.entries(CONTAINER_TITLES),
]);

/** The options that only some formats have, each with the value that asks for nothing. */
const SPECIAL_OPTIONS: ReadOptions = {
  weight: undefined,
  columns: undefined,
  header: 'no',
  sides: 'shared',
  hash: 'comment',
  case: 'keep',
  numerals: 'text',
  missing: 'keep',
  graph: 1,
  snap: 0,
  ends: undefined,
  links: 'roads',
};

const MOST_PARTS = 50;

/** Reads a graph in any known format. It never throws: whatever is wrong is among the reading's problems. */
export function readGraph(input: string | Source, options: RememberedOptions = {}): Reading {
  const given = withOrigin(typeof input === 'string' ? { text: input } : input);
  const source = { ...given, text: withoutPadding(given.text) };
  const { origin } = source;
  const refused = refusalOf(source, options);
  const parts =
    origin && origin.parts.length > 1 ? { option: partOptionOf(origin), names: origin.parts } : undefined;
  if (refused) return { ...refused, parts, companions: origin?.companions };
  const read = (own: DraftOptions): Reading => ({ ...readText(source, own), parts });
  const readLinks = (own: DraftOptions): Reading =>
    hasTablesOrFilters(own) ? readWithTables(read, source, own) : read(own);
  return withListedConstraints(readSitesAndItems(readLinks, source, options), options);
}

function refusalOf({ text, refusal: cause, origin }: Source, options: ReadOptions): Reading | undefined {
  if (cause) return refusal('', 'binary', cause);
  if (text.length > MAX_BYTES)
    return refusal('', 'too-large', `A file may have at most ${MAX_BYTES / 2 ** 20} MB.`);
  if (isBinary(text))
    return refusal(text, 'binary', 'This is a binary file, not text: it has NUL or control characters.');
  // The name may be meant for a joined table, if this file has only the one part.
  const fault =
    origin &&
    partFault(
      origin,
      origin.parts.length === 1 && (options.data ?? options.vertexData ?? options.covers) ? {} : options,
    );
  return fault ? refusal('', `which-${partOptionOf(origin)}`, fault, partChoices(origin)) : undefined;
}

function partChoices(origin: Origin): Choice[] {
  const option = partOptionOf(origin);
  return origin.parts
    .slice(0, MOST_PARTS)
    .map((part) => ({ label: `The ${option} ${quoted(part)}`, options: { [option]: part } }));
}

function readText(source: Source, options: DraftOptions): Reading {
  const { origin } = source;
  const { text, fence } = withoutFence(source.text) ?? { text: withoutAssignment(source.text) };
  const companions = [...(origin?.companions ?? [])];
  const readBeside: Source['readBeside'] = (name, part) => {
    companions.push(name);
    return source.readBeside?.(name, part);
  };
  const own = origin?.isLayer ? { ...options, format: 'csv' } : options;
  const outcome = draftOf(sampleOf(text, own, origin ? '.csv' : source.fileName), own, {
    ...source,
    readBeside,
  });
  if ('graph' in outcome) return outcome;
  const { format, draft } = outcome;
  const { builder } = draft;
  if (fence) builder.problems.notice('code-fence', 'This Markdown code fence is skipped.', fence);
  if (origin) describeOrigin(origin, builder);
  raiseDoubts(text, draft);
  checkText(source, format, draft);
  checkOptions(format, draft);
  checkMeasures(format, builder);
  settleSpace(builder);

  const title = origin ? CONTAINER_TITLES[origin.format] : (draft.title ?? format.title);
  const readAgain = format.keepsOnRequest
    ? () => readText(source, { ...options, keepsAttributes: true }).attributes()
    : undefined;
  const attributes = draft.attributes ?? readAgain;
  let known: Attributes | undefined;
  const reading = builder.finish(
    origin?.format ?? format.name,
    title,
    draft.vertices,
    attributes && (() => (known ??= attributes())),
  );
  return { ...reading, companions };
}

function describeOrigin(origin: Origin, { problems, understood, options }: GraphBuilder): void {
  const [option, part] = [partOptionOf(origin), quoted(origin.part ?? '')];
  if (origin.format !== 'shapefile' || origin.parts.length > 1) understood.unshift(`${option} ${part}`);
  for (const warning of origin.warnings ?? []) problems.warning('container', warning, FILE_START);
  if (origin.parts.length > 1 && options[option] === undefined)
    problems.warning(
      `which-${option}`,
      `The file has several ${option}s. Only ${part} is read.`,
      FILE_START,
      partChoices(origin),
    );
}

/** A layer has settled its own, since its lengths depend on it. Any other format has positions only to be drawn. */
function settleSpace(builder: GraphBuilder): void {
  const { options, positions, problems, space } = builder;
  const named = options.crs === undefined ? undefined : spaceNamed(options.crs);
  if (named && !isKnown(named))
    problems.error(
      'unknown-crs',
      `The coordinate system ${quoted(options.crs ?? '')} is not known. Give an EPSG code such as EPSG:25832, a definition as WKT or for PROJ, or 'local'.`,
      FILE_START,
    );
  if (builder.isSpaceSettled || positions.size === 0) return;
  const [first] = positions.values();
  builder.space = fittedTo(named ?? space, [first]);
}

/** The text as its format reads it, or else the reading that refuses it. */
function draftOf(
  sample: Sample,
  options: ReadOptions,
  source: Source,
): { format: Format; draft: Draft } | Reading {
  const { text } = sample;
  const comment = options.format === undefined ? findFormatComment(text) : undefined;
  const name = options.format?.toLowerCase() ?? comment?.name;
  const settled = FORMATS.find((format) => format.name === name);
  if (settled && source.origin?.isLayer)
    return { format: settled, draft: settled.read(text, options, source) };
  if (settled)
    return { format: settled, draft: (settled.judge?.(sample)?.read ?? settled.read)(text, options, source) };
  const unknown = `There is no format '${name}'. The formats are ${FORMAT_NAMES.join(', ')}.`;
  if (options.format !== undefined) return refusal(text, 'unknown-format', unknown);

  const foreign = foreignText(sample);
  if (foreign) return refusal(text, 'foreign-format', foreign);
  const detection = detect(sample);
  if (!detection) {
    const [first] = readLanguage(sample.head, options)
      .builder.problems.list()
      .filter(({ severity }) => severity === 'error');
    const cause = first ? ` As an edge list it fails on line ${first.line}: ${first.message}` : '';
    return refusal(text, 'no-format', `The format of this text is not recognised.${cause}`, 'format');
  }
  const { format, read = format.read } = detection.claim;
  const draft = read(detection.text, options, source);
  detection.report(draft);
  if (comment) draft.builder.problems.warning('unknown-format', unknown, comment);
  return { format, draft };
}

function checkText(
  { text, guessedEncoding, fileName = '' }: Source,
  format: Format,
  { builder }: Draft,
): void {
  const { problems, edges } = builder;
  if (guessedEncoding) {
    const message = `The file is not UTF-8, so it is read as ${guessedEncoding}. Names look wrong if it has another encoding.`;
    problems.warning('guessed-encoding', message, FILE_START, 'encoding');
  }
  const start = text.indexOf('\x1b[');
  if (start >= 0) {
    const message = 'The text has terminal colour codes, which are read as part of its names and numbers.';
    problems.warning('colour-codes', message, { start, end: start + 2 });
  }
  const companion = /_(node|flow)s?\.tntp$/i.exec(fileName)?.[1].toLowerCase();
  if (companion && format.name !== 'tntp') {
    const message = `By its name this is a TNTP ${companion} file. Open the '_net' file beside it, which is the network and reads this one too.`;
    problems.warning('companion-file', message, firstRowOf(text));
  }
  if (
    edges.count === 0 &&
    problems.errorCount === 0 &&
    !format.countsEdges &&
    !problems.has('no-edges') &&
    !builder.options.overlay
  ) {
    const message = `Read as ${format.title}, the file has no edges, so there is nothing to solve.`;
    problems.warning('no-edges', message, firstRowOf(text));
  }
}

function checkOptions({ title, ...format }: Format, draft: Draft): void {
  const { options, problems } = draft.builder;
  const takes = [...(format.takes ?? []), ...(draft.takes ?? [])];
  const unused = (Object.keys(SPECIAL_OPTIONS) as (keyof ReadOptions)[]).filter(
    (name) => options[name] !== undefined && options[name] !== SPECIAL_OPTIONS[name] && !takes.includes(name),
  );
  for (const name of unused)
    problems.warning(
      'unused-option',
      `The option '${name}' has no effect on this format, ${title}.`,
      FILE_START,
    );
}

/** Costs and lengths change the answer, so one that is asked for and not found is an error. */
function checkMeasures({ title }: Format, { options, problems, measures, edges }: GraphBuilder): void {
  for (const measure of MEASURES) {
    const name = options[measure] ?? 'weight';
    if (
      name.toLowerCase() !== 'weight' &&
      measures[measure].length === 0 &&
      edges.count > 0 &&
      problems.errorCount === 0
    )
      problems.error(
        `unknown-${measure}`,
        `Read as ${title}, the file has nothing named ${quoted(name)} to take the ${measure}s from.`,
        FILE_START,
        measure,
      );
  }
}

function isBinary(text: string): boolean {
  if (text.includes('\0')) return true;
  const head = text.slice(0, 4096);
  // eslint-disable-next-line no-control-regex
  const controls = head.match(/[\x01-\x08\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return controls > 8 + head.length / 20;
}

function refusal(text: string, code: string, message: string, remedy?: Remedy): Reading {
  const builder = new GraphBuilder(text, {});
  builder.problems.error(code, message, firstRowOf(text), remedy);
  return { ...builder.finish('unknown', '', NO_VERTICES), sentence: 'Unknown format' };
}
