import type { Row } from './workload.js';

const plain = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');

/**
 * The rows that match every word. A word is a package's name, a size, or a part of a row's name or
 * group, whatever its case and punctuation.
 */
export function choose(rows: Row[], words: string[]): Row[] {
  const packages = new Set(rows.map((row) => row.package));
  const matches = (row: Row, word: string): boolean => {
    if (packages.has(word)) return row.package === word;
    if (/^[\d,]+$/.test(word)) return row.size === +plain(word);
    return [row.name, row.group].some((text) => plain(text).includes(plain(word)));
  };
  return rows.filter((row) => words.every((word) => matches(row, word)));
}
