import { findFreePort } from '#testing/redis-server.js';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { installRuntime, RUNTIMES } from '../packages/runtimes.js';
import { run } from '../run.js';

// It has hundreds of dependencies and is seldom needed, which is why it is not a devDependency.
const VERDACCIO = { name: 'verdaccio', version: '6.10.4', flags: [] };
const START_TIMEOUT_MS = 120_000;

/** Settings that could name another registry, or log in to one. */
const INHERITED_SETTING = /^(p?npm_|node_auth_token|corepack_npm_|actions_id_token|.*_proxy$)/i;

/** An npm registry on loopback that knows no other registry. */
export interface Registry {
  url: string;
  /** An environment in which npm and pnpm use this registry alone. */
  env: Record<string, string | undefined>;
  stop(): Promise<void>;
}

/** Starts an empty registry, whose files are in `folder`. */
export async function startRegistry(folder: string): Promise<Registry> {
  const verdaccio = await installRuntime(VERDACCIO);
  // It needs a later Node than this repository does.
  const node = await installRuntime(RUNTIMES.filter(({ name }) => name === 'node').at(-1)!);
  const host = `127.0.0.1:${await findFreePort()}`;
  const url = `http://${host}/`;

  mkdirSync(folder);
  const write = (name: string, text: string): string => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const config = {
    storage: join(folder, 'storage'),
    listen: host,
    uplinks: {},
    packages: { '@ordkit/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'error' },
  };
  const server = run(node, [verdaccio, '--config', write('config.yaml', JSON.stringify(config))], {
    reject: false,
    all: true,
  });
  const stop = async (): Promise<void> => {
    server.kill();
    await server;
  };

  const deadline = Date.now() + START_TIMEOUT_MS;
  while (!(await answers(url))) {
    if (server.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`The registry did not start: ${(await server).all}`);
    }
    await setTimeout(200);
  }

  const inherited = Object.keys(process.env).filter((name) => INHERITED_SETTING.test(name));
  // npm will not publish without a token, although this registry asks for none.
  const settings = `registry=${url}\n@ordkit:registry=${url}\n//${host}/:_authToken=rehearsal\n`;
  const env = {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    npm_config_registry: url,
    npm_config_userconfig: write('user.npmrc', settings),
    npm_config_globalconfig: write('global.npmrc', ''),
    npm_config_cache: join(folder, 'cache'),
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
    COREPACK_ENABLE_NETWORK: '0',
    // pnpm has a file of its own there.
    XDG_CONFIG_HOME: folder,
  };
  return { url, env, stop };
}

function answers(url: string): Promise<boolean> {
  return fetch(`${url}-/ping`).then(
    ({ ok }) => ok,
    () => false,
  );
}
