// The order of installation and the items left undominated, in the file's terms.
import type { Reading } from '../formats/reading';
import { totalWeight } from '../graph/domination';
import { heaviestUndominated, installationOrder, type InstallationStep } from '../graph/installation';
import type { Reach } from '../graph/reach-search';
import {
  type ChosenSites,
  findSites,
  type ReportedSite,
  reportItem,
  reportSite,
  sitedAs,
} from './reported-sites';

export interface PlanningOptions {
  /** Asks for an order of installation. */
  readonly order?: boolean;
  /** Asks for so many of the heaviest undominated items. */
  readonly undominated?: number;
}

export type ReportedStep = ReportedSite & StepFigures;

export interface StepFigures extends Omit<InstallationStep, 'site'> {
  /** `value` as a part of the total weight, from 0 to 1. */
  readonly share: number;
}

export interface Planning {
  readonly order?: readonly ReportedStep[];
  /** Present if time ran out: only so many steps of the order are ranked. The others' figures are true all the same. */
  readonly rankedSteps?: number;
  readonly undominated?: readonly ReportedSite[];
}

/** When the order must be done. */
export interface Haste {
  /** What is left of the time limit, in seconds. */
  readonly seconds?: number;
  readonly signal?: AbortSignal;
}

/** An order gets so long even after the time limit, or after Stop. */
const GRACE_MS = 300;

/** What the options ask for, as further fields of a report. */
export async function planningOf(
  whole: Reading,
  sites: ChosenSites,
  reach: Reach,
  { order, undominated }: PlanningOptions,
  { seconds = Infinity, signal }: Haste = {},
): Promise<Planning> {
  const started = performance.now();
  if (!order && undominated === undefined) return {};
  const reading = sitedAs(whole, sites.edges);
  const { graph } = reading;
  const chosen = findSites(reading, sites);
  const total = totalWeight(graph);
  const reportStep = ({ site, gain, value }: InstallationStep): ReportedStep => ({
    ...reportSite(reading, site),
    gain,
    value,
    share: value >= total ? 1 : value / total,
  });
  const isLate = async (): Promise<boolean> => {
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - started > Math.max(GRACE_MS, signal?.aborted ? 0 : 1000 * seconds);
  };
  const { steps, rankedCount } = order ? await installationOrder(graph, chosen, reach, isLate) : {};
  return {
    ...(steps && { order: steps.map(reportStep) }),
    ...(rankedCount !== undefined && { rankedSteps: rankedCount }),
    ...(undominated !== undefined && {
      undominated: heaviestUndominated(graph, chosen, reach, undominated).map((item) =>
        reportItem(reading, item),
      ),
    }),
  };
}
