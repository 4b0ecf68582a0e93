const PREFIX = 'ordkit ';

/** What this tab has saved under a key, or `undefined` if there is nothing readable. O(size). */
export function loadFromTab(key: string): unknown {
  try {
    return JSON.parse(sessionStorage.getItem(PREFIX + key) ?? '');
  } catch {
    return undefined;
  }
}

/** Saves a value as JSON until the tab is closed. O(size). */
export function saveInTab(key: string, value: unknown): void {
  try {
    sessionStorage.setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    // Where storage is full or forbidden, the work still lasts until the page is unloaded.
  }
}
