import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describe } from './describe.js';

test.each([
  ['1', '"1"'],
  [1, '1'],
  [1n, '1n'],
  [NaN, 'NaN'],
  [undefined, 'undefined'],
  [null, 'null'],
  [Symbol('tag'), 'Symbol(tag)'],
  [() => 1, 'a function'],
  [new Date(NaN), 'Invalid Date'],
  [{ a: [1] }, '{"a":[1]}'],
])('%o is described as %s', (value, text) => {
  expect(describe(value)).toBe(text);
});

test('describing never throws', () => {
  const cyclic = {};
  cyclic.self = cyclic;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const trapped = {
    get field() {
      throw new Error('trap');
    },
  };
  for (const value of [cyclic, proxy, trapped]) {
    expect(describe(value)).toBe('an object');
  }
});

test('a description is short', () => {
  const anything = fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true });
  fc.assert(fc.property(anything, (value) => describe(value).length <= 83));
  expect(describe('x'.repeat(500))).toMatch(/^"x+\.\.\.$/);
});

test('JSON data is described by the start of its JSON', () => {
  fc.assert(
    fc.property(fc.array(fc.jsonValue({ stringUnit: 'binary' }), { size: 'medium' }), (value) => {
      const json = JSON.stringify(value);
      expect(describe(value)).toBe(json.length > 80 ? `${json.slice(0, 80)}...` : json);
    }),
    { numRuns: 1000 },
  );
});

test.each([
  [new Map([['a', { b: 1 }]]), 'Map(1) [["a",{"b":1}]]'],
  [{ tags: new Set([1, 'x']) }, '{"tags":Set(2) [1,"x"]}'],
  [new TypeError('late'), 'TypeError: late'],
  [/a+/g, '/a+/g'],
  [new WeakMap(), '[WeakMap]'],
  [Buffer.alloc(9), '[Uint8Array]'],
  [{ at: new Date(0), due: undefined }, '{"at":"1970-01-01T00:00:00.000Z","due":undefined}'],
  [{ due: NaN }, '{"due":NaN}'],
  [{ due: -Infinity, big: 1n }, '{"due":-Infinity,"big":1n}'],
  [{ due: new Date(NaN) }, '{"due":Invalid Date}'],
  [{ run() {}, tag: Symbol('a') }, '{"run":a function,"tag":Symbol(a)}'],
  [{ toJSON: () => null, secret: 'hidden' }, 'null'],
  [new URL('https://example.com/a'), '"https://example.com/a"'],
  [[undefined, NaN], '[undefined,NaN]'],
])('%o, which JSON hides or alters, is described as %s', (value, text) => {
  expect(describe(value)).toBe(text);
});

test.each([
  ['arrays', (below) => [below, below]],
  ['objects', (below) => ({ left: below, right: below })],
  ['maps', (below) => new Map([[below, below]])],
  ['sets', (below) => new Set([[below], [below]])],
])('of shared %s, deep or wide, only the start is read', (_, wrap) => {
  for (const depth of [3, 16, 100_000]) {
    let reads = 0;
    const leaf = { toJSON: () => ++reads };
    let value = new Array(depth === 3 ? 10_000 : 1).fill(leaf);
    for (let level = 0; level < depth; level++) value = wrap(value);
    expect(describe(value)).toMatch(/^.{80}\.\.\.$/);
    expect(reads).toBeLessThan(80);
  }
});
