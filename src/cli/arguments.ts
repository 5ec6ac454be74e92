import { InvalidArgumentError } from 'commander';
import { parseDecimal } from '../formats/core/decimal';

function numberParser(expected: string, accepts: (value: number) => boolean): (text: string) => number {
  return (text) => {
    const value = parseDecimal(text, 0, text.length);
    if (Number.isFinite(value) && accepts(value)) return Math.abs(value);
    throw new InvalidArgumentError(`It must be ${expected}.`);
  };
}

export const wholeNumber = numberParser(
  'a whole number from 0',
  (value) => Number.isSafeInteger(value) && value >= 0,
);
export const countingNumber = numberParser(
  'a whole number from 1',
  (value) => Number.isSafeInteger(value) && value >= 1,
);
export const positiveNumber = numberParser('a number above 0', (value) => value > 0);
export const seconds = numberParser('a number of seconds from 0', (value) => value >= 0);
export const megabytes = numberParser('a number of megabytes above 0', (value) => value > 0);
export const distance = numberParser('a distance from 0', (value) => value >= 0);
export const amount = numberParser('a number from 0', (value) => value >= 0);
