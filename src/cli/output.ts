import { fileErrorClause } from '../files/disk';
import { ExitStatus } from './failure';

/** What could steer a terminal or reorder its text: controls, line separators and direction overrides. */
// eslint-disable-next-line no-control-regex
const UNSAFE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Writes unsafe characters as escapes, which JSON reads back as the same text. */
export function neutralised(text: string): string {
  return text.replace(UNSAFE, (unsafe) => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${lines.map(neutralised).join('\n')}\n`);
}

export function printJson(value: unknown): void {
  printLines([JSON.stringify(value)]);
}

export function printError(line: string): void {
  process.stderr.write(`${neutralised(line)}\n`);
}

/** Reports a result that could not be written, as to a full disk. */
export function watchOutputs(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error) => {
    if (isClosedPipe(error)) return;
    printError(`error: Cannot write the result: ${fileErrorClause(error)}`);
    process.exitCode = ExitStatus.BadInput;
  });
}

/** A reader that has seen enough, such as `head`, is no fault. Windows says EOF, and a socket may be reset. */
export function isClosedPipe(error: unknown): boolean {
  return ['EPIPE', 'EOF', 'ECONNRESET'].includes((error as NodeJS.ErrnoException).code ?? '');
}
