import type { Random } from '../../graph/random';
import { greedyOrder } from '../decomposition/greedy-order';
import { niceForm } from '../decomposition/nice-form';
import { embedding, type Instance, type Matching, vertexEmbedding } from '../model/instance';
import { restrict } from '../model/restrict';
import { LagrangianTables } from '../programme/lagrangian-tables';
import { planTables } from '../programme/plan';
import { edgesOf, PriceBracket } from '../programme/price-bracket';

interface NeighbourhoodRule {
  readonly price: number;
  readonly width: number;
  readonly random: Random;
}

/**
 * One step of large-neighbourhood search. It fixes a matching at enough random vertices to leave the rest with the
 * given width, and solves that rest exactly.
 * At the price, the result is worth no less than the matching; it may have more edges or fewer.
 */
export function solveNeighbourhood(
  instance: Instance,
  matching: Matching,
  { price, width, random }: NeighbourhoodRule,
): { matching: Matching; work: number } {
  const { source, target } = instance;
  const ordering = greedyOrder(instance, { least: 'degree', maxWidth: width, random });
  const fixed = new Uint8Array(instance.vertexCount);
  for (const v of ordering.cut) fixed[v] = 1;
  const take = matching.filter((e) => fixed[source[e]] | fixed[target[e]]);
  const candidate = instance.candidate.map((allowed, e) =>
    fixed[source[e]] | fixed[target[e]] ? 0 : allowed,
  );
  const rest = restrict(instance, { candidate, take });

  const inRest = new Int32Array(instance.vertexCount).fill(-1);
  vertexEmbedding(instance, rest).forEach((v, own) => (inRest[v] = own));
  const order = ordering.order.map((v) => inRest[v]).filter((own) => own >= 0);
  const plan = planTables(rest, niceForm(rest, order));
  const solved = edgesOf(new PriceBracket(new LagrangianTables(plan), rest.k).probe(price));
  const inInstance = embedding(instance, rest);
  return { matching: take.concat(solved.map((e) => inInstance[e])), work: ordering.work + 2 * plan.work };
}
