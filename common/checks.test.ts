import { expect, test } from 'vitest';
import * as checks from './checks.js';

const named = (check) => (value) => check('start', 'it', value);

test.each([
  ['checkFunction', named(checks.checkFunction), [() => {}, Map], [{}, null, undefined, 1], []],
  ['checkIterable', named(checks.checkIterable), [[], '', new Set()], [{}, null, undefined, 1], []],
  ['checkNumber', named(checks.checkNumber), [0, -0.5, -Infinity], ['1', 1n, null], [NaN]],
  ['checkCount', named(checks.checkCount), [0, 7, Infinity], ['1', null], [-1, 0.5, NaN]],
  ['checkFlag', named(checks.checkFlag), [true, false, undefined], [0, 'yes', null], []],
  [
    'checkSignal',
    (value) => checks.checkSignal('start', value),
    [undefined, AbortSignal.abort()],
    [null, {}, new AbortController()],
    [],
  ],
])('%s', (_name, check, accepted, wrongType, outOfRange) => {
  for (const value of accepted) expect(() => check(value)).not.toThrow();
  for (const value of wrongType) expect(() => check(value)).toThrow(TypeError);
  for (const value of outOfRange) expect(() => check(value)).toThrow(RangeError);
  for (const value of [...wrongType, ...outOfRange]) {
    expect(() => check(value)).toThrow(/^Cannot start: \w+ must be .+, received .+/);
  }
});
