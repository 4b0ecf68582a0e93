// The package ships no types.
declare module 'redis-sorted-set' {
  export default class SortedSet {
    add(name: string, score: number): unknown;
    rank(name: string): number;
  }
}
