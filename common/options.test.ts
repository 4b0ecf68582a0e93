import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { checkOptions } from './options.js';

const check = (options) => checkOptions('start', options, { size: true, ttl: true });

test.each([
  {},
  { size: undefined },
  Object.assign(Object.create(null), { ttl: 1 }),
  Object.create({ ttl: 1 }),
  runInNewContext('({ ttl: 1 })'),
  new (class Settings {
    size = 1;
  })(),
])('accepts %o', (options) => {
  expect(() => check(options)).not.toThrow();
});

test.each([
  [null],
  [3],
  ['ttl'],
  [[]],
  [new Map()],
  [new Date()],
  [() => 0],
  [Promise.resolve({})],
  [AbortSignal.abort()],
])('refuses %o in place of options', (options) => {
  expect(() => check(options)).toThrow('Cannot start: options must be an object');
});

test.each([
  [{ TTL: 1 }, 'TTL'],
  [{ maxAge: undefined }, 'maxAge'],
  [{ toString: 1 }, 'toString'],
  [Object.create({ max: 1 }), 'max'],
  [JSON.parse('{ "__proto__": 1 }'), '__proto__'],
])('refuses the unknown option of %o, and lists the valid ones', (options, name) => {
  expect(() => check(options)).toThrow(
    new TypeError(`Cannot start: options may only have size, ttl, received "${name}"`),
  );
});
