import { linkedLists, type Adapter } from '../libraries/lists.js';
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

export const listWorkloads: Workload[] = [
  {
    name: 'DoublyLinkedList, hold',
    size: 10_000,
    target: [1, 1.5],
    contenders: contendersOf<Adapter>(linkedLists, hold),
  },
];
