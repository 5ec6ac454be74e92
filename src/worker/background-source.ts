import { readFileSync, statSync } from 'node:fs';
import { sizeFault } from '../formats/core/limits';
import { decodeFile } from '../formats/decode';
import type { Source } from '../formats/reading';
import type { Origin } from '../protocol/background-messages';
import { InvalidRequestError } from '../solver/options';

export function sourceOf(origin: Origin): Source {
  if ('text' in origin) return { text: origin.text, fileName: origin.fileName };
  try {
    const fault = sizeFault(statSync(origin.path).size);
    if (fault) throw new Error(`${fault}.`);
    return decodeFile(readFileSync(origin.path), origin.encoding, origin.path);
  } catch (error) {
    throw new InvalidRequestError(`Cannot read the file: ${(error as Error).message}`);
  }
}
