import { vi } from 'vitest';

/** Resolves after that many milliseconds. */
export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Runs `work` to its end under fake timers, with a clock that starts at 0. */
export async function underFakeTimers<T>(work: () => Promise<T>): Promise<T> {
  vi.useFakeTimers({ now: 0 });
  try {
    const [result] = await Promise.all([work(), vi.runAllTimersAsync()]);
    return result;
  } finally {
    vi.useRealTimers();
  }
}
