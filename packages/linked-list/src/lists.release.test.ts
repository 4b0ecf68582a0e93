import { expect, test } from 'vitest';
import { Deque, DoublyLinkedList, IndexList } from './index.js';

const COUNT = 1e7;

test.each([
  [DoublyLinkedList, 'append'],
  [Deque, 'push'],
  [IndexList, 'append'],
])('%o holds ten million values in order', (Class, add) => {
  const list = new Class();
  for (let value = 0; value < COUNT; value++) list[add](value);
  let matched = 0;
  for (const value of list) if (value === matched) matched++;
  expect([matched, list.size]).toEqual([COUNT, COUNT]);
});

test('a deque at its limit refuses one more and stays usable', () => {
  const deque = new Deque();
  for (let value = 0; value < 2 ** 26; value++) deque.push(value);
  expect(() => deque.push(-1)).toThrow('the size must stay within 2^26');
  expect(() => deque.unshift(-1)).toThrow(RangeError);
  expect([deque.shift(), deque.push(-1), deque.at(-2)]).toEqual([0, 2 ** 26, 2 ** 26 - 1]);
});

function* countTo(end: number): Generator<number> {
  for (let value = 1; value <= end; value++) yield value;
}

test('an endless iterable is refused, and a window holds only its own share of a long one', () => {
  const deque = new Deque([0]);
  expect(() => deque.pushAll(countTo(Infinity))).toThrow(RangeError);
  expect(deque.toArray()).toEqual([0]);
  const latest = new Deque<number>([], { window: 2 });
  latest.pushAll(countTo(2 ** 26 + 1));
  expect(latest.toArray()).toEqual([2 ** 26, 2 ** 26 + 1]);
});
