export interface Adapter<Value = number, List = unknown> {
  create(): List;
  push(list: List, value: Value): void;
  shift(list: List): Value;
}

const adapt = <Value, List>(adapter: Adapter<Value, List>): Adapter<Value> => adapter;

export type Lists = Record<string, <Value>() => Promise<Adapter<Value>>>;

export const deques: Lists = {
  async ordkit<Value>() {
    const { Deque } = await import('@ordkit/linked-list');
    return adapt({
      create: () => new Deque<Value>(),
      push: (list, value: Value) => list.push(value),
      shift: (list) => list.shift()!,
    });
  },
  async denque<Value>() {
    const { default: Denque } = await import('denque');
    return adapt({
      create: () => new Denque<Value>(),
      push: (list, value: Value) => list.push(value),
      shift: (list) => list.shift()!,
    });
  },
  async 'fast-fifo'<Value>() {
    const { default: FIFO } = await import('fast-fifo');
    return adapt({
      create: () => new FIFO<Value>(),
      push: (list, value: Value) => list.push(value),
      shift: (list) => list.shift()!,
    });
  },
};

export const linkedLists: Lists = {
  async ordkit<Value>() {
    const { DoublyLinkedList } = await import('@ordkit/linked-list');
    return adapt({
      create: () => new DoublyLinkedList<Value>(),
      push: (list, value: Value) => list.append(value),
      shift: (list) => list.removeFirst(),
    });
  },
  async yallist<Value>() {
    const { Yallist } = await import('yallist');
    return adapt({
      create: () => new Yallist<Value>(),
      push: (list, value: Value) => list.push(value),
      shift: (list) => list.shift()!,
    });
  },
  async 'js-sdsl'<Value>() {
    const { LinkList } = await import('js-sdsl');
    return adapt({
      create: () => new LinkList<Value>(),
      push: (list, value: Value) => list.pushBack(value),
      shift: (list) => list.popFront()!,
    });
  },
};
