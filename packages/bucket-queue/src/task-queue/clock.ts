/** The answer to "when?" that means "at once". Every other answer is a later `now()`. */
export const NOW = 0;

/** The queue's only clock, in milliseconds. Setting the system's clock does not move it. */
export function now(): number {
  return performance.now();
}
