// Whether some terms make sense together and can be met, and if not, why. Each check throws an InvalidRequestError.
import { quoted } from '../formats/core/characters';
import { listed } from '../formats/joins/filter';
import type { Reading } from '../formats/reading';
import { siteText } from '../formats/site-names';
import { groupsBy, siteAttributes } from '../formats/watching/groups';
import { overrunOf } from '../graph/audit';
import { costOf } from '../graph/domination';
import { Constraint, type Graph } from '../graph/graph';
import { hasTooManyPieces } from '../graph/items';
import { overloadedSites } from '../graph/loads';
import { adjacentPair } from '../graph/matching';
import { breachOf, cheapestSites } from '../graph/quotas';
import { allowedSites, kindsOf, requiredSites, sitesOf, withSiteColumns } from '../graph/sites';
import { tallyWithin } from '../graph/watching';
import { TERMS } from '../options/table';
import { hasLimit, pickReach, type Terms, termsInEffect } from '../options/terms';
import { checked, demand } from '../options/values';
import { counted, siteNouns } from '../report/wording';

const known = new WeakMap<Graph, { key: string; reading: Reading }>();

/** The reading with the groups of its sites, and with the overloaded ones forbidden. It refuses terms that cannot go together. */
export function underTerms(reading: Reading, terms: Terms): Reading {
  const { per, maxLoad } = terms;
  checkCombination(reading.graph, terms);
  if (terms.within !== undefined && reading.areLengthsUnclear)
    demand(
      false,
      `'within' needs the links' lengths. Name their column with 'length'. Numbers are in ${listed(reading.quantities)}.`,
    );
  if ((per ?? maxLoad) === undefined) return reading;
  const key = JSON.stringify([per, maxLoad, pickReach(terms)]);
  if (known.get(reading.graph)?.key === key) return known.get(reading.graph)?.reading as Reading;
  const groups = per === undefined ? undefined : groupsBy(reading, per);
  if (per !== undefined && !groups) {
    const [, sites] = siteNouns(kindsOf(reading.graph));
    const names = [...siteAttributes(reading).keys()];
    demand(
      false,
      `The ${sites} have no attribute ${quoted(per)} for 'per'. They have ${listed(names) || 'none'}.`,
    );
  }
  const constraint = sitesOf(reading.graph).constraint.slice();
  for (const site of maxLoad === undefined ? [] : overloadedSites(reading.graph, terms, maxLoad))
    if (constraint[site] === Constraint.Free) constraint[site] = Constraint.Forbidden;
  const posed = { ...reading, graph: { ...withSiteColumns(reading.graph, { constraint }), groups } };
  known.set(reading.graph, { key, reading: posed });
  return posed;
}

function checkCombination(graph: Graph, terms: Terms): void {
  const { partial, within, per, atLeast, atMost, matching } = terms;
  const reach = termsInEffect(terms).find((name) =>
    ['radius', 'within', 'partial', 'direction'].includes(name),
  );
  demand(!graph.table || !reach, `'covers' says what each site reaches, so it cannot go with '${reach}'.`);
  demand(
    !partial || within !== undefined,
    "'partial' counts the length within a distance, so it needs 'within'.",
  );
  demand(
    !partial || !graph.vertexWeight,
    "'partial' counts parts of edges, so it cannot go with watched vertices.",
  );
  demand(
    !matching || !graph.vertexSites,
    "'matching' asks for disjoint edges, so it cannot go with monitors on vertices.",
  );
  demand(!matching || !atLeast, "No solver takes 'matching' together with 'atLeast'. Leave one of them out.");
  const quota = atLeast === undefined ? atMost !== undefined && 'atMost' : 'atLeast';
  demand(
    per !== undefined || !quota,
    `'${quota}' is a quota for each value of an attribute. Name that with 'per'.`,
  );
  demand(per === undefined || !!quota, "'per' needs a quota: give 'atLeast' or 'atMost'.");
  demand(
    (atLeast ?? 0) <= (atMost ?? Infinity),
    `No group can have at least ${atLeast} and at most ${atMost}.`,
  );
}

/** The constraints, the load and the quotas can be kept together. `reading` is under the terms. */
export function checkSites(reading: Reading, terms: Terms): void {
  const { graph } = reading;
  const { per = '', atLeast, atMost, maxLoad } = terms;
  const nouns = siteNouns(kindsOf(graph));
  const required = requiredSites(graph);
  for (const site of maxLoad === undefined ? [] : required) {
    const { weight } = tallyWithin(graph, [site], terms);
    demand(
      weight <= (maxLoad ?? 0),
      `The ${siteText(reading, site)} is required, but it reaches ${weight}, and the load may be ${maxLoad} at most.`,
    );
  }
  const pair = terms.matching && adjacentPair(graph, required);
  if (pair)
    demand(
      false,
      `The ${siteText(reading, pair[0])} and the ${siteText(reading, pair[1])} are required and share an end, so no matching has both.`,
    );
  const few = atLeast !== undefined && breachOf(graph, allowedSites(graph), { atLeast });
  if (few)
    demand(
      false,
      `The quota of at least ${atLeast} cannot be met where ${quoted(per)} is ${quoted(few.name)}: ${counted(few.count, ...nouns)} may be chosen there.`,
    );
  const many = breachOf(graph, required, { atMost });
  if (many)
    demand(
      false,
      `The quota of at most ${atMost} cannot be met where ${quoted(per)} is ${quoted(many.name)}: ${many.count} ${many.count === 1 ? 'is' : 'are'} required there.`,
    );
}

/** Whether a matching is not asked for, or loses nothing: without forbidden edges any set can be exchanged for one. */
export function isMatchingFree({ constraint }: Graph, { matching }: Terms): boolean {
  return !matching || !constraint.includes(Constraint.Forbidden);
}

/** For the questions that cannot fall back on whole edges. */
export function checkPieces({ graph }: Reading, terms: Terms): void {
  demand(
    !hasTooManyPieces(graph, terms),
    "'partial' would cut this network into too many pieces for this question. Shorten the distance, leave 'partial' out, or ask for the most weight.",
  );
}

/** There is a limit, and the required sites and the quotas keep to each. `graph` is under the terms. */
export function checkLimits(graph: Graph, terms: Terms): void {
  const { k, budget, atLeast, per } = checked(TERMS, terms);
  demand(hasLimit(terms), 'No limit: give k or a budget.');
  const [one, many] = siteNouns(kindsOf(graph));
  const required = requiredSites(graph);
  const costText = (sites: readonly number[]): string => {
    const cost = costOf(graph, sites);
    return `${cost === budget ? 'a little over ' : ''}${cost}, but the budget is ${budget}`;
  };
  demand(
    required.length <= (k ?? Infinity),
    `${counted(required.length, `${one} is`, `${many} are`)} required, but k is ${k}. Raise k or require fewer ${many}.`,
  );
  demand(
    !overrunOf(graph, required, { budget }),
    `The required ${many} cost ${costText(required)}. Raise it or require fewer ${many}.`,
  );
  if (!atLeast) return;
  const cheapest = cheapestSites(graph, terms);
  const quota = `The quota of at least ${atLeast} for each ${quoted(per ?? '')} (${listed(graph.groups?.names ?? [])})`;
  demand(
    cheapest.length <= (k ?? Infinity),
    `${quota} takes ${counted(cheapest.length, one, many)}, but k is ${k}.`,
  );
  demand(!overrunOf(graph, cheapest, { budget }), `${quota} costs at least ${costText(cheapest)}.`);
}

/** For the integer programme: the reading under the terms, once they are known to have an answer. */
export function checkedUnder(reading: Reading, terms: Terms): Reading {
  const posed = underTerms(reading, terms);
  checkSites(posed, terms);
  checkLimits(posed.graph, terms);
  return posed;
}
