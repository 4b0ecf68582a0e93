/** Gathers the single calls of one turn of the event loop into calls of a bulk loader. */
import { watchAbort } from '#common/abort-watch.js';
import { checkFunction } from '#common/checks.js';
import { refuseNumber } from '#common/errors.js';
import type { OptionNames } from '#common/options.js';
import type { Operations } from '../operations.js';
import type { BatchedLoad, BatchOptions, BulkLoader, LoadOptions } from '../types.js';
import { Load, LoaderCall } from './load.js';
import type { Loads } from './loads.js';
import { LOAD, readRequest } from './options.js';

const BATCH = 'batch loads';
/** A slow batch must not hold up the hits for long. */
const LONGEST_HOLD_MS = 50;
const OPTIONS: OptionNames<BatchOptions<unknown, unknown>> = {
  maxBatchSize: true,
  ttl: true,
  tags: true,
};
const CALL_OPTIONS = { signal: true, refresh: true } as const;

export function batched<K, V>(
  operations: Operations<K, V>,
  loads: Loads<K, V>,
  loader: BulkLoader<K, V>,
  options: BatchOptions<K, V>,
): BatchedLoad<K, V> {
  checkFunction(BATCH, 'loader', loader);
  const usual = readRequest(BATCH, options, OPTIONS);
  const { ttl, tags } = usual;
  const { maxBatchSize = Infinity } = options;
  if (!(Number.isInteger(maxBatchSize) && maxBatchSize > 0) && maxBatchSize !== Infinity) {
    refuseNumber(BATCH, 'maxBatchSize must be a positive integer', maxBatchSize);
  }
  let current: Turn<K, V> | undefined;

  function openTurn(): Turn<K, V> {
    const turn = new Turn<K, V>();
    afterMicrotasks(() => {
      current = undefined;
      // V8 may make this array in the old generation, where it would keep a finished batch alive.
      const calls = turn.calls.splice(0);
      for (const call of calls) loads.runBulk(call, loader);
      turn.holdUntilAnswered(calls);
    });
    return turn;
  }

  function serve(key: K, request: LoadOptions<K, V>): Promise<unknown> {
    const slot = operations.use(key, tags);
    const turn = (current ??= openTurn());
    if (slot !== 0 && !request.refresh) return turn.hold(operations.values[slot], request.signal);
    let call = turn.lastCall;
    if (call === undefined || call.loads.length >= maxBatchSize) {
      turn.calls.push((call = turn.lastCall = new LoaderCall(true, ttl)));
    }
    const source = loads.findSource(key, request, call);
    const result =
      source instanceof Load
        ? loads.waitFor(source, request, undefined)
        : turn.hold(source.value, request.signal);
    const isOfAnotherTurn = source instanceof Load && source.call.phase !== 'planned';
    loads.abortOvertaken();
    return isOfAnotherTurn ? turn.holdAfter(result) : result;
  }

  return (key, callOptions) => {
    try {
      const request =
        callOptions === undefined
          ? usual
          : { ...readRequest(LOAD, callOptions, CALL_OPTIONS), ttl, tags };
      return serve(key, request) as Promise<V | undefined>;
    } catch (error) {
      return Promise.reject(error);
    }
  };
}

/**
 * The calls of one turn. Those that need no load of their own are answered together with the others,
 * so that the calls which follow from all of them are one batch again.
 */
class Turn<K, V> {
  readonly calls: LoaderCall<K, V>[] = [];
  lastCall: LoaderCall<K, V> | undefined = undefined;
  #released: Promise<void> | undefined;
  #release: (() => void) | undefined;

  hold(value: unknown, signal: AbortSignal | undefined): Promise<unknown> {
    const released = this.released();
    if (signal === undefined) return released.then(() => value);
    return new Promise((resolve, reject) => {
      const stopWatching = watchAbort(signal, () => reject(signal.reason));
      void released.then(stopWatching).then(() => resolve(value));
    });
  }

  /** Holds back the result of a load that an earlier turn began. */
  holdAfter(result: Promise<unknown>): Promise<unknown> {
    const released = this.released();
    return result.then((value) => released.then(() => value));
  }

  /** Follows the calls of the loader. Nobody waits for one that only reloads stale values. */
  holdUntilAnswered(calls: LoaderCall<K, V>[]): void {
    const release = this.#release;
    if (release === undefined) return;
    const awaited = calls.filter((call) => call.loads.some((load) => load.wanted > 0));
    let left = awaited.length;
    if (left === 0) return release();
    const timer = setTimeout(release, LONGEST_HOLD_MS);
    for (const call of awaited) {
      call.onEnd = () => {
        if (--left > 0) return;
        clearTimeout(timer);
        release();
      };
    }
  }

  private released(): Promise<void> {
    return (this.#released ??= new Promise((resolve) => (this.#release = resolve)));
  }
}

/** A tick that a microtask asks for runs once all microtasks have. Browsers have no ticks. */
function afterMicrotasks(run: () => void): void {
  const { process } = globalThis as { process?: { nextTick?(run: () => void): void } };
  if (process?.nextTick === undefined) setTimeout(run);
  else void Promise.resolve().then(() => process.nextTick!(run));
}
