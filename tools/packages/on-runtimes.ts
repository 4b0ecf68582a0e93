import { beforeAll, describe, expect, inject, test } from 'vitest';
import { runExample } from '../examples/run-example.js';
import { run } from '../run.js';
import { PACKAGES } from '../workspace.js';
import type {} from './setup.js';
import { firstExample } from './first-example.js';
import { installRuntime, type Runtime } from './runtimes.js';

/** Declares the tests that run each package's first example on these runtimes. */
export function testOn(runtimes: Runtime[]): void {
  describe.each(runtimes)('on $name $version', (runtime) => {
    let command: string[];

    beforeAll(async () => {
      const binary = await installRuntime(runtime);
      expect((await run(binary, ['--version'])).stdout).toContain(runtime.version);
      command = [binary, ...runtime.flags];
    });

    describe.each(PACKAGES)('$name', (published) => {
      test.each(['esm', 'cjs'] as const)('runs its first example as %s', async (format) => {
        const example = firstExample(published);
        // The example uses the main entry point. The others have at least to load.
        const imports = published.entryPoints.map(({ specifier }) => `import '${specifier}';`);
        const code = [example.code, ...imports].join('\n');
        const folder = inject('projects')[published.name];
        await runExample({ ...example, code }, { folder, format, command });
      });
    });
  });
}
