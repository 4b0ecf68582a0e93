/**
 * A prototype for an object made of closures. State stores take a plain object for data: MobX would
 * copy it, cache its getters and run its generators as flows. They leave this kind alone.
 */
export function opaquePrototype(name: string): object {
  return Object.defineProperty({}, Symbol.toStringTag, { value: name });
}
