import { expect, test } from 'vitest';
import { atStep, millisecondsAt, startBuild, type Moment } from './playback';

const cold = (workers: number) =>
  startBuild({ workers, revisions: new Map(), failing: new Set(), cached: [] }, 1);

const millisecondsFrom = (moment: Moment): number =>
  moment.next ? millisecondsAt(moment) + millisecondsFrom(moment.next) : 0;

test('playback is shorter by as much as more workers shorten the build', () => {
  const [alone, together] = [1, 5].map((workers) => millisecondsFrom(cold(workers).moment));
  expect(alone / together).toBeCloseTo(53 / 23);
});

test('going back remembers the furthest moment', () => {
  const { moment, furthest } = atStep(atStep(cold(3), Infinity), 2);
  expect(moment.value.step).toBe(2);
  expect(furthest.value.cached).toHaveLength(15);
});
