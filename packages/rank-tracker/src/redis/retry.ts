import { startsWith } from './replies.js';

/** The pauses before each new attempt double from the first to the longest. */
const FIRST_PAUSE_MS = 20;
const LONGEST_PAUSE_MS = 500;

/**
 * Outlasts a failover of a Cluster with default settings: 15 s until it misses the master, an
 * election, and up to 5 s until node-redis asks for the slots again.
 */
export const PATIENCE_MS = 30_000;

/** Waits before the attempt that follows this many failures. */
export function pauseAfter(failures: number): Promise<void> {
  const pause = Math.min(FIRST_PAUSE_MS * 2 ** (failures - 1), LONGEST_PAUSE_MS);
  return new Promise((resume) => setTimeout(resume, pause));
}

/** Sends again while the server has not run a script, because its keys lie on two nodes for a moment. */
export async function outlastSlotMove<Reply>(send: () => Promise<Reply>): Promise<Reply> {
  const deadline = performance.now() + PATIENCE_MS;
  for (let failures = 1; ; failures++) {
    try {
      return await send();
    } catch (error) {
      if (!startsWith(error, 'TRYAGAIN') || performance.now() > deadline) throw error;
      await pauseAfter(failures);
    }
  }
}
