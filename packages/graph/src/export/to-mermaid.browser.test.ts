import { chromiumOptions } from '#testing/chromium.js';
import fc from 'fast-check';
import { createRequire } from 'node:module';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { AWKWARD_LABELS } from '../../testing/labels.js';
import { Graph, toMermaid } from '../index.js';

const ONLY_AS_HTML = ['\\N \\G \\l', 'fa:fa-car', '$$x^2$$', 'C:\\app\\node_modules', 'a\n$$x$$'];
const NAMES = [
  'src/index.ts',
  '@scope/name@1.2.3',
  '__init__.py',
  'Map<K, V>',
  'R&D',
  '50%',
  'C#',
  "it's",
];
const AS_EITHER = [...AWKWARD_LABELS, ...NAMES].filter((label) => !ONLY_AS_HTML.includes(label));

let browser: Browser;
beforeAll(async () => void (browser = await chromium.launch(chromiumOptions())));
afterAll(() => browser?.close());

/** Runs in the page. */
async function drawInPage([source, config]: [string, object]) {
  const { mermaid } = window as any;
  mermaid.initialize({ startOnLoad: false, ...config });
  document.body.innerHTML = (await mermaid.render('drawing', source)).svg;
  for (const lineBreak of document.querySelectorAll('br')) lineBreak.replaceWith('\n');
  const textOf = (node: Element) => {
    const rows = Array.from(node.querySelectorAll('text > tspan'), (row) => row.textContent);
    return (rows.length > 0 ? rows.join('\n') : node.textContent!).trim();
  };
  return {
    labels: Array.from(document.querySelectorAll('.node'), textOf),
    isHtml: document.querySelector('.node foreignObject') !== null,
    markup: document.querySelectorAll(
      '.nodeLabel :not(p), .node [font-weight=bold], .node [font-style=italic]',
    ).length,
    edges: document.querySelectorAll('.flowchart-link').length,
  };
}

// Mermaid 13 draws every label as SVG text, and decodes every entity.
describe.each([
  ['mermaid', true],
  ['mermaid-13', false],
])('%s', (library, hasHtml) => {
  let page: Page;
  beforeAll(async () => {
    page = await browser.newPage();
    await page.addScriptTag({
      path: createRequire(import.meta.url).resolve(`${library}/dist/mermaid.min.js`),
    });
  });
  const draw = (graph: Graph<string>, config: object) =>
    page.evaluate(drawInPage, [toMermaid(graph), config] as [string, object]);

  describe.each([
    [true, 'strict'],
    [true, 'loose'],
    [false, 'strict'],
    [false, 'loose'],
  ])('htmlLabels: %s, %s', (htmlLabels, securityLevel) => {
    const config = { htmlLabels, securityLevel, flowchart: { htmlLabels, wrappingWidth: 2000 } };
    const drawNames = (vertices: string[]) => draw(Graph.from([], { vertices }), config);

    test('names stay text, in the kind of label that was asked for', async () => {
      expect(await drawNames(AS_EITHER)).toEqual({
        labels: AS_EITHER,
        isHtml: hasHtml && htmlLabels,
        markup: 0,
        edges: 0,
      });
    });

    test('names that SVG text cannot hold switch to HTML', async () => {
      expect(await drawNames(ONLY_AS_HTML)).toEqual({
        labels: ONLY_AS_HTML,
        isHtml: hasHtml,
        markup: 0,
        edges: 0,
      });
    });

    test("Mermaid's own escapes are kept apart by an invisible joiner", async () => {
      expect((await drawNames(['ﬂ°lt¶ß'])).labels).toEqual(['ﬂ\u2060°lt¶\u2060ß']);
    });

    test('random punctuation stays text', async () => {
      const unit = fc.constantFrom(
        ...'!"#%&\'()*+,-./:;<=>?@[\\]^_`{|}~a1',
        'a a',
        'style',
        'direction LR',
      );
      const labels = [...new Set(fc.sample(fc.string({ unit, minLength: 1 }), 60))];
      expect(await drawNames(labels)).toEqual({
        labels,
        isHtml: hasHtml && htmlLabels,
        markup: 0,
        edges: 0,
      });
    });
  });

  test('a long word is not wrapped inside an entity', async () => {
    const vertices = Array.from({ length: 30 }, (_, at) => `${'W'.repeat(at)}<T>&`);
    expect((await draw(Graph.from([], { vertices }), { htmlLabels: false })).labels).toEqual(
      vertices,
    );
  });

  test.runIf(hasHtml)('the default limits are as documented', async () => {
    const star = Graph.from(Array.from({ length: 501 }, (_, at) => ['hub', `${at}`] as const));
    await expect(draw(star, {})).rejects.toThrow(/Edge limit exceeded/);
    const long = await draw(Graph.from([], { vertices: ['x'.repeat(50_000)] }), {});
    expect(long.labels.join()).toContain('Maximum text size');
  });
});
