import type { SortedSet } from './clients.js';
import { startsWith } from './replies.js';
import type { Script } from './scripts.js';

/** Sends the source only when the server lacks it: at first, or after a restart or a flush. */
export function runScript<Reply>(set: SortedSet, script: Script, args: string[]): Promise<Reply> {
  return set.evalSha(script.sha1, args).catch((error: unknown) => {
    if (startsWith(error, 'NOSCRIPT')) return set.eval(script.source, args);
    throw error;
  }) as Promise<Reply>;
}
