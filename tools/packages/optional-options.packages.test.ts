import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, inject, test } from 'vitest';
import { ENTRY_POINTS } from '../workspace.js';

const { resolve } = createRequire(join(inject('fullProject'), 'index.js'));
const files = ENTRY_POINTS.map(({ specifier }) => resolve(specifier).replace(/\.cjs$/, '.d.ts'));
const program = ts.createProgram(files, { strict: true, exactOptionalPropertyTypes: true });
const checker = program.getTypeChecker();

/** Types that ordkit hands out or stores. A field that is absent there is never `undefined`. */
const NOT_OPTIONS = /^(\w*JSON|\w*Dump\w*|\w*Context)$/;

function optionalProperties(node, owner = '') {
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) owner = node.name.text;
  if (NOT_OPTIONS.test(owner)) return [];
  const isOptional = ts.isPropertySignature(node) && node.questionToken;
  const found = isOptional ? [{ owner, node }] : [];
  ts.forEachChild(node, (child) => void found.push(...optionalProperties(child, owner)));
  return found;
}

test('every optional option accepts undefined under exactOptionalPropertyTypes', () => {
  const properties = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.includes('/@ordkit/'))
    .flatMap((file) => optionalProperties(file));
  const strict = properties.filter(
    ({ node }) =>
      !checker.isTypeAssignableTo(
        checker.getUndefinedType(),
        checker.getTypeFromTypeNode(node.type),
      ),
  );
  expect(properties.length).toBeGreaterThan(60);
  expect(strict.map(({ owner, node }) => `${owner}.${node.name.getText()}`)).toEqual([]);
});
