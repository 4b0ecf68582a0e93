/** A number in a reply. Whether it comes as text depends on the protocol and the client's settings. */
export type NumberReply = number | string;

/** A double as Redis reads it, with every bit kept. */
export function formatDouble(value: number): string {
  return value === Infinity ? '+inf' : value === -Infinity ? '-inf' : String(value);
}

/** The double in a reply, or in what `formatDouble` gave. */
export function parseDouble(reply: NumberReply): number {
  if (typeof reply === 'number') return reply;
  return reply.endsWith('inf') ? (reply === '-inf' ? -Infinity : Infinity) : Number(reply);
}
