import { randomBits } from './random.js';

/** The gaps between samples are random, so that no regular pattern can hide between them. */
const LONGEST_GAP = 64;
/** The samples are forgotten at this number, which bounds their memory. */
const MOST_SAMPLES = 128;

/** Notices when objects recur in a stream, from a sample of them. It keeps no object alive. */
export class RepeatWatch {
  #untilSample = LONGEST_GAP;
  #samples: WeakSet<object> | undefined;
  #sampleCount = 0;

  noticesRepeat(value: object): boolean {
    return --this.#untilSample === 0 && this.#sample(value);
  }

  #sample(value: object): boolean {
    this.#untilSample = 1 + (randomBits() % LONGEST_GAP);
    if (this.#samples?.has(value)) return true;
    if (this.#sampleCount++ % MOST_SAMPLES === 0) this.#samples = new WeakSet();
    this.#samples!.add(value);
    return false;
  }
}
