import { excerpt } from '../../text';
import type { Reader } from '../formats';
import { InputError } from '../input-error';
import { MARKS } from '../signatures';
import type { Source } from '../source';
import { mostly } from '../tables/table';
import type { Requests } from './requests';

const QUOTED = String.raw`[^"\\]*(?:\\.[^"\\]*)*`;
/** The common format. A virtual host or a collector's label may come before it, and the combined format's fields after. */
const ENTRY = new RegExp(
  String.raw`^(?:(?<site>[\w-]+[.:][\w.:-]+) |.{1,200}? )??(?<client>\S+) \S+ \S+ \[[^\]]{20,30}\] ` +
    String.raw`"(?<request>${QUOTED})" +(?:\d{3}|-) +\S+(?: +"(?<referer>${QUOTED})")?`,
);
const REQUEST = /^[A-Z-]+ (.+?)(?: HTTP\/[\d.]+)?$/;

type Entry = Partial<Record<'site' | 'client' | 'request' | 'referer', string>>;

const FIELDS = new Map<string, { meaning: string; of(entry: Entry, url: string): string }>([
  ['url', { meaning: 'URLs with their queries', of: ({ site = '' }, url) => site + url }],
  [
    'path',
    { meaning: 'URLs without queries', of: ({ site = '' }, url) => site + url.split('?')[0] },
  ],
  ['client', { meaning: "the clients' addresses", of: ({ client }) => client! }],
]);

/** A web server's log in the common or the combined format. */
export function accessLog(source: Source): Reader<Requests> | undefined {
  if (!MARKS.accessLog.test(source.head)) return undefined;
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
      for (const { text, line } of source.lines()) {
        const entry: Entry | undefined = ENTRY.exec(text)?.groups;
        const url = entry && REQUEST.exec(entry.request!)?.[1];
        if (url) requests.add(field.of(entry, url));
        else source.skip(entry ? 'malformed request' : 'unreadable line', line);
      }
    },
  };
}
