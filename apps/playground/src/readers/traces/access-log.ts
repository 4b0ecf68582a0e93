import { excerpt } from '../../text';
import type { Reader } from '../formats';
import { InputError } from '../input-error';
import { MARKED } from '../marks';
import type { Source } from '../source';
import { mostly } from '../tables/table';
import type { Requests } from './requests';

const QUOTED = String.raw`[^"\\]*(?:\\.[^"\\]*)*`;
/** The common format. Anything may come before it, and the combined format's fields after. */
const ENTRY = new RegExp(
  String.raw`^(?<prefix>.{0,300}?\s)??(?<client>\S+) \S+ \S+ \[[^\]]{20,30}\] ` +
    String.raw`"(?<request>${QUOTED})" +(?:\d{3}|-) +\S+(?: +"(?<referer>${QUOTED})")?`,
);
/**
 * A virtual host is the last word before the client: a domain name, or a name with a port. A
 * timestamp, an IP address, a file's name or a collector's label is not part of the URL.
 */
const SITE = /(?<!\S)((?:[\w-]+\.)+(?!(?:log|txt|gz|out)\b)[a-z]{2,}(?::\d+)?|[a-z][a-z-]*:\d+) $/i;
/** What grep puts straight before a line. */
const GREP_PREFIX = /^[^:]*log[^:]*:(\d+:)?|^\d+:(?=\d+\.)/;
/** Whatever is joined to the front of an IPv4 address, such as a label, is not part of it. */
const LAST_ADDRESS = /(?<![\w.])\d{1,3}(?:\.\d{1,3}){3}$/;
const REQUEST = /^[A-Z-]+ (.+?)(?: HTTP\/[\d.]+)?$/;

type Entry = Partial<Record<'prefix' | 'client' | 'request' | 'referer', string>>;

const siteOf = ({ prefix = '' }: Entry): string => SITE.exec(prefix)?.[1] ?? '';

const clientOf = ({ client = '' }: Entry): string =>
  LAST_ADDRESS.exec(client)?.[0] ?? client.replace(GREP_PREFIX, '');

const FIELDS = new Map<string, { meaning: string; of(entry: Entry, url: string): string }>([
  ['url', { meaning: 'URLs with their queries', of: (entry, url) => siteOf(entry) + url }],
  [
    'path',
    { meaning: 'URLs without queries', of: (entry, url) => siteOf(entry) + url.split('?')[0] },
  ],
  ['client', { meaning: "the clients' addresses", of: clientOf }],
  ['request', { meaning: 'URLs without hosts', of: (_, url) => url }],
]);

/** A web server's log in the common or the combined format. */
export function accessLog(source: Source): Reader<Requests> | undefined {
  if (!MARKED.accessLog.mark.test(source.head)) return undefined;
  const entries = source.sample.map(({ text }) => ENTRY.exec(text)?.groups);
  const isCombined = entries.some((entry) => entry?.referer !== undefined);
  return {
    format: `an access log in the ${isCombined ? 'combined' : 'common'} format`,
    takes: ['keyColumn'],
    read(requests) {
      if (!mostly(entries, Boolean)) {
        throw new InputError(
          'this log is in neither the common nor the combined format; cut out its URLs, one a line',
          source.sample[entries.indexOf(undefined)].line,
        );
      }
      const { keyColumn = 'url' } = source.settings;
      const field = FIELDS.get(keyColumn.toLowerCase());
      if (!field) {
        const known = [...FIELDS.keys()].join(', ');
        throw new InputError(`--key-column ${excerpt(keyColumn)} is none of a log's: ${known}`);
      }
      source.say(`Keys are ${field.meaning}, whatever the method and status.`);
      const site = entries.map((entry) => entry && siteOf(entry)).find(Boolean);
      if (site && /^(url|path)$/i.test(keyColumn)) {
        source.say(
          `A host such as ${excerpt(site)} is part of the key; to leave it out, set --key-column request.`,
        );
      }
      for (const { text, line } of source.lines()) {
        const entry: Entry | undefined = ENTRY.exec(text)?.groups;
        const url = entry && REQUEST.exec(entry.request!)?.[1];
        if (url) requests.add(field.of(entry, url));
        else source.skip(entry ? 'malformed request' : 'unreadable line', line);
      }
    },
  };
}
