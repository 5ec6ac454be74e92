// Depth-first branch and bound on which vertices are covered, with the linear relaxation warm from node to node.
import type { LinearProgramme } from '../bounds/linear-programme';
import type { LinearRelaxation } from '../bounds/linear-relaxation';
import type { Goal } from '../goal';
import { greedy } from '../heuristics/greedy';
import { PrimalDual } from '../linear/primal-dual';
import { type Point, WHOLE_WITHIN } from '../linear/sparse-programme';
import { type Decisions, mostWorth, noDecisions, OPEN, propagate } from './decisions';

/** A node's relaxation goes on in steps of so many epochs and iterations, for as long as it may soon reach the cutoff. */
const EPOCHS = 2;
const ITERATIONS = 40;
const MOST_STEPS = 4;
const HOPED_STEPS = 2;
/** Pricing, propagating and rounding at a node, in work for each entry. */
const NODE_WORK = 15;

interface TreeNode {
  readonly decisions: Decisions;
  /** Its parent's. */
  readonly bound: number;
  readonly start: Point;
}

/** It can pause after any node, and go on later with a higher cutoff. */
export class BranchAndBound {
  private readonly programme: LinearProgramme;
  private readonly method: PrimalDual;
  private readonly stack: TreeNode[];
  private work = 0;

  constructor(readonly root: LinearRelaxation) {
    this.programme = root.programme.copy();
    this.method = new PrimalDual(this.programme, copyOf(root.point));
    const decisions = noDecisions(this.programme);
    this.stack = [{ decisions, bound: root.reducedCosts.bound, start: copyOf(root.point) }];
  }

  /** Searches until the goal is settled or the work is used up. `poll` may change the goal. */
  advance(goal: Goal, work: number, poll: () => void = () => {}): void {
    for (const last = this.work + work; this.work < last && !goal.settled; poll()) {
      const node = this.stack.pop();
      if (node && node.bound >= goal.cutoff) this.visit(node, goal);
      goal.tightenBound(this.stack.reduce((most, { bound }) => Math.max(most, bound), goal.cutoff - 1));
    }
  }

  private visit({ decisions, bound: inherited, start }: TreeNode, goal: Goal): void {
    const { programme, method } = this;
    const { instance } = programme;
    const { point } = method;
    point.solution.set(start.solution);
    point.multipliers.set(start.multipliers);
    const isAlive = (): boolean =>
      propagate(programme, decisions) && mostWorth(instance, decisions) >= goal.cutoff;

    let bound = inherited;
    for (
      let step = 0, gain = Infinity;
      step < MOST_STEPS && HOPED_STEPS * gain > bound - goal.cutoff;
      step++
    ) {
      if (!isAlive()) return;
      const reached = this.relax(decisions, goal.cutoff);
      if (reached < goal.cutoff) return;
      gain = bound - reached;
      bound = Math.min(bound, reached);
    }
    goal.offer(instance, greedy(instance, programme.rounded(point)).matching);
    if (!isAlive()) return;

    const column = this.branchingColumn(decisions);
    if (column === undefined) {
      const chosen = [...instance.source.keys()].filter((e) => decisions[programme.chosenColumn[e]] === 1);
      return goal.offer(instance, chosen);
    }
    const reached = copyOf(point);
    const likelier = Math.round(point.solution[column]);
    for (const value of [1 - likelier, likelier]) {
      const child = decisions.slice();
      child[column] = value;
      this.stack.push({ decisions: child, bound, start: reached });
    }
  }

  /** One step of the relaxation under the decisions. Returns its bound, and decides what its reduced costs allow. */
  private relax(decisions: Decisions, cutoff: number): number {
    const { programme, method } = this;
    const { solution, multipliers } = method.point;
    const active = new Uint8Array(solution.length).fill(1);
    for (let j = 0; j < decisions.length; j++) {
      if (decisions[j] === OPEN) continue;
      active[j] = 0;
      solution[j] = decisions[j];
    }
    this.work += method.run(EPOCHS, ITERATIONS, active) + NODE_WORK * programme.entryCount;

    const reduced = programme.reducedProfits(multipliers);
    let { offset } = programme.instance;
    for (let j = 0; j < decisions.length; j++) {
      if (decisions[j] === OPEN) continue;
      offset += decisions[j] * reduced[j];
      reduced[j] = 0;
    }
    const { bound } = programme.boundOf(multipliers, reduced, offset);
    for (let j = 0; j < decisions.length; j++)
      if (decisions[j] === OPEN && bound - Math.abs(reduced[j]) < cutoff)
        decisions[j] = reduced[j] > 0 ? 1 : 0;
    return bound;
  }

  /**
   * The fractional vertex with the most at stake. Where all are whole, an edge that is not, which means an odd cycle.
   * Failing that any open column, since the bound is then only short of converging. Undefined if all are decided.
   */
  private branchingColumn(decisions: Decisions): number | undefined {
    const { solution } = this.method.point;
    const { vertexCount, edgeCount, source, target, weight } = this.programme.instance;
    const doubt = (j: number): number => {
      const distance = Math.min(solution[j], 1 - solution[j]);
      return decisions[j] === OPEN && distance > WHOLE_WITHIN ? distance : 0;
    };
    // The relaxation overrates an edge by the product of its ends' doubts, about.
    const stake = new Float64Array(vertexCount);
    for (let e = 0; e < edgeCount; e++) {
      const overrated = weight[e] * doubt(source[e]) * doubt(target[e]);
      stake[source[e]] += overrated;
      stake[target[e]] += overrated;
    }
    let best: number | undefined;
    for (let j = 0, most = -1; j < decisions.length; j++) {
      const score = j < vertexCount && doubt(j) > 0 ? 1 + doubt(j) + stake[j] : doubt(j);
      if (decisions[j] === OPEN && score > most) [best, most] = [j, score];
    }
    return best;
  }
}

function copyOf({ solution, multipliers }: Point): Point {
  return { solution: solution.slice(), multipliers: multipliers.slice() };
}
