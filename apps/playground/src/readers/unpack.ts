import { InputError } from './input-error';

/** The largest file accepted, before and after unpacking. Some formats have lower limits. */
export const SIZE_LIMIT_MB = 64;
const SIZE_LIMIT = SIZE_LIMIT_MB * 2 ** 20;

/** Refuses a size over the limit. Call it before reading the contents. */
export function checkSize(bytes: number, subject = 'the file'): void {
  if (bytes > SIZE_LIMIT) {
    throw new InputError(`${subject} is larger than the limit of ${SIZE_LIMIT_MB} MB`);
  }
}

/** The bytes themselves or, if they are gzipped, what they hold. O(size), up to the limit. */
export async function unpack(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  checkSize(bytes.length);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;

  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream('gzip'))
    .getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    // The size that gzip declares is garbage in a file cut short, so count what really comes out.
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      checkSize((size += next.value.length), 'the unpacked file');
      chunks.push(next.value);
    }
  } catch (error) {
    if (!(error instanceof InputError))
      throw new InputError('the gzip data is damaged or cut short');
    await reader.cancel();
    throw error;
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
