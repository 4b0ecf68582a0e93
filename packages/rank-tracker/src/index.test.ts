import { expect, test } from 'vitest';
import * as main from './index.js';
import * as redis from './redis/index.js';

test('exports exactly the public classes', () => {
  const names = [
    'Leaderboard',
    'QuantileSketch',
    'RollingSketch',
    'RunningQuantile',
    'SORTracker',
    'SortedList',
    'SortedMap',
  ];
  expect(Object.keys(main).sort()).toEqual(names);
  expect(Object.keys(redis)).toEqual(['RedisLeaderboard']);
});
