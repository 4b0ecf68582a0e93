/**
 * An engine makes a typed array's own buffer outside its heap, which takes longer than sorting a
 * small graph. So short arrays are cut from a shared buffer. Nothing is ever cut twice, and a used-up
 * buffer is collected with its last array.
 */
const SHARED_BYTES = 32_768;
const LONGEST_SHARED = 512;

let shared: ArrayBuffer | undefined;
let usedBytes = 0;

/** An array of zeros for the length of a call. One that is kept would keep the whole buffer. */
export function zeros(length: number): Int32Array {
  if (length > LONGEST_SHARED) return new Int32Array(length);
  if (shared === undefined || usedBytes + 4 * length > SHARED_BYTES) {
    shared = new ArrayBuffer(SHARED_BYTES);
    usedBytes = 0;
  }
  const array = new Int32Array(shared, usedBytes, length);
  usedBytes += 4 * length;
  return array;
}
