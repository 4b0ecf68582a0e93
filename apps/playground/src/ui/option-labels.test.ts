import { expect, test } from 'vitest';
import { withLabels } from './option-labels';

test.each([
  ['set --header yes or --header no', 'set “Header: yes” or “Header: no”'],
  [
    'choose two with --from-column and --to-column',
    'choose two with “From column” and “To column”',
  ],
  ['this file is for pnpm demo order', 'this file is for the “graph” page'],
  ['for a race, set --lowest-first.', 'for a race, set “Order: lowest first”.'],
  [
    '"--header" appears again; set --repeats to sum',
    '"--header" appears again; set “Repeated names” to sum',
  ],
])('%s', (message, expected) => {
  expect(withLabels(message)).toBe(expected);
});
