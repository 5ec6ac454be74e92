import type { FileOptions } from '../../formats/reading';
import type { Algorithm } from '../../solver/options';

/** A command's second argument. Each command takes the options that concern it, and asks for those it lacks. */
export interface CommandArguments extends FileOptions {
  readonly k?: number;
  /** Solves every graph of a graph6 or sparse6 file. */
  readonly each?: boolean;
  readonly algorithm?: Algorithm;
  readonly timeLimit?: number;
  readonly radius?: number;
  readonly epsilon?: number;
  /** From 0 to 1, or as it would be typed: "90%". */
  readonly share?: number | string;
  /** A URI or a path. */
  readonly destination?: unknown;
  /** The format to convert or export to. */
  readonly to?: string;
  readonly overwrite?: boolean;
  /** Leaves the editors and the focus as they are, instead of bringing the text into view. */
  readonly preserveFocus?: boolean;
}

/** The solver checks the ranges; this catches what would be mistaken for a number on the way there. */
export function checkArguments(args: CommandArguments): void {
  for (const name of ['k', 'timeLimit', 'radius', 'epsilon'] as const) {
    if (typeof (args[name] ?? 0) !== 'number')
      throw new Error(`${name} must be a number, not ${JSON.stringify(args[name])}.`);
  }
  if (!['number', 'string'].includes(typeof (args.share ?? 0)))
    throw new Error(`share must be a number or a text such as "90%", not ${JSON.stringify(args.share)}.`);
}
