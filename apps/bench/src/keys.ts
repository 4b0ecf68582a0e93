import { flatStrings } from './input.js';

export type MakeKeys = (count: number) => unknown[];

const numbered =
  (make: (index: number) => unknown): MakeKeys =>
  (count) =>
    Array.from({ length: count }, (_, index) => make(index));

export const integers = numbered((index) => index);
export const shortStrings: MakeKeys = (count) => flatStrings(count, (index) => `user:${index}`);
export const uuids: MakeKeys = (count) =>
  flatStrings(count, (index) => {
    const words = [1, 2, 3, 4].map((at) => Math.imul(index + at, 0x9e3779b1 + 2 * at) >>> 0);
    const hex = words.map((word) => word.toString(16).padStart(8, '0')).join('');
    return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  });

export const objects = numbered((id) => ({ id }));
/** 55 characters each. */
export const paths: MakeKeys = (count) =>
  flatStrings(
    count,
    (index) => `/srv/shop/packages/web/src/components/item-${String(index).padStart(8, '0')}.tsx`,
  );
