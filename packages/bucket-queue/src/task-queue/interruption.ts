import { startTimer } from '#common/timer.js';
import { abortLater } from './late-abort.js';
import { platformError } from './platform-error.js';

/** Whatever may end an attempt early. Most have none, and a long queue is the lighter for it. */
export class Interruption {
  stopWatching: (() => void) | undefined = undefined;
  /** Set once the attempt was aborted, cleared or timed out. */
  cancellation: { reason: unknown } | undefined = undefined;
  #onCancel: ((reason: unknown) => void) | undefined = undefined;
  #stopTimer: (() => void) | undefined = undefined;
  #controller: AbortController | undefined = undefined;
  #abort: { reason: unknown } | undefined = undefined;
  #hasEnded = false;

  constructor(
    readonly callerSignal?: AbortSignal,
    readonly timeout = Infinity,
  ) {}

  /** Made on first use, since a signal costs several times as much as the rest of a task. */
  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      if (this.#abort) this.#controller.abort(this.#abort.reason);
      else if (this.#hasEnded) this.end(undefined);
    }
    return this.#controller.signal;
  }

  startTimeout(): void {
    const { timeout } = this;
    if (timeout < Infinity)
      this.#stopTimer = startTimer(timeout, () => this.cancel(tooSlow(timeout)));
  }

  /** Takes what fails the attempt, and calls it if that is already due. */
  failThrough(onCancel: (reason: unknown) => void): void {
    this.#onCancel = onCancel;
    if (this.cancellation) onCancel(this.cancellation.reason);
  }

  /** Fails the attempt, now or as soon as it can be, and tells the function to stop. */
  cancel(reason: unknown): void {
    this.#disarm();
    this.cancellation = { reason };
    this.#onCancel?.(reason);
    this.abortSignal(reason);
  }

  /** Tells the function to stop, and lets its own outcome stand. */
  abortSignal(reason: unknown): void {
    this.#abort ??= { reason };
    this.#controller?.abort(reason);
  }

  /** The function has settled. Its outcome may go on using the signal, as the body of a response does. */
  end(outcome: unknown): void {
    this.#disarm();
    this.#hasEnded = true;
    if (this.callerSignal && this.#controller && !this.#abort) {
      abortLater(this.callerSignal, this.#controller, outcome);
    }
  }

  #disarm(): void {
    this.stopWatching?.();
    this.#stopTimer?.();
  }
}

/** The kind of error that `AbortSignal.timeout` gives. */
function tooSlow(timeout: number): Error {
  return platformError('TimeoutError', `Cannot finish a task: it took longer than ${timeout} ms`);
}
