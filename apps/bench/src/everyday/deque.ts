import { deques, type Adapter } from '../libraries/lists.js';
import { contendersOf, fold, type Trial, type Workload } from '../workload.js';

const OPERATIONS = 2_000_000;

interface Message {
  id: number;
}

function bursts({ create, push, shift }: Adapter<Message>, size: number): Trial {
  const messages = Array.from({ length: size }, (_, id) => ({ id }));
  return {
    operations: OPERATIONS,
    run() {
      const queue = create();
      let checksum = 0;
      for (let done = 0; done < OPERATIONS; done += size) {
        for (let at = 0; at < size; at++) push(queue, messages[at]);
        for (let left = size; left > 0; left--) checksum = fold(checksum, shift(queue).id);
      }
      return checksum;
    },
  };
}

export const everydayDeques: Workload[] = [10, 100_000].map((size) => ({
  name: 'Deque, bursts',
  size,
  target: [size === 10 ? 0.95 : 0.9, 1.3],
  contenders: contendersOf<Adapter<Message>>(deques, bursts),
}));
