// How the reading options are checked and asked for. A prompt resolves to undefined if the user backs out.
import type { FileOptions, OptionName, Problem } from '../../formats/reading';
import { OPTION_NAMES, pickOptions, READING_OPTIONS } from '../../report/reading-options';
import { capitalised } from '../../report/wording';
import { withoutIcons } from '../messages';
import { showInputBox, showQuickPick } from '../quick-input';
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
  const values = name === 'encoding' ? ENCODINGS : READING_OPTIONS[name].values;
  return values && Object.entries(values);
}

function meaningOf(name: OptionName): string {
  return capitalised(READING_OPTIONS[name].meaning);
}

/** What the option's value must be, if this is not one. */
function faultOf(name: OptionName, value: unknown): string | undefined {
  if (name === 'graph')
    return Number.isInteger(value) && Number(value) >= 1 ? undefined : 'a whole number from 1';
  if (name === 'snap')
    return typeof value === 'number' && value >= 0 && value < Infinity ? undefined : 'a distance from 0';
  const allowed = valuesOf(name)?.map(([one]) => one);
  if (!allowed) return typeof value === 'string' ? undefined : 'a text';
  return allowed.some((one) => one === value) ? undefined : `one of ${allowed.join(', ')}`;
}

/** The reading options among a command's arguments. Throws if one has a value that it cannot take. */
export function readingOptionsIn(args: FileOptions): FileOptions {
  const given = pickOptions(args);
  for (const [name, value] of Object.entries(given)) {
    const wanted = faultOf(name as OptionName, value);
    if (wanted) throw new Error(`${name} must be ${wanted}, not ${JSON.stringify(value)}.`);
  }
  return given;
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
  const reset = { name: 'reset' as const, label: 'Reset', detail: 'Forget all of these for this file' };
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
    const valueOf = (typed: string): unknown =>
      typed.trim() && (name === 'graph' || name === 'snap' ? Number(typed) : typed.trim());
    const typed = await showInputBox({
      title,
      prompt: `${meaning}. Leave it empty for the default.`,
      value: String(current[name] ?? ''),
      validateInput: (text) => {
        const wanted = text.trim() && faultOf(name, valueOf(text));
        return wanted ? `It must be ${wanted}.` : undefined;
      },
    });
    return typed === undefined ? undefined : { [name]: typed.trim() ? valueOf(typed) : undefined };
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
  { message, choices = [] }: Problem,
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
