import { expect, test } from 'vitest';
import { expectPublishedRoutes } from '../../testing/moving-ai.js';

// The release workflow has no copy of the public data, so a maintainer runs this one.
test.runIf(process.env.ORDKIT_DATA)('routes give all 8,010 lengths of the maze', async () => {
  expect(await expectPublishedRoutes('maze512-32-9.map')).toBe(8010);
});
