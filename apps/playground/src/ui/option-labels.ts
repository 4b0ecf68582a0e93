import { flagOf, READ_OPTIONS, type Kind, type Settings } from '../readers/options';

/** What a page calls each setting. A switch goes by its label and its position. */
export const LABELS: Record<keyof Settings, string> = {
  encoding: 'Encoding',
  skipLines: 'Lines to skip',
  separator: 'Separator',
  header: 'Header',
  fromColumn: 'From column',
  toColumn: 'To column',
  keyColumn: 'Key column',
  nameColumn: 'Name column',
  scoreColumn: 'Score column',
  decimal: 'Decimal mark',
  repeats: 'Repeated names',
  reverse: 'Direction: reversed',
  lowestFirst: 'Order: lowest first',
  highestFirst: 'Order: highest first',
};

/** The page that takes each kind of file. */
const PAGES: Record<Kind, string> = { order: 'graph', cache: 'lru-cache', rank: 'rank-tracker' };

const BY_FLAG = new Map(
  Object.entries(LABELS).map(([name, label]) => [flagOf(name as keyof Settings), label]),
);
const CHOICES = Object.values(READ_OPTIONS).flatMap((options) =>
  options.flatMap(({ choices = [] }) => choices),
);
const VALUES = [...CHOICES, 'line', 'request', 'windows-1252'].join('|');
/** Quoted text is the user's, and is matched only to be passed over. */
const FLAG = new RegExp(String.raw`"[^"]*"|(--[a-z-]+)(?: (${VALUES})\b)?|pnpm demo (\w+)`, 'g');

/** A reader's message with the page's controls in place of the command line's flags. O(length). */
export function withLabels(message: string): string {
  return message.replace(FLAG, (match, flag: string, value?: string, kind?: Kind) => {
    if (kind) return `the “${PAGES[kind]}” page`;
    const label = BY_FLAG.get(flag);
    if (!label) return match;
    return value ? `“${label}: ${value}”` : `“${label}”`;
  });
}
