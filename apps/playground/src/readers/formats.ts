import { InputError } from './input-error';
import { flagOf, READ_OPTIONS, type Kind, type ReadOptions } from './options';
import { findSignature } from './signatures';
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
  /** Formats known by their shape alone. They are tried only on a file with no other's mark. */
  plain: Recogniser<Target>[];
  /** The refusal of a file that none of them recognises. */
  refuse(source: Source): InputError;
}

const DECODING: (keyof ReadOptions)[] = ['encoding', 'skipLines'];

/** Reads a file in the first format that recognises it, or refuses it. O(size). */
export function readInto<Target>(target: Target, source: Source, formats: Formats<Target>): void {
  const { format, takes = [], read } = findReader(source, formats);
  for (const { name } of READ_OPTIONS[formats.kind]) {
    if (source.settings[name] === undefined || [...DECODING, ...takes].includes(name)) continue;
    throw new InputError(`${flagOf(name)} does not apply to ${format}; leave it out`);
  }
  const { encoding, skipLines } = source.settings;
  source.say(`Read as ${format}${encoding ? `, in ${encoding}` : ''}.`);
  if (Number(skipLines) > 0) source.say(`Skipped up to line ${skipLines}, as asked.`);
  read(target);
}

function findReader<Target>(source: Source, formats: Formats<Target>): Reader<Target> {
  if (source.sample.length === 0) {
    const besides = source.settings.skipLines ? ' below the skipped lines' : '';
    throw new InputError(`the file is empty${besides}, or holds only comments`);
  }
  const firstOf = (recognisers: Recogniser<Target>[]): Reader<Target> | undefined => {
    for (const recognise of recognisers) {
      const reader = recognise(source);
      if (reader) return reader;
    }
    return undefined;
  };
  const marked = firstOf(formats.marked);
  if (marked) return marked;
  const foreign = findSignature(source, formats.kind);
  if (foreign) throw foreign;
  const plain = firstOf(formats.plain);
  if (plain) return plain;
  throw formats.refuse(source);
}
