import { firstError, type Reading } from '../formats/reading';
import { reportSolution, type SolveReport } from '../report/solve-report';
import { InvalidRequestError, type SolveRequest } from '../solver/options';
import type { Job } from './solve-job';
import { startSolve } from './start-solve';

/** Solves one graph after another. Stopping it keeps the best answer for the graph at hand, and skips the rest. */
export function solveEach(
  readings: Iterable<Reading>,
  request: SolveRequest,
  onAnswer: (report: SolveReport) => void,
): Job<void> {
  let isStopped = false;
  let stopCurrent = (): void => undefined;
  const solveAll = async (): Promise<void> => {
    for (const reading of readings) {
      const error = firstError(reading);
      if (error) throw new InvalidRequestError(`Line ${error.line}: ${error.message}`);
      const job = startSolve(reading.graph, request);
      stopCurrent = () => job.stop();
      onAnswer(reportSolution(reading, await job.result));
      if (isStopped) return;
    }
  };
  const stop = (): void => {
    isStopped = true;
    stopCurrent();
  };
  return { result: solveAll(), stop };
}
