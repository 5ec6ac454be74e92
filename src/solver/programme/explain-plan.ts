import { flagged } from '../../graph/subgraph';
import { NONE } from '../decomposition/nice-form';
import { candidateCount, type Instance, vertexEmbedding } from '../model/instance';
import type { Translation } from '../model/whole-instance';
import type { AlgorithmNotes, Bag } from '../solution';
import type { Plan } from './plan';

/** More bags than anyone would page through are left out. */
const MOST_BAGS = 50_000;

export function notesOnPlan({ instance, componentWork }: Plan): AlgorithmNotes {
  return { candidates: choosableEdges(instance), components: componentWork.length };
}

/** How many of the graph's own edges the candidates stand for. */
function choosableEdges(instance: Instance): number {
  const { candidate, origin, standsFor } = instance;
  if (!standsFor) return candidateCount(instance);
  return new Set(flagged(candidate).map((e) => standsFor[origin?.[e] ?? e])).size;
}

/** A plan's decomposition, parents first, in the graph's vertices. */
export function bagsOf({ form, instance }: Plan, translation: Translation): Bag[] | undefined {
  if (instance.vertexCount > MOST_BAGS) return undefined;
  const inWhole = instance.origin && vertexEmbedding(translation.instance, instance);
  const bags: Bag[] = [];
  /** step + 1 → the nearest bag above it; joins have none of their own */
  const above = new Int32Array(form.stepCount + 1).fill(NONE);
  for (let step = form.stepCount - 1; step >= 0; step--) {
    let parent = above[step + 1];
    if (form.forgotten[step] !== NONE) {
      const own = [
        form.forgotten[step],
        ...form.vertex.slice(form.scopeStart[step], form.scopeStart[step + 1]),
      ];
      const vertices = own.flatMap((v) => translation.graphVertex(inWhole?.[v] ?? v) ?? []);
      parent = bags.push({ parent, vertices }) - 1;
    }
    above[form.left[step] + 1] = above[form.right[step] + 1] = parent;
  }
  return bags;
}
