// Lemma 3: an approximation scheme for r-edge dominating sets, by Baker's shifting.
import { layersOf } from '../../graph/breadth-first';
import { BestCover } from './best-cover';
import { advance, coverSearch } from './cover-search';
import type { CoverContext } from './part-solver';
import type { CoverProblem, Part } from './problem';

interface SchemeRule {
  readonly epsilon: number;
  /** When to stop. It must hold once the cover is within 1 + epsilon of the bound. */
  readonly isEnough: () => boolean;
  readonly mostRounds?: number;
}

/** Bands and the whole graph get ever more rounds in turn, so that a band that is too hard holds nothing up. */
export async function approximateCover(
  best: BestCover,
  context: CoverContext,
  rule: SchemeRule,
): Promise<void> {
  const { epsilon, isEnough, mostRounds = Infinity } = rule;
  const height = bandHeight(best.problem.radius, epsilon);
  const hasBands = layersOf(best.problem).layer.some((layer) => layer > height);
  const whole = coverSearch(best, {
    cells: context.cells,
    seed: context.seed,
    loadHighs: () => context.loadHighs(),
    isEnough,
  });
  for (let rounds = 1; rounds <= mostRounds && !isEnough(); rounds++) {
    if ((await whole.next()).done) return;
    if (hasBands) await shiftBands(best, context, height, { rounds, isEnough });
  }
}

/** At least twice the radius, so that no edge lies in more than two bands. */
export function bandHeight(radius: number, epsilon: number): number {
  return Math.ceil((2 * radius) / Math.min(1, epsilon));
}

/**
 * Cuts the layers into bands in each of `height` ways, and covers every band by itself. An edge dominates 2r + 1 layers,
 * so over all shifts it serves height + 2r bands. The shifts' smallest covers therefore add up to at most that many
 * times the optimum: this is a bound, and the best shift is within 1 + 2r / height of it.
 */
export async function shiftBands(
  best: BestCover,
  context: CoverContext,
  height: number,
  { rounds = Infinity, isEnough = (): boolean => false } = {},
): Promise<void> {
  const { problem } = best;
  for (let shift = 0, total = 0; shift < height && !isEnough(); shift++) {
    const copies = bandsOf(problem, height, shift);
    const bands = new BestCover(copies);
    await advance(coverSearch(bands, context), rounds);
    total += bands.result.bound;
    best.adopt({
      edges: [...new Set(bands.sites.map((e) => copies.origin[e]))],
      bound: Math.ceil(total / (height + 2 * problem.radius)),
      width: bands.width,
    });
  }
}

/** All bands side by side. Each needs the edges of its own layers, and has copies of those within the radius. */
function bandsOf(problem: CoverProblem, height: number, shift: number): Part {
  const { radius } = problem;
  const { layer } = layersOf(problem);
  const bandAt = (level: number): number => Math.floor((level + shift) / height) + 1;
  const [source, target, needed, origin]: number[][] = [[], [], [], []];
  for (let e = 0; e < problem.edgeCount; e++) {
    const [u, v] = [problem.source[e], problem.target[e]];
    const level = Math.min(layer[u], layer[v]);
    for (let band = bandAt(level - radius); band <= bandAt(level + radius); band++) {
      // A vertex lies in at most three bands, which follow each other.
      source.push(3 * u + (band % 3));
      target.push(3 * v + (band % 3));
      needed.push(band === bandAt(level) ? problem.needed[e] : 0);
      origin.push(e);
    }
  }
  return {
    vertexCount: 3 * problem.vertexCount,
    edgeCount: origin.length,
    source: new Int32Array(source),
    target: new Int32Array(target),
    radius,
    allowed: new Uint8Array(origin.map((e) => problem.allowed[e])),
    needed: new Uint8Array(needed),
    origin: new Int32Array(origin),
  };
}
