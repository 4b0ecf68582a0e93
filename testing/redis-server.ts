import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const HOST = '127.0.0.1';
const START_TIMEOUT_MS = 30_000;
/** Another process can take a port between our finding it free and Redis binding it. */
const ATTEMPTS = 3;
const NOT_INSTALLED =
  'redis-server is not on the PATH. Install it with `sudo apt-get install redis-server` ' +
  '(Debian, Ubuntu) or `brew install redis` (macOS).';

/** A running server. `stop` may be called twice. */
export interface RedisServer {
  port: number;
  stop(): Promise<void>;
}

/** Starts an empty Redis on the port of one that has been stopped. */
export async function restartRedis({ port }: RedisServer): Promise<RedisServer> {
  return { port, stop: await launch(port, []) };
}

/** Starts an empty Redis or a Sentinel on a free loopback port. `configure` gives lines of its file. */
export async function startRedis(
  configure: () => Promise<string[]> | string[] = () => [],
): Promise<RedisServer> {
  for (let attempt = 1; ; attempt++) {
    const port = await findFreePort();
    try {
      return { port, stop: await launch(port, await configure()) };
    } catch (error) {
      if (attempt === ATTEMPTS || !String(error).includes('Address already in use')) throw error;
    }
  }
}

/** A loopback port that nothing listens on just now. */
export async function findFreePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Resolves, once the server is ready, to the function that stops it. */
async function launch(port: number, lines: string[]): Promise<() => Promise<void>> {
  // Redis would load a dump.rdb that it found in its working folder.
  const folder = mkdtempSync(join(tmpdir(), 'ordkit-redis-'));
  const isSentinel = lines.some((line) => line.startsWith('sentinel '));
  const file = join(folder, 'redis.conf');
  const storage = isSentinel ? [] : ['save ""', 'appendonly no'];
  writeFileSync(file, [`bind ${HOST}`, `port ${port}`, ...storage, ...lines].join('\n'));
  const server = spawn('redis-server', isSentinel ? [file, '--sentinel'] : [file], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const closed = new Promise((resolve) => server.once('close', resolve));
  const discard = (): void => {
    // A server that failed to spawn has no process to signal.
    if (server.pid !== undefined) server.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  };
  const stop = async (): Promise<void> => {
    process.off('exit', discard);
    discard();
    await closed;
  };
  process.once('exit', discard);
  try {
    await untilReady(server);
  } catch (error) {
    await stop();
    throw error;
  }
  return stop;
}

function untilReady(server: ChildProcess): Promise<void> {
  let timer: NodeJS.Timeout;
  let log = '';
  return new Promise<void>((resolve, reject) => {
    const fail = (what: string): void => reject(new Error(`redis-server ${what}:\n${log}`));
    const read = (chunk: Buffer): void => {
      log += chunk.toString();
      if (/Ready to accept connections|\+monitor master/.test(log)) resolve();
    };
    timer = setTimeout(fail, START_TIMEOUT_MS, 'did not start in time');
    server.stdout!.on('data', read);
    server.stderr!.on('data', read);
    server.once('close', () => fail('ended before it was ready'));
    server.once('error', (error: NodeJS.ErrnoException) => {
      reject(error.code === 'ENOENT' ? new Error(NOT_INSTALLED, { cause: error }) : error);
    });
  }).finally(() => clearTimeout(timer));
}
