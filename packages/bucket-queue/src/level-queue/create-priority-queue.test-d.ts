// Type tests: `tsc` checks this file, and nothing runs it.
import {
  createPriorityQueue,
  type LevelQueue,
  type Priority,
  type PriorityQueue,
  type QueueItem,
} from '../index.js';

const plain = createPriorityQueue<number>({ weights: { high: 4, medium: 2, low: 1 } });
plain.enqueue(1, 'low') satisfies QueueItem<number>;
plain.enqueue(1).priority satisfies Priority;
// @ts-expect-error: not a default level
plain.enqueue(1, 'soon');
// @ts-expect-error: not a default level
createPriorityQueue<number>({ defaultPriority: 'soon' });

const inferred = createPriorityQueue({ levels: ['soon', 'later'], defaultPriority: 'later' });
inferred.enqueue(1).priority satisfies 'soon' | 'later';
// @ts-expect-error: not one of its levels
inferred.enqueue(1, 'high');
// @ts-expect-error: not one of its levels
createPriorityQueue({ levels: ['soon', 'later'], defaultPriority: 'never' });
// @ts-expect-error: every level needs a weight
createPriorityQueue({ levels: ['soon', 'later'], weights: { soon: 1 } });

const levels = ['soon', 'later'] as const;
const explicit = createPriorityQueue<number, (typeof levels)[number]>({ levels });
explicit.enqueue(1) satisfies QueueItem<number, 'soon' | 'later'>;
// @ts-expect-error: not one of its levels
explicit.enqueue(1, 'high');

createPriorityQueue() satisfies PriorityQueue<string>;
createPriorityQueue({ levels }) satisfies PriorityQueue<string, 'soon' | 'later'>;
createPriorityQueue<string>({ levels }).enqueue('text', 'soon').data satisfies string;

createPriorityQueue<number>({ capacity: Infinity }) satisfies LevelQueue<number>;
const bounded = createPriorityQueue({ levels, capacity: 8 });
bounded.sizeOf('soon') satisfies number;
// @ts-expect-error: not one of its levels
bounded.sizeOf('high');
declare const perhaps: { levels?: readonly Priority[]; capacity: number | undefined };
createPriorityQueue<number>(perhaps) satisfies LevelQueue<number>;
