import { mayPass, startsWith } from './replies.js';
import { PATIENCE_MS, pauseAfter } from './retry.js';
import type { Session } from './session.js';
import type { Header, Write } from './write-scripts.js';

/** These bound the size of a call, and that of the client's record in Redis. */
const MOST_ITEMS = 1000;
const MOST_CALLS = 64;

/** The board through which writes go. Those of boards with equal settings can share a call. */
export interface Sender {
  readonly rememberFor: number;
  readonly expireAt: number;
  send(
    header: Header,
    writes: Write[],
    ids: string[],
    beforeResend: () => unknown,
  ): Promise<unknown[]>;
  isClosed(): boolean;
}

/** Writes that go in one call. */
class Batch {
  readonly since = performance.now();
  readonly writes: Write[] = [];
  readonly ids: string[] = [];
  items = 0;
  number = 0;
  isTroubled = false;
  /** Whether it removes scores, or overwrites several. */
  resets = false;
  settle!: (results: Promise<unknown[]>) => void;
  readonly results = new Promise<unknown[]>((resolve) => (this.settle = resolve));

  constructor(readonly sender: Sender) {}

  takes({ rememberFor, expireAt }: Sender): boolean {
    const { sender } = this;
    return (
      this.items < MOST_ITEMS && rememberFor === sender.rememberFor && expireAt === sender.expireAt
    );
  }
}

function isReset(write: Write): boolean {
  const [kind] = write;
  return kind === 'set' ? write.length > 3 : kind !== 'better' && kind !== 'increment';
}

function isResetBatch(next: Batch | (() => void)): next is Batch {
  return next instanceof Batch && next.resets;
}

/**
 * Keeps one client's calls to one board in order, while it has some under way.
 *
 * Calls do not wait for each other. Each has a number, and the server refuses one that overtakes the call
 * before it. Once a call has to be sent again, the later ones follow it one by one, and new ones wait.
 */
export class Channel {
  readonly #session: Session;
  readonly #onIdle: () => void;
  /** What has not been sent, from `#first` on. */
  readonly #waiting: (Batch | (() => void))[] = [];
  #first = 0;
  /** The calls that have been sent and have not settled, oldest first. */
  readonly #calls: Batch[] = [];
  /** Resolves once all that has been sent has settled. */
  #sent: Promise<unknown> | undefined = undefined;
  #troubled = 0;
  #resends = 0;
  #reading = 0;

  constructor(session: Session, onIdle: () => void) {
    this.#session = session;
    this.#onIdle = onIdle;
  }

  /** Gives the results of the write's call, and its place among them. */
  write(sender: Sender, write: Write, id: string | undefined): [Promise<unknown[]>, number] {
    const last = this.#waiting.at(-1);
    const batch = last instanceof Batch && last.takes(sender) ? last : new Batch(sender);
    // The script finds an id by counting back from its last key.
    if (id !== undefined) (write as unknown[]).push(batch.ids.unshift(id) - 1);
    batch.items += write.length;
    batch.resets ||= isReset(write);
    const place = batch.writes.push(write) - 1;
    if (batch !== last) {
      this.#waiting.push(batch);
      // While the server is busy with a call, writes that are made together can share the next.
      if (this.#calls.length === 0) this.#flush();
      else void Promise.resolve().then(() => this.#flush());
    }
    return [batch.results, place];
  }

  /** Sends a command once the earlier writes have been sent. */
  inTurn<Reply>(send: () => Promise<Reply>): Promise<Reply> {
    return new Promise((resolve, reject) => {
      this.#waiting.push(
        () => void new Promise<Reply>((sent) => sent(send())).then(resolve, reject),
      );
      this.#flush();
    });
  }

  /** Reads again if an earlier write had to be resent, because the first reply may lack that write. */
  read<Reply>(send: () => Promise<Reply>): Promise<Reply> {
    return this.inTurn(() => {
      const [resends, first] = [this.#resends, send()];
      const answer =
        this.#calls.length === 0
          ? first
          : Promise.allSettled([first, this.#sent]).then(() =>
              this.#resends === resends ? first : send(),
            );
      const reply = answer.catch((error) => this.#readAgain(send, error));
      const end = (): void => {
        this.#reading--;
        this.#flush();
      };
      this.#reading++;
      this.#sent = reply.then(end, end);
      return reply;
    });
  }

  /** A reset that waits for a read must not run without it. So the read is retried, or both fail. */
  async #readAgain<Reply>(send: () => Promise<Reply>, error: unknown): Promise<Reply> {
    const deadline = performance.now() + PATIENCE_MS;
    for (let failures = 1; ; failures++) {
      const reset = this.#waiting.slice(this.#first).find(isResetBatch);
      if (reset === undefined || !mayPass(error)) throw error;
      if (reset.sender.isClosed() || performance.now() > deadline) {
        this.#failResets(error);
        throw error;
      }
      await pauseAfter(failures);
      try {
        return await send();
      } catch (next) {
        error = next;
      }
    }
  }

  #failResets(error: unknown): void {
    for (const next of this.#waiting.splice(this.#first)) {
      if (isResetBatch(next)) next.settle(Promise.reject(error));
      else this.#waiting.push(next);
    }
    // Or the list could end with a batch that has been sent, which the next write would join.
    this.#flush();
  }

  #flush(): void {
    const waiting = this.#waiting;
    while (
      this.#first < waiting.length &&
      this.#troubled === 0 &&
      this.#calls.length < MOST_CALLS
    ) {
      const next = waiting[this.#first];
      // A read that had to be resent would find nothing, and a program that saves and resets would lose all.
      if (this.#reading > 0 && isResetBatch(next)) break;
      this.#first++;
      if (next instanceof Batch) this.#start(next);
      else next();
    }
    if (2 * this.#first >= waiting.length) {
      waiting.splice(0, this.#first);
      this.#first = 0;
    }
    if (this.#calls.length + this.#reading + waiting.length === 0) this.#onIdle();
  }

  #start(batch: Batch): void {
    const earlier = this.#sent;
    batch.number = ++this.#session.calls;
    this.#calls.push(batch);
    const results = this.#deliver(batch, earlier);
    batch.settle(results);
    const end = (): unknown => {
      this.#calls.splice(this.#calls.indexOf(batch), 1);
      if (batch.isTroubled) this.#troubled--;
      this.#flush();
      return earlier;
    };
    this.#sent = results.then(end, end);
  }

  async #deliver(batch: Batch, earlier: Promise<unknown> | undefined): Promise<unknown[]> {
    const { sender, number, writes, ids } = batch;
    const { rememberFor, expireAt } = sender;
    const began = performance.now();
    // The server refuses a call that comes after its record would have expired.
    const deadline = Math.min(batch.since + PATIENCE_MS, began + rememberFor / 2);
    let sentAt = Date.now() + this.#session.clockOffset;
    const beforeResend = (): unknown => {
      if (!batch.isTroubled) this.#troubled++;
      batch.isTroubled = true;
      this.#resends++;
      return earlier;
    };
    for (let failures = 0; ;) {
      const after = this.#calls[this.#calls.indexOf(batch) - 1]?.number ?? 0;
      const header: Header = [number, after, this.#calls[0].number, sentAt, rememberFor, expireAt];
      try {
        return await sender.send(header, writes, ids, beforeResend);
      } catch (error) {
        const age = performance.now() - began;
        if (startsWith(error, 'CLOCK') && age < rememberFor / 2) {
          // The call is not late, so the two clocks differ.
          const serverTime = parseInt((error as Error).message.slice('CLOCK'.length));
          this.#session.clockOffset = serverTime - Date.now();
          sentAt = Math.floor(serverTime - age);
        } else if (!startsWith(error, 'OVERTAKING')) {
          if (!mayPass(error) || sender.isClosed()) throw error;
          await Promise.all([beforeResend(), pauseAfter(++failures)]);
          if (performance.now() > deadline) throw error;
        }
        await beforeResend();
      }
    }
  }
}
