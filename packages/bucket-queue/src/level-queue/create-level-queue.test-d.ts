// Type tests: `tsc` checks this file, and nothing runs it.
import {
  createLevelQueue,
  createPriorityQueue,
  type PriorityQueue,
  type LevelQueue,
  type Priority,
  type LevelQueueOptions,
} from '../index.js';

const plain = createLevelQueue<number>();
plain satisfies LevelQueue<number>;
plain.enqueue(1).priority satisfies Priority;
// @ts-expect-error: not a default level
plain.sizeOf('soon');

declare const options: LevelQueueOptions;
createLevelQueue<number>(options) satisfies LevelQueue<number>;

const inferred = createLevelQueue({ levels: ['soon', 'later'], defaultPriority: 'later' });
inferred.enqueue(1).priority satisfies 'soon' | 'later';
// @ts-expect-error: not one of its levels
inferred.enqueue(1, 'high');
// @ts-expect-error: every level needs a weight
createLevelQueue({ levels: ['soon', 'later'], weights: { soon: 1 } });

const named = createLevelQueue<number, 'soon' | 'later'>({ levels: ['soon', 'later'] });
named.enqueue(1, 'soon').data satisfies number;
// @ts-expect-error: with the data's type alone, the levels are the default ones
createLevelQueue<number>({ levels: ['soon', 'later'] });

declare const configured: string[];
createLevelQueue<number, string>({ levels: configured }).enqueue(1, 'any name');

// A declared type gives the data's type, but only `levels` can give the levels.
createLevelQueue({ levels: ['soon', 'later'] }) satisfies LevelQueue<number, 'soon' | 'later'>;
// @ts-expect-error: this queue has the default levels
createLevelQueue() satisfies LevelQueue<number, 'soon' | 'later'>;

// @ts-expect-error: nothing says at run time what the levels are
createLevelQueue<number, 'paid'>();
// @ts-expect-error: the same
createLevelQueue<number, 'paid'>({ capacity: 1 });
// @ts-expect-error: the default levels lack one of these
createLevelQueue<number, Priority | 'paid'>();

createPriorityQueue<number>().sizeOf('low') satisfies number;
createPriorityQueue<number>() satisfies PriorityQueue<number>;

/** A generic wrapper needs no cast. */
export function wrapper<T, Level extends string>(levels: Level[]): LevelQueue<T, Level> {
  return createLevelQueue<T, Level>({ levels });
}
