import { checkSize } from '../readers/limits';

/** A file as it was when the visitor gave it. A `File` goes stale once it is saved again on disk. */
export interface LoadedFile {
  name: string;
  bytes: Promise<ArrayBuffer>;
}

/** Starts to read a file, unless it is over the size limit. O(size). */
export function loadFile(file: File): LoadedFile {
  const read = async (): Promise<ArrayBuffer> => {
    checkSize(file.size);
    return file.arrayBuffer().catch(() => {
      throw new Error('the file could not be read; choose it again');
    });
  };
  return { name: file.name, bytes: read() };
}
