import type { Commands, SortedSet } from './clients.js';
import { formatDouble, type NumberReply } from './doubles.js';
import { idSuffixOf } from './layout.js';
import { mayPass } from './replies.js';
import { PATIENCE_MS, retry } from './retry.js';
import type { Script } from './scripts.js';
import type { SlotScripts } from './slot-scripts.js';
import type { WriteScripts } from './write-scripts.js';

/** A board in one of the stored layouts. It takes members as `toMember` gives them. */
export interface BoardStore extends Commands {
  /** Gives the stored score just after this id was first applied. */
  incrementOnce(id: string, member: string, by: number): Promise<NumberReply>;
  read<Reply>(script: Script, args: string[]): Promise<Reply>;
  /** The name of a member in a reply. */
  nameOf(stored: unknown): string;
}

/** What a store is opened on. */
export interface StoreSettings {
  set: SortedSet;
  slot: SlotScripts;
  storedKey: string;
  rememberFor: number;
  expireAt: number | undefined;
}

/** Runs a script on the board's keys, and on the key of an id if its suffix is given. */
export type Send = <Reply>(source: string, args: string[], idSuffix?: string) => Promise<Reply>;

type Writes = Pick<BoardStore, 'add' | 'addIfSmaller' | 'addAll' | 'increment' | 'incrementOnce'>;

/** The calls that store scores, each as one script. */
export function scriptedWrites(
  scripts: WriteScripts,
  send: Send,
  { set, rememberFor, expireAt }: StoreSettings,
): Writes {
  const write: Send = (source, args, idSuffix) =>
    send(source, expireAt === undefined ? args : [...args, `${expireAt}`], idSuffix);
  const addAll = (members: string[], scores: number[]): Promise<unknown> => {
    const entries = members.flatMap((member, at) => [member, formatDouble(scores[at])]);
    return write(scripts.addAll, [JSON.stringify(entries)]);
  };
  return {
    add: (member, score) => addAll([member], [score]),
    addAll,
    addIfSmaller: (member, score) => write(scripts.addIfSmaller, [member, formatDouble(score)]),
    increment: (member, by) => write(scripts.increment, [member, formatDouble(by)]),
    incrementOnce(id, member, by) {
      const args = [member, formatDouble(by), `${rememberFor}`];
      return retry(
        () => write<NumberReply>(scripts.incrementOnce, args, idSuffixOf(id)),
        (error) => mayPass(error) && !set.isClosed(),
        // An attempt after the id has expired would apply it again.
        Math.min(PATIENCE_MS, rememberFor / 2),
      );
    },
  };
}
