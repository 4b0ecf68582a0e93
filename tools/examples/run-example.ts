import { startRedis } from '#testing/redis-server.js';
import { transform } from 'esbuild';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { run } from '../run.js';
import { addAssertions } from './assertions.js';
import type { Example } from './find-examples.js';

/** Only an example that leaves a connection or a timer open takes this long. */
const HANG_MS = 45_000;
const REDIS_CLIENT = /from "(redis|ioredis|@keyv\/redis|@qified\/redis)"/;

export interface RunOptions {
  /** Where the script is written, and so where its imports are resolved. */
  folder: string;
  /** With `cjs`, the example's imports become calls of `require`. */
  format?: 'esm' | 'cjs';
  /** The runtime and its arguments. */
  command?: string[];
}

/** Runs an example in a process of its own. Rejects unless it ends well and every `// =>` holds. */
export async function runExample(
  example: Example,
  { folder, format = 'esm', command = [process.execPath] }: RunOptions,
): Promise<void> {
  const { code, verify } = addAssertions(example);
  const { code: script } = await transform(code, { loader: 'ts', target: 'es2022', format });
  const needsRedis = script.includes('REDIS_URL');
  // A client's default address could be a server with somebody's data in it.
  if (REDIS_CLIENT.test(script) && !needsRedis) {
    throw new Error(`${example.page}:${example.line}: connect to process.env.REDIS_URL`);
  }
  const file = join(folder, format === 'esm' ? 'example.mjs' : 'example.cjs');
  await writeFile(file, script);

  const redis = needsRedis ? await startRedis() : undefined;
  try {
    const { stdout } = await run(command[0], [...command.slice(1), file], {
      cwd: folder,
      env: { REDIS_URL: redis && `redis://127.0.0.1:${redis.port}` },
      timeout: HANG_MS,
    });
    verify(stdout);
  } finally {
    await redis?.stop();
  }
}
