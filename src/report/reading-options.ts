// How reading options combine, and how a problem's advice names them.
import type {
  FileOptions,
  ListedConstraints,
  OptionName,
  Problem,
  RememberedOptions,
} from '../formats/reading';
import { namesIn, OPTIONS, READING_OPTIONS } from '../options/table';
import { checked, picked } from '../options/values';

export const OPTION_NAMES: readonly OptionName[] = namesIn(READING_OPTIONS);

/** The reading options among a command's flags or arguments. Throws if one has a value that it cannot take. */
export function readingOptionsIn(given: object): FileOptions {
  return checked(READING_OPTIONS, given) as FileOptions;
}

/** The options with each path of a table changed. */
export function withPaths<Options extends FileOptions>(
  options: Options,
  change: (path: string) => string,
): Options {
  const { data, vertexData, covers, items } = options;
  return {
    ...options,
    ...(data && { data: data.map(change) }),
    ...(vertexData && { vertexData: vertexData.map(change) }),
    ...(covers && { covers: change(covers) }),
    ...(items && { items: change(items) }),
  };
}

export function tablePaths({ data, vertexData, covers, items }: FileOptions): string[] {
  return [data, vertexData, covers, items].flatMap((paths) => paths ?? []);
}

/** The options that speak of the sites, and of the items. They mean something else for the other kind. */
const OF_KIND = { place: ['cost', 'sites', 'require', 'forbid'], watch: ['weight', 'unweighted'] } as const;

/** The options that speak of a kind which `later` changes. */
export function outdatedBy(
  earlier: RememberedOptions,
  later: RememberedOptions,
): (keyof RememberedOptions)[] {
  return namesIn(OF_KIND)
    .filter((kind) => kind in later && (later[kind] ?? 'edges') !== (earlier[kind] ?? 'edges'))
    .flatMap((kind) => OF_KIND[kind]);
}

/** Only the lists of edges among a code action's arguments. */
export function pickLists({ require, forbid }: ListedConstraints): ListedConstraints {
  return { ...(Array.isArray(require) && { require }), ...(Array.isArray(forbid) && { forbid }) };
}

/** The options under which a text is read otherwise than by itself, each in a few words. */
export function overridesIn(options: FileOptions): { name: OptionName; text: string }[] {
  return OPTION_NAMES.flatMap((name) => {
    const value = options[name];
    if (value === undefined || value === OPTIONS[name].usual) return [];
    const text =
      name === 'unweighted'
        ? 'No weights: every edge weighs 1'
        : `${READING_OPTIONS[name].label}: ${[value].flat().join('; ')}`;
    return { name, text };
  });
}

/** Whether a file is read alike under both. */
export function sameOptions(a: RememberedOptions, b: RememberedOptions): boolean {
  const keyOf = (options: RememberedOptions): string =>
    JSON.stringify([picked(READING_OPTIONS, options), options.require ?? [], options.forbid ?? []]);
  return keyOf(a) === keyOf(b);
}

function choosesWeight({ weight, columns }: FileOptions): boolean {
  return weight !== undefined || columns?.split(',').length === 3;
}

/** `later` over `earlier`, as a file's options are over the settings. Choosing a weight ends an earlier `unweighted`. */
export function overlaid(earlier: RememberedOptions, later: RememberedOptions = {}): RememberedOptions {
  return { ...earlier, ...(choosesWeight(later) && { unweighted: undefined }), ...later };
}

/** "a", "a or b", "a, b or c". */
export function anyOf(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words.join('');
}

/** The problem's message, and then how to settle it, if `ways` are any. */
export function withAdvice(
  { message, severity }: Pick<Problem, 'message' | 'severity'>,
  ways: readonly string[],
): string {
  if (ways.length === 0) return message;
  return `${message} ${severity === 'notice' ? 'To read it otherwise, use' : 'Settle it with'} ${anyOf(ways)}.`;
}

/** The options that a problem's choices set, or that it asks for. */
export function optionsNamedBy({ choices = [], option }: Pick<Problem, 'choices' | 'option'>): OptionName[] {
  const names = choices.flatMap(({ options }) => Object.keys(options) as OptionName[]);
  return [...new Set(option ? [option] : names)];
}

/** For the editor, where a problem's choices are its quick fixes. */
export function editorMessage(
  problem: Pick<Problem, 'message' | 'severity' | 'choices' | 'option'>,
  { hasQuickFixes = true } = {},
): string {
  const labels = optionsNamedBy(problem).map((name) => `“${READING_OPTIONS[name].label}”`);
  if (labels.length === 0) return problem.message;
  return withAdvice(problem, [
    ...(problem.choices && hasQuickFixes ? ['a quick fix'] : []),
    `the reading option ${anyOf(labels)}`,
  ]);
}
