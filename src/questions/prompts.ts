// The prompts that several kinds of question share.
import { counted } from '../report/wording';
import { demand } from '../solver/settings';
import type { Prompter, Situation } from './question-kind';

const USUAL_BUDGET = 3;

interface BudgetPrompt {
  readonly meaning?: string;
  readonly suggestion?: number;
  readonly least?: number;
}

export function promptForBudget(
  prompter: Prompter,
  { edgeCount, requiredCount }: Pick<Situation<unknown>, 'edgeCount' | 'requiredCount'>,
  {
    meaning = 'the most edges to choose',
    suggestion = Math.min(USUAL_BUDGET, edgeCount),
    least = 0,
  }: BudgetPrompt = {},
): Promise<number | undefined> {
  const prompt = `k: ${meaning}, out of ${counted(edgeCount, 'edge')}.`;
  return prompter.input(prompt, String(Math.max(suggestion, requiredCount, least)), (text) => {
    const k = parseCount('k', text, least);
    demand(k >= requiredCount, `The file requires ${counted(requiredCount, 'edge')}, so k cannot be less.`);
    return k;
  });
}

export function parseCount(name: string, text: string, least: number): number {
  demand(/^\s*\d+\s*$/.test(text) && Number(text) >= least, `${name} must be a whole number from ${least}.`);
  demand(Number.isSafeInteger(Number(text)), 'That is too large.');
  return Number(text);
}

/** A command's argument, if it has one. The kind's `check` looks at the range. */
export function givenNumber(name: string, value: unknown): number | undefined {
  if (value === undefined || value === null) return undefined;
  demand(typeof value === 'number', `${name} must be a number, not ${JSON.stringify(value)}.`);
  return value as number;
}
