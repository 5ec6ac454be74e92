// Writing a figure, for `draw` and for `--svg`.
import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { type Command, Option } from 'commander';
import type { LanguageName } from '../figure/languages';
import { TIKZ_MARK } from '../figure/tex';
import type { Reading } from '../formats/reading';
import type { FigureOptions } from '../options/figure';
import { FIGURE_OPTIONS, namesIn } from '../options/table';
import type { Marking } from '../report/description';
import { checkDestination, type DestinationFlags, writeFailure, writeLines } from './destination';
import { withFlags } from './flags';
import { printError } from './output';

export interface FigureFlags extends FigureOptions {
  readonly force?: boolean;
  readonly to?: LanguageName;
}

const HEAD_LENGTH = 4096;

export function withFigure(command: Command, heading: string): Command {
  return withFlags(command, heading, namesIn(FIGURE_OPTIONS))
    .addOption(new Option('--color <name>').hideHelp())
    .on('option:color', (name: string) => command.setOptionValueWithSource('colour', name, 'cli'));
}

/** The language that a file's name asks for. */
export function languageOf(file: string): LanguageName | undefined {
  return /\.(?:tex|tikz)$/i.test(file) ? 'tikz' : /\.svg$/i.test(file) ? 'svg' : undefined;
}

/** Call it before long work. */
export function checkFigureFile(input: string, output: string, flags: FigureFlags): void {
  try {
    checkDestination(input, destinationOf(output, flags));
  } catch (error) {
    throw writeFailure(output, error);
  }
}

export async function writeFigure(
  input: string,
  output: string,
  flags: FigureFlags,
  reading: Reading,
  marking: Marking,
): Promise<void> {
  const { fileFigure } = await import('../figure/file-figure');
  const { text, warnings } = fileFigure(reading, flags.to ?? languageOf(output) ?? 'svg', flags, marking);
  for (const warning of warnings) printError(`warning: ${warning}`);
  await writeLines(input, destinationOf(output, flags), [text.trimEnd()]);
}

function destinationOf(output: string, { force }: FigureFlags): DestinationFlags {
  return { output, force: force || isFigure(output) };
}

/** An SVG, or TikZ of our own. It goes by how the file starts, since a name proves nothing. */
function isFigure(file: string): boolean {
  if (!existsSync(file) || !statSync(file).isFile()) return false;
  const head = Buffer.alloc(HEAD_LENGTH);
  const descriptor = openSync(file, 'r');
  try {
    const text = head.toString('utf8', 0, readSync(descriptor, head));
    return text.startsWith(TIKZ_MARK) || /^\s*<svg[\s>/]/.test(text.replace(/<!--.*?-->|<[?!][^>]*>/gs, ''));
  } finally {
    closeSync(descriptor);
  }
}
