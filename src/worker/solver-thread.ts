// The entry point of a worker thread. It solves without yielding; its supervisor ends it when time is up.
import { parentPort } from 'node:worker_threads';
import { solverFor } from '../questions/posing';
import type { findOptima } from '../solver/optima/find-optima';
import { runSolver } from './run-solver';
import type { Assignment, ToThread } from './thread-messages';

const optimaSolver = async (): Promise<typeof findOptima> =>
  (await import('../solver/optima/find-optima')).findOptima;

const port = parentPort;
// A rejection is left unhandled on purpose: it reaches the supervisor as the worker's error.
port?.on('message', (assignment: Assignment | ToThread) => {
  // The other messages are for a solver, which may have returned by now.
  if ('type' in assignment) return;
  const { question, graph } = assignment;
  if (question.kind === 'optima') void runSolver(port, { ...assignment, question }, optimaSolver());
  else void runSolver(port, { ...assignment, question }, solverFor(question, graph).load());
});
