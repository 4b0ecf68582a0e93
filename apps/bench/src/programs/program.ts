import { OURS, type Trial, type Workload } from '../workload.js';
import { loadProgram, type Swap } from './bundle.js';

/** One program against itself: once as it is published, and once on ordkit. */
export function race<Exports>(
  swap: Swap,
  drive: (program: Exports, size: number) => Trial | Promise<Trial>,
): Workload['contenders'] {
  return {
    [OURS]: async (size) => drive(await loadProgram(swap, true), size),
    [swap.dependency]: async (size) => drive(await loadProgram(swap, false), size),
  };
}
