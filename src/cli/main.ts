import './early-thread';
import { isMainThread } from 'node:worker_threads';
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { addCheckCommand } from './check';
import { addConvertCommand } from './convert';
import { addCurveCommand } from './curve';
import { addDecomposeCommand } from './decompose';
import { addDrawCommand } from './draw';
import { ExitStatus, Failure } from './failure';
import { addLspCommand } from './lsp';
import { printError, watchOutputs } from './output';
import { addCoverCommand, addEvaluateCommand, addSolveCommand } from './solve';
import { serveBatches } from './sweep-threads';

const program = new Command('maxed')
  .description('Find the k edges of a graph that dominate the most weight.')
  .version(version)
  .showHelpAfterError('Add --help for the usage.')
  .exitOverride();
addSolveCommand(program);
addEvaluateCommand(program);
addCheckCommand(program);
addCoverCommand(program);
addCurveCommand(program);
addDecomposeCommand(program);
addConvertCommand(program);
addDrawCommand(program);
addLspCommand(program);

function statusAfter(error: unknown): ExitStatus {
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitStatus.Success : ExitStatus.BadUsage;
  printError(`error: ${error instanceof Error ? error.message : String(error)}`);
  return error instanceof Failure ? error.status : ExitStatus.BadInput;
}

if (isMainThread) {
  watchOutputs();
  program.parseAsync().catch((error: unknown) => (process.exitCode = statusAfter(error)));
} else serveBatches();
