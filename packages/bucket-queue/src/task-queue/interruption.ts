import { startTimer } from '#common/timer.js';
import { platformError } from './platform-error.js';

/** Whatever may end a task early. Most tasks have none, and a long queue is the lighter for it. */
export class Interruption {
  stopWatching: (() => void) | undefined = undefined;
  /** Set once the task was aborted, cleared or timed out. */
  cancellation: { reason: unknown; wasWaiting: boolean } | undefined = undefined;
  /** Rejects the caller's promise, once the task has begun. */
  #reject: ((reason: unknown) => void) | undefined = undefined;
  #stopTimer: (() => void) | undefined = undefined;
  #controller: AbortController | undefined = undefined;

  constructor(
    readonly callerSignal?: AbortSignal,
    readonly timeout = Infinity,
  ) {}

  /** Made on first use, since a signal costs several times as much as the rest of a task. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.cancellation) this.#controller.abort(this.cancellation.reason);
    return this.#controller.signal;
  }

  startTimeout(): void {
    const { timeout } = this;
    if (timeout < Infinity)
      this.#stopTimer = startTimer(timeout, () => this.cancel(tooSlow(timeout)));
  }

  /** Takes the means to reject the caller's promise, and uses it if that is already due. */
  rejectThrough(reject: (reason: unknown) => void): void {
    this.#reject = reject;
    if (this.cancellation) reject(this.cancellation.reason);
  }

  /** Rejects the caller's promise, now or as soon as it can be, and tells the function to stop. */
  cancel(reason: unknown, wasWaiting = false): void {
    this.disarm();
    this.cancellation = { reason, wasWaiting };
    this.#reject?.(reason);
    this.#controller?.abort(reason);
  }

  /** Lets go of the caller's signal and of the timer. */
  disarm(): void {
    this.stopWatching?.();
    this.#stopTimer?.();
  }
}

/** The kind of error that `AbortSignal.timeout` gives. */
function tooSlow(timeout: number): Error {
  return platformError('TimeoutError', `Cannot finish a task: it took longer than ${timeout} ms`);
}
