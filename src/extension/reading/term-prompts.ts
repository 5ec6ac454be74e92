// Asking for costs, a budget and a reach. Each prompt resolves to undefined if the user backs out.
import type { FileOptions, RememberedOptions } from '../../formats/reading';
import type { Reach } from '../../graph/edge-reach';
import { pickTerms, type Terms } from '../../graph/terms';
import { parseAmount, parseCount } from '../../questions/prompts';
import type { GraphSummary } from '../../report/graph-summary';
import { withoutIcons } from '../messages';
import { promptsUnder } from '../solving/prompts';

const TITLE = 'Solve with Costs or a Reach';

/** What to remember for the file. `usual` is suggested. */
export async function askForTerms(
  summary: GraphSummary,
  current: FileOptions,
  usual: Terms,
): Promise<RememberedOptions | undefined> {
  const limits = await askForLimits(summary, current, usual);
  const reach = limits && (await askForReach(summary, current, usual));
  return reach && { cost: limits.cost, length: reach.length, terms: pickTerms({ ...limits, ...reach }) };
}

/** The one in use comes first. */
function sourcesOf(
  { quantities }: GraphSummary,
  inUse: string | undefined,
): { label: string; description?: string; name?: string }[] {
  const names = inUse === undefined ? quantities : [inUse, ...quantities.filter((name) => name !== inUse)];
  return names.map((name) => ({
    label: withoutIcons(`From '${name}'`),
    description: name === inUse ? 'in use' : undefined,
    name,
  }));
}

async function askForLimits(
  summary: GraphSummary,
  current: FileOptions,
  usual: Terms,
): Promise<(Terms & { cost?: string }) | undefined> {
  const { pick, input } = promptsUnder(TITLE);
  const none = { label: 'No costs', description: 'limit only the number of edges', name: undefined };
  const stated =
    summary.hasCosts && current.cost === undefined ? [{ label: "The file's costs", name: undefined }] : [];
  const source = await pick('What does choosing an edge cost?', [
    ...stated,
    ...sourcesOf(summary, current.cost),
    none,
  ]);
  if (!source || source === none) return source && {};
  const budget = await input(
    'The budget: the most that the chosen edges may cost together.',
    String(usual.budget ?? ''),
    (text) => parseAmount('The budget', text),
  );
  if (budget === undefined) return undefined;
  const suggestion = String((usual.budget === undefined ? summary.terms.k : usual.k) ?? '');
  const count = await input(
    'k: the most edges to choose. Leave it empty to limit only the cost.',
    suggestion,
    (text) => ({ k: text.trim() ? parseCount('k', text, 0) : undefined }),
  );
  return count && { cost: source.name, budget, ...count };
}

async function askForReach(
  summary: GraphSummary,
  current: FileOptions,
  usual: Terms,
): Promise<(Reach & { length?: string }) | undefined> {
  const { pick, input } = promptsUnder(TITLE);
  const [touching, hops, distance] = [
    { label: 'The edges that touch it' },
    { label: 'Some hops…' },
    { label: 'A distance along the network…' },
  ];
  const kind = await pick('How far does a chosen edge dominate?', [touching, hops, distance]);
  if (kind === hops) {
    const radius = await input(
      'The radius: 1 is the edges that touch a chosen edge, 2 also those that touch them.',
      String(usual.radius ?? 2),
      (text) => parseCount('The radius', text, 1),
    );
    return radius === undefined ? undefined : { radius };
  }
  if (kind !== distance) return kind && {};
  const own = { label: "The format's own lengths, or else the weights", name: undefined };
  const sources = sourcesOf(summary, current.length);
  const source =
    sources.length > 1
      ? await pick(
          'How long is an edge?',
          current.length === undefined ? [own, ...sources] : [...sources, own],
        )
      : own;
  const within =
    source &&
    (await input(
      'The distance from a chosen edge to the nearer end of one that it dominates.',
      String(usual.within ?? ''),
      (text) => parseAmount('The distance', text),
    ));
  return within === undefined ? undefined : { within, length: source?.name };
}
