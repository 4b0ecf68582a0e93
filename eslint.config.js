import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/src/testing/**', 'packages/bucket-queue/fixtures/**'];

export default defineConfig(
  { ignores: ['**/dist', '**/.turbo', 'docs/api'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // Published code runs on any runtime and under any content security policy.
    files: ['packages/*/src/**', 'common/**'],
    ignores: TESTS,
    rules: {
      // A surplus argument is no parameter. It is read only to be refused.
      'prefer-rest-params': 'off',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'],
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(?!\\.|#common/|@ordkit/)', message: 'No outside modules.' }] },
      ],
    },
  },
  {
    files: TESTS,
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      'no-restricted-imports': [
        'error',
        {
          name: 'vitest',
          importNames: ['expectTypeOf', 'assertType'],
          message: 'Nothing checks the types of this file. Use a *.test-d.ts file.',
        },
      ],
    },
  },
);
