import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { InputError } from '../readers/input-error';
import { checkSize } from '../readers/limits';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'there is no permission to read it',
};

/** The bytes of a file, or of standard input for "-", up to the size limit. O(size). */
export async function loadBytes(file: string): Promise<Uint8Array<ArrayBuffer>> {
  // pnpm runs a script in its package's folder, and passes on where the user stands.
  const path = resolve(process.env.INIT_CWD ?? '.', file);
  try {
    if (file !== '-') checkSize((await stat(path)).size);
    const chunks: Buffer[] = [];
    let size = 0;
    // A pipe has no size until it has been read.
    for await (const chunk of file === '-' ? process.stdin : createReadStream(path)) {
      checkSize((size += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new InputError(CAUSES[code] ?? message) : error;
  }
}
