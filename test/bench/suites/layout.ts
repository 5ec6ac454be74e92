// The preview's layout against graphology's ForceAtlas2: time and sampled stress. docs/performance.md has the method.
import path from 'node:path';
import { buildSync } from 'esbuild';
import type { Suite } from '../suite';
import { fixed, printProgress, printTable, printTargets } from '../support/markdown';
import { measureNode, medianRun } from '../support/measure';
import { outputPath } from '../support/paths';

const FILE = 'delaunay_n15.graph';
const MOST_SECONDS = 2;

export const layout: Suite = async ({ folder }) => {
  const script = outputPath('time-layout.cjs');
  const entryPoints = [path.join(__dirname, '..', 'support', 'time-layout.ts')];
  buildSync({ entryPoints, outfile: script, bundle: true, platform: 'node' });
  const timeLayout = (name: string) =>
    medianRun(async () => {
      printProgress(`${FILE}: ${name}`);
      const { stdout, failure } = await measureNode([script, name, path.join(folder, FILE)]);
      if (failure) throw new Error(`Laying out ${FILE} ${failure}`);
      return JSON.parse(stdout) as { seconds: number; stress: number };
    });
  const ours = await timeLayout('maxed');
  const peer = await timeLayout('forceatlas2');
  printTable(
    Object.entries({ MaxED: ours, ForceAtlas2: peer }).map(([Layout, { seconds, stress }]) => ({
      Layout,
      Seconds: fixed(seconds, 2),
      'Sampled stress': fixed(stress, 3),
    })),
  );
  const [speedLead, stressLead] = [peer.seconds / ours.seconds, peer.stress / ours.stress];
  printTargets([
    { target: 'time: ForceAtlas2 ÷ MaxED above 1', measured: fixed(speedLead, 1), isMet: speedLead > 1 },
    { target: 'stress: ForceAtlas2 ÷ MaxED above 1', measured: fixed(stressLead, 1), isMet: stressLead > 1 },
    {
      target: `at most ${MOST_SECONDS} s`,
      measured: fixed(ours.seconds, 2),
      isMet: ours.seconds <= MOST_SECONDS,
    },
  ]);
  return Number.isFinite(ours.stress) ? [] : [`A vertex of ${FILE} has no place.`];
};
