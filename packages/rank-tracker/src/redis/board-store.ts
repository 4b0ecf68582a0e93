import { Channel, type Sender } from './channel.js';
import type { SortedSet } from './clients.js';
import { type NumberReply, parseDouble } from './doubles.js';
import { explain } from './errors.js';
import {
  idSuffixOf,
  LATE_IDS_SUFFIX,
  recordSuffixOf,
  STAMP_DIGITS,
  STAMPS_SUFFIX,
  toName,
} from './layout.js';
import type { Settings } from './options.js';
import { READ_BY_ARRIVAL, READ_BY_NAME, type Reads } from './read-scripts.js';
import { outlastSlotMove } from './retry.js';
import type { Session } from './session.js';
import { SlotScripts } from './slot-scripts.js';
import { type Header, type Write, WRITE_BY_ARRIVAL, WRITE_BY_NAME } from './write-scripts.js';

/** A board in one of the stored layouts. It takes members as `toMember` gives them. */
export class BoardStore implements Sender {
  readonly rememberFor: number;
  readonly expireAt: number;
  readonly #set: SortedSet;
  readonly #session: Session;
  readonly #storedKey: string;
  readonly #slot: SlotScripts;
  readonly #isByName: boolean;
  readonly #isExactlyOnce: boolean;

  constructor(set: SortedSet, session: Session, storedKey: string, settings: Settings) {
    this.rememberFor = settings.rememberFor;
    this.expireAt = settings.expireAt ?? 0;
    this.#set = set;
    this.#session = session;
    this.#storedKey = storedKey;
    this.#slot = new SlotScripts(set.scripting, session, storedKey);
    this.#isByName = settings.ties === 'name';
    this.#isExactlyOnce = settings.exactlyOnce;
  }

  /** The name of a member in a reply. */
  nameOf(stored: unknown): string {
    return toName(this.#isByName ? (stored as string) : (stored as string).slice(STAMP_DIGITS));
  }

  read<Name extends keyof Reads>(name: Name, ...args: Reads[Name][0]): Promise<Reads[Name][1]> {
    const send = (): Promise<unknown> =>
      (this.#isByName && this.#readPlainly(name, args)) || this.#readByScript([name, ...args]);
    const reply = this.#channel().read(send) as Promise<Reads[Name][1]>;
    if (this.#isByName) return reply;
    return reply.catch((error) => Promise.reject(explain(error, this.#storedKey)));
  }

  async write(write: Write, id?: string): Promise<NumberReply> {
    try {
      if (!this.#isExactlyOnce && id === undefined) return await this.#writeUnrecorded(write);
      const [results, place] = this.#channel().write(this, write, id);
      return resultOf((await results)[place]);
    } catch (error) {
      throw explain(error, this.#storedKey);
    }
  }

  async send(
    header: Header,
    writes: Write[],
    ids: string[],
    beforeResend?: () => unknown,
  ): Promise<unknown[]> {
    const suffixes = this.#isByName ? [] : [STAMPS_SUFFIX];
    if (header[0] > 0) suffixes.push(recordSuffixOf(this.#session.id));
    if (this.expireAt > 0) suffixes.push(LATE_IDS_SUFFIX);
    suffixes.push(...ids.map(idSuffixOf));
    const script = this.#isByName ? WRITE_BY_NAME : WRITE_BY_ARRIVAL;
    const reply = await this.#slot.run(
      script,
      suffixes,
      [JSON.stringify([header, ...writes])],
      beforeResend,
    );
    return JSON.parse(reply as string) as unknown[];
  }

  isClosed(): boolean {
    return this.#set.isClosed();
  }

  #channel(): Channel {
    const { channels } = this.#session;
    const key = this.#storedKey;
    if (!channels.has(key)) {
      const channel: Channel = new Channel(
        this.#session,
        () => channels.get(key) === channel && channels.delete(key),
      );
      channels.set(key, channel);
    }
    return channels.get(key)!;
  }

  /** Gives `undefined` for a read that takes more than one command. */
  #readPlainly(name: keyof Reads, [first, second]: string[]): Promise<unknown> | undefined {
    if (name === 'count') return this.#set.count();
    if (name === 'score') return this.#set.score(first);
    if (name === 'rank') return this.#set.rank(first);
    return name === 'range' ? this.#set.range(Number(first), Number(second)) : undefined;
  }

  #readByScript(args: string[]): Promise<unknown> {
    if (this.#isByName) return this.#slot.run(READ_BY_NAME, [], args);
    return outlastSlotMove(() => this.#slot.run(READ_BY_ARRIVAL, [STAMPS_SUFFIX], args));
  }

  #writeUnrecorded(write: Write): Promise<NumberReply> {
    const header: Header = [0, 0, 0, 0, 0, this.expireAt];
    const send = async (): Promise<NumberReply> =>
      this.#isByName && this.expireAt === 0
        ? this.#writePlainly(write)
        : resultOf((await outlastSlotMove(() => this.send(header, [write], [])))[0]);
    return this.#session.channels.get(this.#storedKey)?.inTurn(send) ?? send();
  }

  #writePlainly(write: Write): Promise<NumberReply> {
    const set = this.#set;
    switch (write[0]) {
      case 'set':
        return set.addAll(write.slice(1));
      case 'better':
        return set.addIfSmaller(write[2], parseDouble(write[1]));
      case 'increment':
        return set.increment(write[2], parseDouble(write[1]));
      case 'delete':
        return set.remove(write[1]);
      case 'trim':
        return set.removeFrom(Number(write[1]));
      case 'clear':
        return set.unlink();
    }
  }
}

function resultOf(result: unknown): NumberReply {
  if (typeof result === 'object') throw new Error((result as { error: string }).error);
  return result as NumberReply;
}
