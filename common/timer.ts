/** Given a longer delay, a timer fires at once. */
export const LONGEST_DELAY = 0x7fffffff;

/** Calls `fire` after a delay of any length. Gives the function that calls that off. */
export function startTimer(delay: number, fire: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (left: number): void => {
    const next = left > LONGEST_DELAY ? () => wait(left - LONGEST_DELAY) : fire;
    timer = setTimeout(next, Math.min(left, LONGEST_DELAY));
  };
  wait(delay);
  return () => clearTimeout(timer);
}
