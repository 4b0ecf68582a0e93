/**
 * What a server says while a slot moves, a replica takes over or is missing, its data loads or a
 * script runs long. Redis 6.2 puts it at the end of a script's own error.
 */
const PASSING =
  /^(ERR Error running script .*: -)?(TRYAGAIN|CLUSTERDOWN|LOADING|BUSY|READONLY|MASTERDOWN|NOREPLICAS)\b/;
/** A server's error starts with a code in capitals. A client's own is a sentence. */
const FROM_SERVER = /^[A-Z]{3,} /;

function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message);
}

/** Whether an error's message starts with this text. */
export function startsWith(error: unknown, text: string): boolean {
  return messageOf(error).startsWith(text);
}

/** Whether an error's message has this text anywhere. Each version of Redis wraps a script's errors. */
export function mentions(error: unknown, text: string): boolean {
  return messageOf(error).includes(text);
}

/** Whether sending the command again could succeed: it got no answer, or was told to wait. */
export function mayPass(error: unknown): boolean {
  // node-redis says so when its user's own signal stops a command.
  if (/\baborted\b/.test(messageOf(error))) return false;
  return PASSING.test(messageOf(error)) || !FROM_SERVER.test(messageOf(error));
}
