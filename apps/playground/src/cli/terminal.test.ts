import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ProgressLine } from './terminal';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function watch(isTTY: boolean) {
  const written: string[] = [];
  const stream: any = {
    isTTY,
    write: (text: string) => written.push(text),
    cursorTo() {},
    clearLine() {},
  };
  const line = new ProgressLine(stream);
  for (const share of [0.1, 0.2, 0.3]) {
    vi.advanceTimersByTime(400);
    line.show({ step: 'Reading', share });
    line.show({ step: 'Reading', share: share + 0.01 });
  }
  line.clear();
  return written;
}

test('a terminal shows long work now and then, and is left clean', () => {
  expect(watch(true)).toEqual(['Reading… 20% (1 s)', 'Reading… 30% (1 s)', '']);
});

test('a log gets no progress', () => {
  expect(watch(false)).toEqual([]);
});
