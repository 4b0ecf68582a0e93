/** An error like those of `AbortSignal`. Some runtimes, such as Hermes, have no `DOMException`. */
export function platformError(name: 'AbortError' | 'TimeoutError', message: string): Error {
  return typeof DOMException === 'function'
    ? new DOMException(message, name)
    : Object.assign(new Error(message), { name });
}
