import { Inflate } from 'pako';
import { InputError } from './input-error';
import { checkSize } from './limits';

/** The bytes themselves or, if they are gzipped, what they hold. O(size), up to the limit. */
export function unpack(bytes: Uint8Array): Uint8Array {
  checkSize(bytes.length);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;

  // A browser's own DecompressionStream refuses several gzip files that were joined into one.
  const inflater = new Inflate();
  let size = 0;
  inflater.onData = (chunk) => {
    checkSize((size += chunk.length), 'the unpacked file');
    Inflate.prototype.onData.call(inflater, chunk);
  };
  if (inflater.push(bytes, true)) return inflater.result;
  throw new InputError('the gzip data is damaged or cut short');
}
