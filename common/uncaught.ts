/** Reports the error of a callback as uncaught, where no call of the user's could throw it. */
export function reportUncaught(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}
