/** The pauses before each new attempt double from the first to the longest. */
const FIRST_PAUSE_MS = 20;
const LONGEST_PAUSE_MS = 500;

/**
 * Outlasts a failover of a Cluster with default settings: 15 s until it misses the master, an
 * election, and up to 5 s until node-redis asks for the slots again.
 */
export const PATIENCE_MS = 30_000;

/** Sends again while `shouldRetry` accepts the error, and starts no attempt after `patience` ms. */
export async function retry<Reply>(
  send: () => Promise<Reply>,
  shouldRetry: (error: unknown) => boolean,
  patience: number,
): Promise<Reply> {
  const deadline = performance.now() + patience;
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return await send();
    } catch (error) {
      if (!shouldRetry(error)) throw error;
      await new Promise((resume) => setTimeout(resume, pause));
      if (performance.now() > deadline) throw error;
    }
  }
}
