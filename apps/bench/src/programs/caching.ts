import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT_FOLDER } from '../folders.js';
import { flatStrings, mostlyHits } from '../input.js';
import { fold, type Trial, type Workload } from '../workload.js';
import { loadCities, sample } from './cities.js';
import { race } from './program.js';

type Compile = (sql: string, parameters: object) => [string, unknown[]];

async function compileQueries(createCompiler: () => Compile, size: number): Promise<Trial> {
  const statements = flatStrings(
    10 * size,
    (shard) =>
      `SELECT id, name, population FROM cities_${shard} ` +
      'WHERE country = :country AND population >= :population AND name <> :name ORDER BY name',
  );
  const picks = mostlyHits(100_000, size, statements.length, 0.9);
  const cities = sample(await loadCities(), 1000);
  const each = (use: (compiled: ReturnType<Compile>) => void): void => {
    const compile = createCompiler();
    picks.forEach((pick, at) => use(compile(statements[pick], cities[at % cities.length])));
  };
  return {
    operations: picks.length,
    run() {
      let checksum = 0;
      each(([sql, values]) => (checksum = fold(checksum, sql.length + values.length)));
      return checksum;
    },
    results() {
      const all: unknown[] = [];
      each((compiled) => all.push(compiled));
      return all;
    },
  };
}

/** The repository addresses of the workspace's installed packages, as npm would be given them. */
function repositoryAddresses(): string[] {
  const store = join(ROOT_FOLDER, 'node_modules/.pnpm');
  const addresses = readdirSync(store).flatMap((folder) => {
    const name = folder.replace(/(?<=.)@.*/, '').replace('+', '/');
    const manifest = join(store, folder, 'node_modules', name, 'package.json');
    if (!existsSync(manifest)) return [];
    const { repository, version, homepage } = JSON.parse(readFileSync(manifest, 'utf8'));
    const url = repository?.url ?? repository;
    if (typeof url !== 'string') return [];
    return [url, `${url}#v${version}`, `${url}#semver:^${version}`, `${url}#main`, homepage ?? url];
  });
  return [...new Set(addresses)].sort();
}

function parseAddresses(info: typeof import('hosted-git-info'), size: number): Trial {
  const addresses = repositoryAddresses();
  const requests = mostlyHits(20_000, size, addresses.length, 0.46).map((at) => addresses[at]);
  return {
    operations: requests.length,
    run: () => requests.reduce((sum, url) => fold(sum, info.fromUrl(url)?.project.length ?? 0), 0),
    results: () => requests.map((url) => info.fromUrl(url)?.https()),
  };
}

export const programsOnCache: Workload[] = [
  {
    name: 'named-placeholders, 90% hits, on LRUCache',
    size: 100,
    target: [0.95, 1.1],
    contenders: race(
      { program: 'named-placeholders', dependency: 'lru.min', adapter: 'lru-min' },
      compileQueries,
    ),
  },
  {
    name: 'hosted-git-info, 46% hits, on LRUCache',
    size: 1000,
    target: [0.95, 1.05],
    contenders: race(
      { program: 'hosted-git-info', dependency: 'lru-cache', adapter: 'lru-cache' },
      parseAddresses,
    ),
  },
];
