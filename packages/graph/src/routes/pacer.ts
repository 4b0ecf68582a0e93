/** How long the work may hold the event loop. */
const SLICE_MS = 20;
/** Steps that take nanoseconds read the clock once in this many. */
export const QUICK_STEPS = 256;

/** Cuts long work into slices. Between two it reports progress, and lets other work and an abort in. */
export class Pacer {
  /** How much is done, from 0 to 1. */
  progress = 0;
  #deadline = performance.now() + SLICE_MS;

  constructor(
    readonly signal: AbortSignal | undefined,
    readonly onProgress: ((fraction: number) => void) | undefined,
  ) {
    this.#checkSignal();
  }

  get isDue(): boolean {
    return performance.now() >= this.#deadline;
  }

  async pause(): Promise<void> {
    this.report();
    await new Promise((resolve) => setTimeout(resolve));
    this.#checkSignal();
    this.#deadline = performance.now() + SLICE_MS;
  }

  report(): void {
    const { onProgress } = this;
    onProgress?.(this.progress);
    this.#checkSignal();
  }

  /** Takes the steps from 0 up to `count`, in batches, while progress goes on to `goal`. */
  async repeat(
    count: number,
    batch: number,
    goal: number,
    step: (index: number) => void,
  ): Promise<void> {
    const start = this.progress;
    for (let first = 0; first < count; first += batch) {
      const end = Math.min(first + batch, count);
      for (let index = first; index < end; index++) step(index);
      this.progress = Math.min(start + ((goal - start) * end) / count, goal);
      if (this.isDue) await this.pause();
    }
  }

  #checkSignal(): void {
    if (this.signal?.aborted) throw this.signal.reason;
  }
}
