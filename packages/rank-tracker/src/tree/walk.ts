import type { CountedTree } from './counted-tree.js';
import { locate, type Reader, type TreeNode } from './tree-node.js';

/** A base class with the prototype of the built-in iterators, and so with the runtime's helpers. */
function builtInIterator(): new () => object {
  function Base(): void {}
  Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return Base as unknown as new () => object;
}

const BuiltInIterator = /* @__PURE__ */ builtInIterator();

/**
 * Iterates over the entries from one index up to another, as they were when it was made. It shares
 * the tree's root until it ends, and the tree knows nothing else of it.
 */
export class Walk<K, V, Result> extends BuiltInIterator implements IterableIterator<Result> {
  /** Unset once the walk has ended. */
  #root: TreeNode<K, V> | undefined;
  /** The leaf being read, if any has been reached, and the place of the next entry in it. */
  #leaf: TreeNode<K, V> | undefined = undefined;
  #offset = 0;
  #isSharing = true;
  #index: number;
  /** The indexes at which this leaf's entries end, and at which the walk does. */
  #leafStop: number;
  #stop: number;
  readonly #step: number;
  readonly #read: Reader<K, V, Result>;

  constructor(
    root: TreeNode<K, V>,
    start: number,
    end: number,
    isReversed: boolean,
    read: Reader<K, V, Result>,
  ) {
    super();
    root.sharers++;
    this.#root = root;
    this.#index = isReversed ? end - 1 : start;
    this.#leafStop = this.#index;
    this.#stop = isReversed ? start - 1 : end;
    this.#step = isReversed ? -1 : 1;
    this.#read = read;
  }

  /** Keeps Vue from making a proxy, which could not reach the private fields. */
  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }

  next(): IteratorResult<Result, undefined> {
    // One result object for both outcomes lets the engine leave it out of a loop altogether.
    const done = this.#index === this.#leafStop && !this.#enterLeaf();
    let value: Result | undefined;
    if (!done) {
      value = this.#read(this.#leaf!, this.#offset, this.#index);
      this.#offset += this.#step;
      this.#index += this.#step;
    }
    return { value, done } as IteratorResult<Result, undefined>;
  }

  /** Ends the walk, as leaving a loop does. */
  return<Value>(value?: Value): IteratorReturnResult<Value> {
    this.#end();
    return { value: value!, done: true };
  }

  /** Ends the walk and throws, as a generator does. */
  throw(error?: unknown): never {
    this.#end();
    throw error;
  }

  [Symbol.iterator](): this {
    return this;
  }

  /** Lets the tree change its nodes in place again. Tells whether this walk was sharing them. */
  protected unshare(): boolean {
    if (!this.#isSharing) return false;
    this.#isSharing = false;
    this.#root!.sharers--;
    return true;
  }

  protected share(): void {
    this.#isSharing = true;
    this.#root!.sharers++;
  }

  /** Has the next step find its leaf anew, and so call `willRead`. */
  protected leaveLeaf(): void {
    this.#leafStop = this.#index;
  }

  /** Called before each leaf is entered. */
  protected willRead?(): void;

  /** Finds the leaf of the next entry, or ends the walk if none is left. */
  #enterLeaf(): boolean {
    const index = this.#index;
    if (index === this.#stop) {
      this.#end();
      return false;
    }
    this.willRead?.();
    const { leaf, offset } = locate(this.#root!, index);
    this.#leaf = leaf;
    this.#offset = offset;
    this.#leafStop =
      this.#step > 0
        ? Math.min(this.#stop, index - offset + leaf.keys.length)
        : Math.max(this.#stop, index - offset - 1);
    return true;
  }

  #end(): void {
    this.unshare();
    this.#root = undefined;
    this.#leaf = undefined;
    this.#leafStop = this.#index;
    this.#stop = this.#index;
  }
}

/**
 * A collection's own iterator. Like an array's, it can be taken up again after a loop has left it.
 *
 * A loop over the collection itself never asks its iterator for an iterator, and drops it on leaving.
 * So one that was not asked stops sharing then, and can go on only while the tree stays the same.
 */
export class ResumableWalk<K, V, Result> extends Walk<K, V, Result> {
  readonly #tree: CountedTree<K, V>;
  readonly #version: number;
  #isKept = false;
  #isLeft = false;

  constructor(tree: CountedTree<K, V>, read: Reader<K, V, Result>) {
    super(tree.root, 0, tree.size, false, read);
    this.#tree = tree;
    this.#version = tree.version;
  }

  override [Symbol.iterator](): this {
    this.#isKept = true;
    return this;
  }

  override return<Value>(value?: Value): IteratorReturnResult<Value> {
    // After a change the tree has a root of its own, and sharing the old one costs it nothing.
    if (!this.#isKept && this.#tree.version === this.#version && this.unshare()) {
      this.#isLeft = true;
      this.leaveLeaf();
    }
    return { value: value!, done: true };
  }

  protected override willRead(): void {
    if (!this.#isLeft) return;
    if (this.#tree.version !== this.#version) {
      throw new TypeError('Cannot resume an iterator: its collection changed after it was closed');
    }
    this.#isLeft = false;
    this.#isKept = true;
    this.share();
  }
}
