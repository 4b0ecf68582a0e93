import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isReleased } from '#testing/memory.js';
import { DoublyLinkedList, EmptyStructureError, IndexOutOfBoundsError } from './index.js';

test('matches an array of its nodes', () => {
  const action = fc.constantFrom(
    ...['append', 'prepend', 'insertAt', 'insertAt', 'insertBefore', 'insertAfter', 'reverse'],
    ...['removeFirst', 'removeLast', 'removeAt', 'remove', 'removeNode'],
    ...['moveToFront', 'moveToBack', 'moveBefore', 'moveAfter'],
  );
  const step = fc.tuple(action, fc.nat(6), fc.nat(999), fc.nat(999));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 100, size: 'max' }), (steps) => {
      const list = new DoublyLinkedList();
      const model = [];
      for (const [action, value, pick, otherPick] of steps) {
        const at = pick % model.length;
        const [node, anchor] = [model[at], model[otherPick % model.length]];
        const index = model.findIndex((other) => other.value === value);
        expect([list.indexOf(value), list.contains(value)]).toEqual([index, index >= 0]);
        const gap = pick % (model.length + 1);
        const pullOut = () => model.splice(at, 1)[0];
        const move = (offset) => {
          list[action](node, anchor);
          if (node === anchor) return;
          pullOut();
          model.splice(model.indexOf(anchor) + offset, 0, node);
        };
        const anyTime = {
          append: () => model.push(list.append(value)),
          prepend: () => model.unshift(list.prepend(value)),
          insertAt: () => model.splice(gap, 0, list.insertAt(value, gap)),
          reverse: () => [list.reverse(), model.reverse()],
          remove: () => expect(list.remove(value)).toBe(index >= 0 && !!model.splice(index, 1)),
        };
        const withNodes = {
          insertBefore: () => model.splice(at, 0, list.insertBefore(node, value)),
          insertAfter: () => model.splice(at + 1, 0, list.insertAfter(node, value)),
          removeFirst: () => expect(list.removeFirst()).toBe(model.shift().value),
          removeLast: () => expect(list.removeLast()).toBe(model.pop().value),
          removeAt: () => expect(list.removeAt(at)).toBe(pullOut().value),
          removeNode: () => expect(list.removeNode(pullOut())).toBe(true),
          moveToFront: () => [list.moveToFront(node), model.unshift(pullOut())],
          moveToBack: () => [list.moveToBack(node), model.push(pullOut())],
          moveBefore: () => move(0),
          moveAfter: () => move(1),
        };
        if (anyTime[action]) anyTime[action]();
        else if (node) withNodes[action]();

        expect(list.size).toBe(model.length);
        expect(list.firstNode === model[0] && list.lastNode === model.at(-1)).toBe(true);
        const isLinked = ({ prev, next, value }, at) =>
          prev === model[at - 1] && next === model[at + 1] && value === list.get(at);
        expect(model.every(isLinked)).toBe(true);
      }
      const values = model.map(({ value }) => value);
      expect([...list.reverseIterator()]).toEqual(values.toReversed());
      expect([[...list], list.toArray(), [...list.drain()]]).toEqual([values, values, values]);
      expect(list.isEmpty()).toBe(true);
    }),
  );
});

test('any value is a value, found as a Map finds it', () => {
  const values = [undefined, null, 0, '', NaN, '__proto__', false];
  const list = new DoublyLinkedList(values);
  expect(values.map((value) => list.indexOf(value))).toEqual([...values.keys()]);
  expect([list.indexOf(-0), list.contains({})]).toEqual([2, false]);
  expect([...list.drain()]).toEqual(values);
});

describe('a node that is not in the list', () => {
  test.each([
    ['removed from the front', (list) => [list.prepend('x'), list.removeFirst()][0]],
    ['removed by value', (list) => [list.insertAt('x', 1), list.remove('x')][0]],
    [
      'cleared away',
      (list) => {
        const node = list.lastNode;
        list.clear();
        for (const value of 'ab') list.append(value);
        return node;
      },
    ],
    ['foreign', () => new DoublyLinkedList('ab').firstNode],
    ['a copy of the first', (list) => ({ ...list.firstNode })],
    ['a copy of the last', (list) => ({ ...list.lastNode })],
  ])('%s', (_kind, obtain) => {
    const list = new DoublyLinkedList('ab');
    const stranger = obtain(list);
    expect(list.removeNode(stranger)).toBe(false);
    for (const method of ['insertBefore', 'insertAfter', 'moveToFront', 'moveToBack']) {
      expect(() => list[method](stranger, 'c')).toThrow('the node must be in this list');
    }
    for (const method of ['moveBefore', 'moveAfter']) {
      expect(() => list[method](stranger, list.firstNode)).toThrow(RangeError);
      expect(() => list[method](list.firstNode, stranger)).toThrow(RangeError);
    }
    expect([list.size, list.toArray()]).toEqual([2, ['a', 'b']]);
  });

  test.each([[undefined], [null], ['a']])('%s, which is no node', (bad) => {
    const list = new DoublyLinkedList('a');
    expect(list.removeNode(bad)).toBe(false);
    expect(() => list.moveToFront(bad)).toThrow(TypeError);
  });
});

describe.each([
  ['forwards', (list) => list, 'abcd'],
  ['backwards', (list) => list.reverseIterator(), 'dcba'],
])('a loop %s', (_direction, iterate, order) => {
  const visit = (change) => {
    const list = new DoublyLinkedList('abcd');
    let seen = '';
    for (const value of iterate(list)) {
      seen += value;
      change(list, value);
    }
    return seen;
  };

  test('goes on when the current value is removed', () => {
    expect(visit((list, value) => list.remove(value))).toBe(order);
  });

  test('skips values that were removed meanwhile', () => {
    expect(visit((list) => list.remove('c'))).toBe(order.replace('c', ''));
    expect(visit((list) => list.clear())).toBe(order[0]);
  });

  test('ends though the list grows or is reordered', () => {
    expect(visit((list, value) => [list.append(value), list.prepend(value)])).toBe(order);
    expect(visit((list) => list.moveToBack(list.firstNode))).toBe(order);
    expect(visit((list) => list.reverse())).toBe(order);
  });
});

test('a bad index or an empty list is an error that carries its data', () => {
  const list = new DoublyLinkedList('ab');
  for (const index of [-1, 3, 0.5, NaN, Infinity, '0', undefined]) {
    expect(() => list.get(index)).toThrow(IndexOutOfBoundsError);
    expect(() => list.removeAt(index)).toThrow(IndexOutOfBoundsError);
    expect(() => list.insertAt('x', index)).toThrow(IndexOutOfBoundsError);
  }
  expect(() => list.get(2)).toThrow(
    expect.objectContaining({
      name: 'IndexOutOfBoundsError',
      code: 'ORDKIT_INDEX_OUT_OF_BOUNDS',
      message: 'Cannot get: index must be an integer within a size of 2, received 2',
      index: 2,
      size: 2,
    }),
  );
  expect(inspect(list)).toBe("DoublyLinkedList(2) [ 'a', 'b' ]");
  list.clear();
  expect(() => list.removeFirst()).toThrow(EmptyStructureError);
  expect(() => list.removeLast()).toThrow('Cannot remove from DoublyLinkedList: it is empty');
  expect(() => new DoublyLinkedList(3)).toThrow('values must be iterable');
});

test.each(['removeFirst', 'clear'])('%s releases the value', async (remove) => {
  const list = new DoublyLinkedList(['other']);
  expect(await isReleased((value) => [list.prepend(value), list[remove]()])).toBe(true);
  expect(list.size).toBe(remove === 'clear' ? 0 : 1);
});

test('a removed node does not keep its old neighbours alive', async () => {
  const list = new DoublyLinkedList();
  const node = list.append('kept');
  const released = await isReleased((value) => {
    list.append(value);
    list.removeNode(node);
    list.removeLast();
  });
  expect([released, node.value, node.next]).toEqual([true, 'kept', undefined]);
});

test('tryRemoveFirst and tryRemoveLast give undefined once the list is empty', () => {
  const list = new DoublyLinkedList('abc');
  expect(list.tryRemoveFirst()).toBe('a');
  expect(list.tryRemoveLast()).toBe('c');
  expect(list.tryRemoveLast()).toBe('b');
  expect(list.tryRemoveFirst()).toBeUndefined();
  expect(list.tryRemoveLast()).toBeUndefined();
});
