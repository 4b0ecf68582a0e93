/** The two ways in which the build for the `production` export condition differs from the default. */
import { readFile } from 'node:fs/promises';
import type { Options } from 'tsup';
import ts from 'typescript';

const CLASSES_THAT_WARN = ['KnownOptions', 'OrderOptions'];

/** Rewrites each outermost node for which `replace` returns a text. */
function rewrite(code: string, replace: (node: ts.Node) => string | undefined): string {
  let result = '';
  let copied = 0;
  const visit = (node: ts.Node): void => {
    const replacement = replace(node);
    if (replacement === undefined) return ts.forEachChild(node, visit);
    result += code.slice(copied, node.getStart()) + replacement;
    copied = node.end;
  };
  visit(ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest, true));
  return result + code.slice(copied);
}

/** Each list of option names becomes the plain check, and the code that warns is then unused. */
function withoutWarnings(source: string): string {
  const code = rewrite(source, (node) =>
    ts.isNewExpression(node) && CLASSES_THAT_WARN.includes(node.expression.getText())
      ? 'new OptionsCheck()'
      : undefined,
  );
  return code === source
    ? code
    : `${code}\nimport { OptionsCheck } from '#common/options-check.js';`;
}

/**
 * webpack keeps every class that has a computed key such as `[Symbol.iterator]`, used or not, and
 * so would bundle a whole package for one import. It does drop an unused call that is marked pure.
 */
function withPureClasses(bundle: string): string {
  return rewrite(bundle, (node) => {
    if (!ts.isVariableDeclaration(node) || !node.initializer) return undefined;
    if (!ts.isClassExpression(node.initializer) || node.initializer.name) return undefined;
    const name = node.name.getText();
    const rest = node.initializer.getText().slice('class'.length);
    return `${name} = /* @__PURE__ */ (() => class ${name}${rest})()`;
  });
}

export const PRODUCTION: Options = {
  outDir: 'dist/production',
  esbuildPlugins: [
    {
      name: 'without-warnings',
      setup: (build) =>
        build.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
          contents: withoutWarnings(await readFile(path, 'utf8')),
          loader: 'ts',
        })),
    },
  ],
  plugins: [
    {
      name: 'pure-classes',
      renderChunk(code) {
        return this.format === 'esm' ? { code: withPureClasses(code) } : undefined;
      },
    },
  ],
};
