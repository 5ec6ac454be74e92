// Imported first, so that the solver's thread starts while the other modules load and the file is read.
import { prepareSolve } from '../worker/worker-pool';

const solves = ['solve', 'evaluate', 'cover', 'curve', 'decompose'].includes(process.argv[2]);
// A sweep of small graphs needs none.
if (solves && !process.argv.includes('--each')) prepareSolve();
