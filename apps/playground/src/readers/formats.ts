import { excerpt } from '../text';
import { InputError } from './input-error';
import { looksLikeJson } from './json';
import { MARKED } from './marks';
import { flagOf, READ_OPTIONS, READS, type Kind, type ReadOptions } from './options';
import type { Source } from './source';

/** The way to read one file, once its format is known. */
export interface Reader<Target> {
  /** What the file is, to follow "Read as". */
  format: string;
  /** The options that mean something here, besides those of decoding. */
  takes?: (keyof ReadOptions)[];
  read(target: Target): void;
}

/** Gives a reader if the file is in its format. */
export type Recogniser<Target> = (source: Source) => Reader<Target> | undefined;

/** All that one command reads. */
export interface Formats<Target> {
  kind: Kind;
  /** Formats with a mark of their own, such as a keyword or a field. */
  marked: Recogniser<Target>[];
  /** Formats known by their shape alone. */
  plain: Recogniser<Target>[];
}

/** The start of markup, a script, or objects after other text, whose lines could pass for rows. */
const NOT_DATA =
  /^(<[?!]|<\w+(\s+[\w:-]+=|>\s*<)|%%\w|#!\/|\[.*\]\n+\S+ ?= |[^\n\t{",;]{1,300}[ :]\{"[^"\n]+":)/;

/** Reads a file in the first format that recognises it, or refuses it. O(size). */
export function readInto<Target>(target: Target, source: Source, formats: Formats<Target>): void {
  const { format, takes = [], read } = findReader(source, formats);
  const { encoding, skipLines } = source.settings;
  for (const { name } of READ_OPTIONS[formats.kind]) {
    if (source.settings[name] && !['encoding', 'skipLines', ...takes].includes(name)) {
      throw new InputError(`${flagOf(name)} does not apply to ${format}; leave it out`);
    }
  }
  source.say(`Read as ${format}${encoding ? `, in ${encoding}` : ''}.`);
  if (Number(skipLines) > 0) source.say(`Skipped up to line ${skipLines}, as asked.`);
  read(target);
}

function findReader<Target>(
  source: Source,
  { kind, marked, plain }: Formats<Target>,
): Reader<Target> {
  const { head, sample } = source;
  if (sample.length === 0) {
    const besides = source.settings.skipLines ? ' below the skipped lines' : '';
    throw new InputError(`the file is empty${besides}, or holds only comments`);
  }
  const other = Object.values(MARKED).find(({ mark }) => mark.test(head))?.kind;
  const mayBePlain = !other && !looksLikeJson(head) && !NOT_DATA.test(head);
  for (const recognise of mayBePlain ? [...marked, ...plain] : marked) {
    const reader = recognise(source);
    if (reader) return reader;
  }
  const cause =
    other && other !== kind
      ? `this file is for pnpm demo ${other}`
      : `a file that starts with ${excerpt(sample[0].text)} is in no known format`;
  throw new InputError(`${cause}; give ${READS[kind]}`);
}
