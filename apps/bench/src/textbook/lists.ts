import { deques, linkedLists, type Adapter } from '../libraries/lists.js';
import { contendersOf, fold, type Trial, type Workload } from '../workload.js';

const OPERATIONS = 2_000_000;

function filled({ push }: Adapter, list: unknown, size: number): unknown {
  for (let value = 0; value < size; value++) push(list, value);
  return list;
}

function hold(adapter: Adapter, size: number): Trial {
  const { create, push, shift } = adapter;
  return {
    operations: OPERATIONS,
    build: () => filled(adapter, create(), size),
    run() {
      const list = filled(adapter, create(), size);
      let checksum = 0;
      for (let value = size; value < OPERATIONS; value++) {
        push(list, value);
        checksum = fold(checksum, shift(list));
      }
      return checksum;
    },
  };
}

function fill(adapter: Adapter, size: number): Trial {
  const { create, shift } = adapter;
  return {
    operations: OPERATIONS,
    run() {
      const list = create();
      let checksum = 0;
      for (let done = 0; done < OPERATIONS; done += size) {
        filled(adapter, list, size);
        for (let left = size; left > 0; left--) checksum = fold(checksum, shift(list));
      }
      return checksum;
    },
  };
}

export const listWorkloads: Workload[] = Object.entries({
  Deque: { ordkit: deques.ordkit, denque: deques.denque },
  DoublyLinkedList: linkedLists,
}).flatMap(([structure, adapters]) =>
  Object.entries({ hold, fill }).map(([job, prepare]) => ({
    name: `${structure}, ${job}`,
    size: 10_000,
    target: [1, 1.5],
    contenders: contendersOf<Adapter>(adapters, prepare),
  })),
);
