import type { Kind } from './options';

/** The formats that bear a mark in a file's head, each with the command that reads it. */
export const MARKED = {
  npm: { kind: 'order', mark: /^\s*"lockfileVersion":/m },
  pnpm: { kind: 'order', mark: /^lockfileVersion: /m },
  yarnBerry: { kind: 'order', mark: /^__metadata:[ \t]*$/m },
  yarnClassic: { kind: 'order', mark: /^# yarn lockfile v1|^[^\s#][^\n]{0,2000}:\n {2}version "/m },
  dot: {
    kind: 'order',
    mark: /(?:^|\*\/)[ \t]*(?:strict\s+)?(?:di)?graph(?:\s+(?:"[^"\n]*"|[^\s{"]+))?\s*\{/im,
  },
  w3cLog: { kind: 'cache', mark: /^#Fields: (.+)/m },
  accessLog: {
    kind: 'cache',
    mark: /^\S+[ \t].{0,300}\[\d{1,2}\/\p{L}{3}\/\d{4}:[\d:]{8}[^\]\n]{0,8}\] "/mu,
  },
} satisfies Record<string, { kind: Kind; mark: RegExp }>;
