// Flags, as the table of options has them.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { flagOf, type OptionKey, OPTIONS, PARAMETERS } from '../options/table';
import { TERM_NAMES } from '../options/terms';
import { decimalDoubt, expectedOf, parseValue } from '../options/values';
import { type KindName, kindNamed } from '../questions/questions';

/** What to say of each number that was typed, if the file turns out to have decimal commas. */
export const doubtsBesideCommas: string[] = [];

/** Commander's name for a flag's value is made from the flag, and ours is the option's own. */
class TableOption extends Option {
  constructor(private readonly key: OptionKey) {
    const {
      type,
      help,
      usual,
      placeholder = { choice: 'rule', number: 'number' }[type.kind as string] ?? 'name',
    } = OPTIONS[key];
    const flag = flagOf(key).replace(/^.+/, (name) => (name.length === 1 ? `-${name}` : `--${name}`));
    const isSwitch = type.kind === 'switch';
    super(
      isSwitch ? flag : `${flag} <${placeholder}>`,
      isSwitch || !usual ? help : `${help} (default: ${usual})`,
    );
    // `--no-labels` is a switch like any other, and not the negation of one.
    this.negate = false;
    this.conflicts([...(OPTIONS[key].excludes ?? [])]);
    if (type.kind === 'choice') this.choices(Object.keys(type.values));
    else if (type.kind === 'texts') this.argParser((text, earlier: string[] = []) => [...earlier, text]);
    else if (!isSwitch)
      this.argParser((text) => {
        const value = parseValue(type, text);
        if (value === undefined)
          throw new InvalidArgumentError(
            `It must be ${type.kind === 'share' ? 'a share ' : ''}${expectedOf(type)}.`,
          );
        const doubt = TERM_NAMES.some((name) => name === key) && decimalDoubt(text);
        if (doubt) doubtsBesideCommas.push(`${doubt} ${flag} is taken as ${Number(text)}.`);
        return value;
      });
  }

  override attributeName(): string {
    return this.key;
  }
}

export function flagFor(name: OptionKey): Option {
  return new TableOption(name);
}

export function withFlags(command: Command, heading: string, names: readonly OptionKey[]): Command {
  command.optionsGroup(heading);
  for (const name of names) command.addOption(flagFor(name));
  return command;
}

/** Adds the flags that pose these kinds of question. A term that no solver honours is there too, to be refused by name. */
export function withQuestion(command: Command, ...kinds: KindName[]): Command {
  const names = kinds
    .map((kind) => kindNamed(kind))
    .flatMap(({ ignores = [], parameters = [] }) => [
      ...TERM_NAMES.filter((name) => !ignores.includes(name)),
      ...parameters.filter((name) => PARAMETERS[name].type.kind !== 'edges'),
    ]);
  return withFlags(command, 'Question:', [...new Set(names)]);
}
