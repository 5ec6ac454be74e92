import { instantiate } from '../webassembly';
import { fillNarrow, forget, join } from './kernels';
import kernelBytes from './kernels.wat.js';
import type { NarrowSteps } from './narrow-steps';
import type { Plan } from './plan';
import { TransitionList } from './transition-list';
import { listCapacity, Transitions } from './transitions';

/** A plan with less work is done before WebAssembly would have paid for its memory. */
const LEAST_COMPILED_WORK = 1e5;
/** V8 changes to its optimised code only between calls. */
const STEPS_PER_CALL = 4096;

const NO_STEPS: NarrowSteps = {
  records: new Int32Array(),
  moves: new Uint16Array(),
  overlaps: new Float64Array(),
};

/** The memory for a plan's Lagrangian tables and transitions, with the quickest kernels that can work on it. */
export class Workspace {
  readonly table: Float64Array;
  readonly transitions: Transitions;
  readonly narrow: NarrowSteps;
  private readonly compiled?: CompiledKernels;
  /** Where the table starts in the compiled kernels' memory, in doubles. */
  private readonly origin: number;

  constructor(
    plan: Plan,
    cells: number,
    narrow = NO_STEPS,
    wantsCompiled = plan.work >= LEAST_COMPILED_WORK,
  ) {
    const capacity = listCapacity(plan);
    const listBytes = TransitionList.bytesFor(capacity);
    const { records, moves, overlaps } = narrow;
    const recordsAt = listBytes + (cells + overlaps.length) * Float64Array.BYTES_PER_ELEMENT;
    const bytes = recordsAt + records.byteLength + moves.byteLength;
    this.compiled = wantsCompiled ? instantiate<CompiledKernels>(kernelBytes, bytes) : undefined;
    const buffer = this.compiled?.buffer ?? new ArrayBuffer(bytes);
    this.transitions = new Transitions(plan, new TransitionList(capacity, buffer));
    this.table = new Float64Array(buffer, listBytes, cells + overlaps.length);
    this.origin = listBytes / Float64Array.BYTES_PER_ELEMENT;
    this.narrow = {
      overlaps: this.table.subarray(cells),
      records: new Int32Array(buffer, recordsAt, records.length),
      moves: new Uint16Array(buffer, recordsAt + records.byteLength, moves.length),
    };
    this.narrow.overlaps.set(overlaps);
    this.narrow.records.set(records);
    this.narrow.moves.set(moves);
  }

  /** Fills the tables of the steps from `from` on, up to `to` or the first wide one, which it returns. */
  fillNarrow(from: number, to: number): number {
    const { compiled, table, narrow } = this;
    if (!compiled) return fillNarrow(table, narrow, from, to);
    const { records, moves } = narrow;
    for (let step = from; ;) {
      const end = Math.min(to, step + STEPS_PER_CALL);
      step = compiled.fillNarrow(table.byteOffset, records.byteOffset, moves.byteOffset, step, end);
      if (step < end || step === to) return step;
    }
  }

  /** Makes the loaded transitions from the table at `leftAt` to the one at `at`. */
  forget(at: number, leftAt: number, gain: number): void {
    const { compiled, transitions, origin } = this;
    if (!compiled) return forget(this.table, transitions, at, leftAt, gain);
    compiled.forget(
      transitions.list.capacity,
      transitions.inner,
      transitions.outer,
      transitions.end,
      origin + at,
      origin + leftAt,
      gain,
    );
  }

  join(at: number, leftAt: number, rightAt: number): void {
    const { compiled, transitions, origin } = this;
    if (!compiled) return join(this.table, transitions, at, leftAt, rightAt);
    compiled.join(
      transitions.list.capacity,
      transitions.inner,
      transitions.outer,
      transitions.end,
      origin + at,
      origin + leftAt,
      origin + rightAt,
    );
  }
}

/** The functions of kernels.wat, which explains their arguments, and the memory that they work in. */
interface CompiledKernels {
  readonly buffer: ArrayBuffer;
  fillNarrow(table: number, records: number, moves: number, from: number, to: number): number;
  forget(
    capacity: number,
    inner: number,
    outer: number,
    end: number,
    at: number,
    leftAt: number,
    gain: number,
  ): void;
  join(
    capacity: number,
    inner: number,
    outer: number,
    end: number,
    at: number,
    leftAt: number,
    rightAt: number,
  ): void;
}
