/** What the site says of one package. */
export interface PackageInfo {
  job: string;
  /** Its main module in the API reference, where it has more than one. */
  module?: string;
}

/** The seven packages, by their names without the scope. */
export const PACKAGES = {
  heap: { job: 'The smallest of many, top n, merging sorted sources', module: 'index' },
  'priority-queue': { job: 'Timers, events and schedulers, with ties kept in order' },
  'bucket-queue': {
    job: 'Concurrency and rate limits for async tasks, with retries',
    module: 'index',
  },
  'linked-list': { job: 'Deques, and lists that you reorder by handle' },
  'lru-cache': { job: 'Caches with expiry, tags, and shared and batched loads' },
  graph: { job: 'Build order, running tasks, shortest paths' },
  'rank-tracker': { job: 'Leaderboards, sorted maps and lists, percentiles', module: 'index' },
} satisfies Record<string, PackageInfo>;

/** A package's name without the scope. */
export type PackageName = keyof typeof PACKAGES;

/** The folder of the site that holds the manuals and the API reference. */
export const REFERENCE_FOLDER = 'reference';

/** Where the benchmark's method and all its rows are. */
export const PERFORMANCE_PAGE = `${REFERENCE_FOLDER}/documents/docs_performance.html`;

/** The addresses of a package's manual and API reference. */
export function referenceOf(name: PackageName): { manual: string; api: string } {
  const { module }: PackageInfo = PACKAGES[name];
  const page = `${REFERENCE_FOLDER}/modules/_ordkit_${name}`;
  return {
    manual: `${page}.html`,
    api: module ? `${page}.${module}.html` : `${page}.html#classes`,
  };
}
