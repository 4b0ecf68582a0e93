import { refuseNumber } from './errors.js';

/** 2^26. Soon after that V8 ends the process, with no error to catch. */
export const MAX_LENGTH = 0x4000000;

/** Refuses to add to that many values. */
export function checkRoom(size: number): void {
  if (size >= MAX_LENGTH) refuseNumber('add', 'the size must stay within 2^26', size + 1);
}

/** The values in a new array. Too many are a RangeError, where spreading would end the process. */
export function collect<T>(values: Iterable<T>): T[] {
  if (Array.isArray(values) && values.length <= MAX_LENGTH) return [...values];
  const collected: T[] = [];
  for (const value of values) {
    checkRoom(collected.length);
    collected.push(value);
  }
  return collected;
}

/** Refuses anything but a position in such an array. */
export function checkSlot(slot: number): void {
  if (typeof slot !== 'number' || (slot & 0x3ffffff) !== slot) {
    refuseNumber('add a slot', 'it must be an integer from 0 to 2^26 - 1', slot);
  }
}
