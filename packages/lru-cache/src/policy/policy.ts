/** Decides which entry leaves. It knows the live entries by their slots, and nothing else of them. */
export interface Policy {
  /** The number of live entries. */
  readonly size: number;
  /** The slot that was used longest ago, or 0. */
  readonly oldest: number;
  /** Whether the slot is a live entry's, and is not merely remembered. */
  has(slot: number): boolean;
  /** The slot got a value. It is new, or it was remembered. */
  add(slot: number): void;
  /** The slot's value was read. */
  hit(slot: number): void;
  /** The slot's value was replaced. */
  rewrite(slot: number): void;
  /** A key was sought in vain. The slot is 0 unless the index still knows the key. */
  miss(slot: number, isRead: boolean): void;
  /** The slot's entry was deleted or has expired. */
  remove(slot: number): void;
  /** Chooses an entry to evict, takes it out and gives its slot. */
  evict(): number;
  /** Whether an evicted key keeps its slot, until `forgetOne` gives it up. */
  readonly remembersKeys: boolean;
  /** Gives up a remembered slot if there are too many, or else gives 0. */
  forgetOne(): number;
  /** Drops every slot, but not what it has learnt about the traffic. */
  clear(): void;
  /** The slots of the live entries, the most valuable first. */
  toArray(): number[];
}
