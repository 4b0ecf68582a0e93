/** Controls, line separators and the marks that reorder the text around them. */
const INVISIBLE = /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;
const LONGEST_EXCERPT = 60;

/** Spells out the characters that a terminal or an editor would obey. O(length). */
export function visible(text: string): string {
  return text.replace(
    INVISIBLE,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Cuts text to `length` characters, ending a cut with an ellipsis. O(length). */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const characters = Array.from(text.slice(0, 2 * length + 1));
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

/** A short, quoted form of a user's text, for a one-line message. */
export function excerpt(text: string): string {
  return `"${visible(shorten(text, LONGEST_EXCERPT))}"`;
}

/** A number with its noun: "1 edge", "5,655 edges". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;
}

/** Orders two texts by code unit, which is the same in every locale. O(length). */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}
