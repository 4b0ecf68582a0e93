import { expect, test } from 'vitest';
import { refuseNumber, refuseType, throwCollected } from './errors.js';

test('a refusal says what failed, the rule and the value', () => {
  const message = (received) => `Cannot fill: it must fit, received ${received}`;
  const refusal = (refuse, value) => () => refuse('fill', 'it must fit', value);
  expect(refusal(refuseType, 3)).toThrow(new TypeError(message('3')));
  expect(refusal(refuseNumber, 3)).toThrow(new RangeError(message('3')));
  expect(refusal(refuseNumber, '3')).toThrow(new TypeError(message('"3"')));
});

test('one collected error is thrown as it is, and several together', () => {
  const errors = [new Error('first'), new Error('second')];
  expect(() => throwCollected([])).not.toThrow();
  expect(() => throwCollected([errors[0]])).toThrow(errors[0]);
  expect(() => throwCollected(errors)).toThrow(
    expect.objectContaining({ name: 'AggregateError', errors }),
  );
});
