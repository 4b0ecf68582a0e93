/**
 * Node's `deepStrictEqual` and Chai compare only an object's own enumerable properties, and a structure
 * keeps its contents in private fields. So each has one such property, a view that reads the contents when
 * somebody looks. A proxy is the cheapest view to make: defining a getter takes several times as long.
 */
const VIEW = /* @__PURE__ */ Symbol.for('ordkit.contents');

/** The target of every view. A proxy may answer for a getter even after somebody has frozen it. */
const SHAPE = {
  get contents(): unknown {
    return undefined;
  },
};

class View {
  constructor(private readonly structure: Structure) {}

  get(shape: object, key: PropertyKey): unknown {
    return key === 'contents' ? this.structure.ordkitContents() : Reflect.get(shape, key);
  }
}

/** The runtime's own formatter, which it hands to a `console.log` hook. */
export type Inspect = (value: unknown, options: object) => string;

/** What a `console.log` hook is called with. */
export type PrintArguments = [depth: number | null, options?: object, inspect?: Inspect];

/**
 * What generic tools need of every ordkit structure.
 *
 * Members that are named by a symbol live in base classes, and call a plainly named one. webpack keeps
 * every class that has a computed key, used or not, and so would bundle a whole package for one import.
 */
export abstract class Structure {
  /** @internal */
  constructor() {
    // As a field it would be a computed key, and slower to set.
    (this as { [VIEW]?: object })[VIEW] = new Proxy(SHAPE, new View(this));
  }

  /** The name of the class, which survives minification. It also stops Vue from making a proxy. O(1). */
  get [Symbol.toStringTag](): string {
    return this.ordkitName;
  }

  /** @internal The hook of `console.log` in Node, Bun and Deno. */
  [Symbol.for('nodejs.util.inspect.custom')](...args: PrintArguments): string {
    return this.ordkitPrint(...args);
  }

  /** @internal */
  protected abstract ordkitPrint(...args: PrintArguments): string;

  /** @internal The prefix keeps these apart from the names in users' subclasses. */
  protected abstract get ordkitName(): string;

  /** @internal What a test compares. */
  abstract ordkitContents(): unknown;
}
