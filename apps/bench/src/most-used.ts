/**
 * The packages that meet in a row, from the most to the least used. The order is our estimate of
 * their downloads from npm, and matters only among the peers of one row.
 */
const BY_USE = [
  'lru-cache',
  'yallist',
  'fastq',
  'fast-fifo',
  'bottleneck',
  'tinyqueue',
  'js-sdsl',
  'tdigest',
  'flatqueue',
  'graphology',
  'pathfinding',
  'ngraph.path',
];

/** The most used of these contenders. Of a package's variants, such as "a (b)", it is the first. */
export function mostUsedOf(peers: string[]): string | undefined {
  if (peers.length < 2) return peers[0];
  const [peer] = BY_USE.flatMap((name) => peers.filter((one) => one.split(' ')[0] === name));
  if (peer === undefined) throw new Error(`Add the most used of ${peers.join(', ')} to BY_USE`);
  return peer;
}
