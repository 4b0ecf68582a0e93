import { afterEach, expect, test, vi } from 'vitest';
import { KnownOptions } from './known-options.js';

afterEach(() => vi.restoreAllMocks());

const known = () =>
  new KnownOptions(
    { capacity: 'number', ties: 'string', initial: 'object' },
    { max: ['capacity'], unbounded: ['capacity', 'boolean'] },
  );

function warningsFor(...calls) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const options = known();
  for (const given of calls) options.check('fill', given);
  return warn.mock.calls.flat();
}

test.each(['Capacity', 'capcity', 'capaccity', 'capasity', 'cpaacity', 'capacit', 'max'])(
  '%s is taken for capacity, once',
  (key) => {
    expect(warningsFor({ [key]: 1 }, { [key]: 2 })).toEqual([
      `ordkit: the option "${key}" is ignored (fill). Did you mean "capacity"?`,
    ]);
  },
);

test.each([
  { capacity: 1, max: 2 },
  { max: 'Planck' },
  { max: undefined },
  { unbounded: 1 },
  { initials: 'AB' },
  { intial: null },
  { opacity: 1, rapacity: 1, _capacity: 1, capability: 1 },
  { tier: 'gold', tiles: 'red' },
  { constructor: 1, toString: 1, ['__proto__']: 1, '': 1 },
])('%o is let be', (options) => {
  expect(warningsFor(options)).toEqual([]);
});

test('a name that was innocent before, or that follows many others, is still caught', () => {
  const wide = Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`field${at}`, at]));
  expect(warningsFor({ max: 'Planck' }, { max: 1 }, wide, { teis: 'name' })).toHaveLength(2);
});

test('the warning never throws, and no unrelated getter is read', () => {
  const fail = vi.fn(() => JSON.parse('?'));
  known().check('fill', Object.defineProperty({}, 'other', { get: fail, enumerable: true }));
  expect(fail).not.toHaveBeenCalled();

  vi.spyOn(console, 'warn').mockImplementation(fail);
  known().check('fill', { max: 1 });
  known().check('fill', new Proxy({}, { ownKeys: fail }));
  known().check('fill', Object.defineProperty({}, 'max', { get: fail, enumerable: true }));
  expect(fail).toHaveBeenCalledTimes(3);
});

test('what is not an options object is refused', () => {
  expect(() => known().check('fill', [1])).toThrow('options must be an object');
});
