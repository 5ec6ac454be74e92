// The prompts that several kinds of question share.
import type { DecimalMark } from '../formats/reading';
import type { OptionKey } from '../options/table';
import { demand, typedValue } from '../options/values';
import { counted, siteNouns } from '../report/wording';
import type { Prompter, Situation } from './question-kind';

const USUAL_K = 3;

interface KPrompt {
  /** A # in it stands for the sites. */
  readonly meaning?: string;
  readonly suggestion?: number;
  readonly least?: number;
}

export function siteCountOf({ place, vertexCount, edgeCount }: Omit<Situation<unknown>, 'terms'>): number {
  return place ? vertexCount : edgeCount;
}

export function promptForK(
  prompter: Prompter,
  situation: Omit<Situation<unknown>, 'terms'>,
  {
    meaning = 'the most # to choose',
    suggestion = Math.min(USUAL_K, siteCountOf(situation)),
    least = 0,
  }: KPrompt = {},
): Promise<number | undefined> {
  const [{ requiredCount }, nouns] = [situation, siteNouns(situation)];
  const prompt = `k: ${meaning.replace('#', nouns[1])}, out of ${counted(siteCountOf(situation), ...nouns)}.`;
  return prompter.input(prompt, String(Math.max(suggestion, requiredCount, least)), (text) => {
    const k = typedValue('k', text) as number;
    demand(k >= least, `k must be a whole number from ${least}.`);
    demand(k >= requiredCount, `The file requires ${counted(requiredCount, ...nouns)}, so k cannot be less.`);
    return k;
  });
}

/** Asks for an option's value, and checks it as it is typed. */
export function promptFor<Value = number>(
  prompter: Pick<Prompter, 'input'>,
  name: OptionKey,
  prompt: string,
  suggestion: string | number | undefined,
  decimal?: DecimalMark,
): Promise<Value | undefined> {
  return prompter.input(prompt, String(suggestion ?? ''), (text) => typedValue(name, text, decimal) as Value);
}
