/** A handle to one element of a {@link DoublyLinkedList}. Reading a field takes O(1). */
export interface ListNode<T> {
  /** The element. You may assign a new one. */
  value: T;
  /** The node after this one, if any. */
  readonly next: ListNode<T> | undefined;
  /** The node before this one, if any. */
  readonly prev: ListNode<T> | undefined;
}

/**
 * A node as its list sees it. Nodes end up in state stores, which freeze, copy or wrap plain objects.
 * Stores pass over an instance with a tag, and no freezing reaches private fields.
 */
export class Link<T> implements ListNode<T> {
  declare value: T;
  #next: Link<T> | undefined;
  #prev: Link<T> | undefined;
  #owner: symbol | undefined;

  constructor(value: T, prev: Link<T> | undefined, next: Link<T> | undefined, owner: symbol) {
    this.value = value;
    this.#next = next;
    this.#prev = prev;
    this.#owner = owner;
  }

  get next(): Link<T> | undefined {
    return this.#next;
  }

  set next(next: Link<T> | undefined) {
    this.#next = next;
  }

  get prev(): Link<T> | undefined {
    return this.#prev;
  }

  set prev(prev: Link<T> | undefined) {
    this.#prev = prev;
  }

  get owner(): symbol | undefined {
    return this.#owner;
  }

  set owner(owner: symbol | undefined) {
    this.#owner = owner;
  }

  get [Symbol.toStringTag](): string {
    return 'ListNode';
  }
}
