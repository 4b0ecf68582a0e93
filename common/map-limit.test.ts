import { expect, test } from 'vitest';
import { addKey } from './map-limit.js';

class MapOfOne extends Map {
  override set(key, value) {
    if (this.size === 1) throw new RangeError('Map maximum size exceeded');
    return super.set(key, value);
  }
}

test("the engine's refusal becomes a clear RangeError", () => {
  const map = new MapOfOne();
  addKey('add', 'keys', map, 'a', 1);
  expect(() => addKey('add', 'keys', map, 'b', 2)).toThrow(
    new RangeError(
      'Cannot add: the size must stay within what a Map can hold (at most 2^24 keys, or as few as 2^23 after deletions), received 2',
    ),
  );
  expect([...map]).toEqual([['a', 1]]);
});
