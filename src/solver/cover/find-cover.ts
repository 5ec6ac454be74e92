import { Constraint, type Graph } from '../../graph/graph';
import { asMatching } from '../../graph/matching';
import { requiredSites } from '../../graph/sites';
import type { SolverContext } from '../context';
import { approximateCover } from './baker';
import { BestCover, type CoverResult } from './best-cover';
import { advance, coverSearch } from './cover-search';
import { after } from './problem';
import type { CoverQuestion } from './question';

/**
 * Reports ever smaller r-edge dominating sets and higher bounds, until they meet or are within 1 + epsilon. For a matching,
 * no edge may be forbidden.
 */
export async function findCover(
  graph: Graph,
  question: CoverQuestion,
  context: SolverContext<CoverResult>,
): Promise<void> {
  const { vertexCount, edgeCount, source, target, constraint } = graph;
  const { epsilon, matching } = question;
  const required = requiredSites(graph);
  const problem = after(
    {
      vertexCount,
      edgeCount,
      source,
      target,
      radius: Math.min(question.radius ?? 1, vertexCount + 1),
      allowed: constraint.map((kind) => (kind === Constraint.Free ? 1 : 0)),
      needed: new Uint8Array(edgeCount).fill(1),
    },
    required,
  );
  const report = ({ edges, bound, width }: CoverResult): void => {
    const all = required.concat(edges);
    context.report({
      edges: Array.from(new Int32Array(matching ? asMatching(graph, all) : all).sort()),
      bound: required.length + bound,
      width,
    });
  };
  const best = new BestCover(problem, report);
  const start = context.settings.start?.filter((e) => problem.allowed[e]);
  if (start) best.take(start, Infinity);
  report(best.result);

  if (epsilon === undefined) return advance(coverSearch(best, context));
  // The ratio is that of the whole cover, required edges included.
  const isEnough = (): boolean =>
    required.length + best.sites.length <= (1 + epsilon) * (required.length + best.result.bound);
  return approximateCover(best, context, { epsilon, isEnough });
}
