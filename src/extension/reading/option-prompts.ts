// How the reading options are asked for. A prompt resolves to undefined if the user backs out.
import type { FileOptions, OptionName, Problem } from '../../formats/reading';
import { OPTIONS, READING_OPTIONS } from '../../options/table';
import { demand, shown, typedValue } from '../../options/values';
import { OPTION_NAMES, readingOptionsIn } from '../../report/reading-options';
import { capitalised } from '../../report/wording';
import { withoutIcons } from '../messages';
import { showQuickPick } from '../quick-input';
import { promptsUnder } from '../solving/prompts';
import { ENCODINGS } from './encodings';

/** Each value of an option with its title. */
type Values = readonly (readonly [value: string | boolean, title: string])[];

/** Undefined for an option whose value is typed. */
function valuesOf(name: OptionName): Values | undefined {
  if (name === 'unweighted')
    return [
      [true, 'Every edge weighs 1'],
      [false, "The file's weights"],
    ];
  const { type } = OPTIONS[name];
  const values = name === 'encoding' ? ENCODINGS : type.kind === 'choice' ? type.values : undefined;
  return values && Object.entries(values);
}

function meaningOf(name: OptionName): string {
  return capitalised(OPTIONS[name].help);
}

/** The reading options among a command's arguments. VS Code knows fewer encodings than the command line does. */
export function optionsIn(args: object): FileOptions {
  const options = readingOptionsIn(args);
  const { encoding = 'utf-8' } = options;
  demand(
    encoding in ENCODINGS,
    `encoding must be one of ${Object.keys(ENCODINGS).join(', ')}, not ${shown(encoding)}.`,
  );
  return options;
}

export async function askWhichOption(
  title: string,
  current: FileOptions,
  formatTitle: string | undefined,
): Promise<OptionName | 'reset' | undefined> {
  const items = OPTION_NAMES.map((name) => ({
    name,
    label: READING_OPTIONS[name].label,
    description: String((name === 'format' ? formatTitle : undefined) ?? current[name] ?? 'default'),
    detail: meaningOf(name),
  }));
  const reset = {
    name: 'reset' as const,
    label: 'Reset',
    detail: 'Forget all of these for this file, and its budget and reach',
  };
  const placeHolder = 'Remembered for this file, which is not edited';
  return (await showQuickPick([...items, reset], { title, placeHolder }))?.name;
}

export async function askForOption(
  name: OptionName,
  current: FileOptions,
  formats: Values | undefined,
): Promise<FileOptions | undefined> {
  const [title, meaning] = [READING_OPTIONS[name].label, meaningOf(name)];
  const values = name === 'format' ? formats : valuesOf(name);
  if (!values) {
    const prompt = `${meaning}. Leave it empty for the default.`;
    return promptsUnder(title).input(prompt, [current[name] ?? []].flat().join('; '), (text) => ({
      [name]: text.trim() ? typedValue(name, text.trim()) : undefined,
    }));
  }
  const items = [[undefined, 'Default'] as const, ...values].map(([value, label]) => ({
    value,
    label,
    description: value === current[name] ? 'in use' : undefined,
  }));
  const picked = await showQuickPick(items, { title, placeHolder: meaning });
  return picked && { [name]: picked.value };
}

/** Whether a command should ask before it gives up. One choice alone, such as dropping all weights, is no question. */
export function needsChoice({ choices = [] }: Problem): boolean {
  return choices.length > 1;
}

export async function askToSettle(
  file: string,
  { message, choices = [] }: Pick<Problem, 'message' | 'choices'>,
): Promise<FileOptions | undefined> {
  const items = choices.map(({ label, sample, options }) => ({
    label: withoutIcons(label),
    detail: sample && withoutIcons(sample),
    options,
  }));
  // The rest of the message lists the choices, and its tooltip would cover them.
  const [cause] = message.split(/(?<=\.) /);
  const question = { title: `How should ${file} be read?`, placeHolder: cause };
  return (await showQuickPick(items, question))?.options;
}
