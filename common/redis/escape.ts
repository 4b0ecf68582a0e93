const UNSAFE = /[^\w.-]/g;

/** Leaves ASCII with no brace, and no colon that could spell another key. Different texts stay different. */
export function escapeKeyPart(text: string): string {
  return text.replace(UNSAFE, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
