import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.restoreAllMocks());

test.each([0, 1, NaN, undefined])('is evenly spread when Math.random gives %s', async (answer) => {
  vi.resetModules();
  const { randomBits } = await import('./random.js');
  vi.spyOn(Math, 'random').mockReturnValue(answer);
  vi.spyOn(Date, 'now').mockReturnValue(0);
  const draws = Array.from({ length: 8000 }, randomBits);
  expect(Math.min(...draws)).toBeGreaterThanOrEqual(0);
  expect(Math.max(...draws)).toBeLessThan(2 ** 30);
  for (let eighth = 0; eighth < 8; eighth++) {
    expect(draws.filter((draw) => draw % 8 === eighth).length).toBeGreaterThan(850);
    expect(draws.filter((draw) => draw >> 27 === eighth).length).toBeGreaterThan(850);
  }
});
