// `npm run bench`; docs/performance.md has the method.
import { availableParallelism, cpus, totalmem } from 'node:os';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { flagFor } from '../../src/cli/flags';
import { sharedPath } from '../support/shared-data';
import { type BenchOptions, PEER_MODES, type Suite } from './suite';
import { cover } from './suites/cover';
import { curve } from './suites/curve';
import { editor } from './suites/editor';
import { families } from './suites/families';
import { large, shuffled, small, threads } from './suites/hard';
import { again } from './suites/solve-again';
import { hover } from './suites/hover';
import { layers } from './suites/layers';
import { layout } from './suites/layout';
import { limits } from './suites/limits';
import { optima, planning } from './suites/optima';
import { reading, structured } from './suites/reading';
import { redraw } from './suites/redraw';
import { scale } from './suites/scale';
import { cities, promptness, streets } from './suites/streets';
import { subexponential } from './suites/subexponential';
import { sweep } from './suites/sweep';
import { terms } from './suites/terms';
import { printParagraph } from './support/markdown';

const SUITES: Record<string, Suite> = {
  optima,
  small,
  large,
  shuffled,
  threads,
  planning,
  terms,
  streets,
  cities,
  promptness,
  families,
  scale,
  limits,
  curve,
  cover,
  sweep,
  subexponential,
  reading,
  structured,
  layers,
  editor,
  again,
  hover,
  redraw,
  layout,
};
const SUITES_WITH_PEER = ['optima', 'small', 'large', 'planning', 'terms', 'families'];

function secondsList(text: string) {
  const seconds = text.split(',').map(Number);
  if (seconds.every((each) => each > 0 && each < Infinity))
    return [...new Set(seconds)].sort((a, b) => a - b);
  throw new InvalidArgumentError('It must be positive seconds, such as 2,10,30.');
}

async function bench(named: string[], options: BenchOptions) {
  const available = options.peerOnly ? SUITES_WITH_PEER : Object.keys(SUITES);
  const peerless = named.find((name) => !available.includes(name));
  if (peerless) throw new Error(`The suite ${peerless} has no peer.`);
  printParagraph(
    `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ` +
      `${process.platform}, Node ${process.versions.node}; threads: ${options.threads || 'default'}.`,
  );
  for (const name of named.length > 0 ? named : available) {
    printParagraph(`### ${name}`);
    for (const fault of await SUITES[name](options)) {
      printParagraph(`**Wrong:** ${fault}`);
      process.exitCode = 1;
    }
  }
}

new Command('npm run bench --')
  .addArgument(new Argument('[suites...]', 'all by default').choices(Object.keys(SUITES)))
  .option('--folder <dir>', 'graphs with an optima.tsv', sharedPath('graphs'))
  .option(
    '--only <regex>',
    'the cases to run, by names such as "karate.graph k=3"',
    (text) => new RegExp(text),
  )
  .addOption(
    new Option('--peer <mode>', "where the peer's results come from").choices(PEER_MODES).default('cached'),
  )
  .option('--peer-only', 'run the peer alone, to fill its cache')
  .option('--limits <seconds>', 'our time limits, such as 2,10,30', secondsList)
  .addOption(flagFor('threads'))
  .action(bench)
  .parseAsync()
  .catch((error) => {
    console.error(`error: ${error.message}`);
    process.exitCode = 2;
  });
