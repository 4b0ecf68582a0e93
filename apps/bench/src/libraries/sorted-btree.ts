type Exports = typeof import('sorted-btree');

export async function loadBTree(): Promise<Exports['default']> {
  // Node gives a CommonJS module's exports as the default.
  return ((await import('sorted-btree')).default as unknown as Exports).default;
}
