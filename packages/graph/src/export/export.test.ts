// @vitest-environment jsdom
import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import mermaid from 'mermaid';
import { describe, expect, test } from 'vitest';
import { AWKWARD_LABELS } from '../../testing/labels.js';
import { letters } from '../../testing/model.js';
import { Graph, toDot, toMermaid } from '../index.js';

interface Drawing {
  labels: string[];
  edgeCount: number;
  edgeTexts: string[];
}

const viz = await instance();

async function drawDot(source: string): Promise<Drawing> {
  const svg = viz.renderSVGElement(source);
  const texts = (group: Element) =>
    [...group.querySelectorAll('text')].map((text) => text.textContent).join('\n');
  const edges = [...svg.querySelectorAll('.edge')];
  return {
    labels: [...svg.querySelectorAll('.node')].map(texts),
    edgeCount: edges.length,
    edgeTexts: edges.map(texts).filter(Boolean),
  };
}

// jsdom lays nothing out, and Mermaid only needs some size to go on.
Object.assign(SVGElement.prototype, { getBBox: () => ({ x: 0, y: 0, width: 40, height: 20 }) });
mermaid.initialize({ startOnLoad: false, securityLevel: 'loose' });

async function drawMermaid(source: string): Promise<Drawing> {
  const page = document.createElement('div');
  page.innerHTML = (await mermaid.render('drawing', source)).svg;
  expect(page.querySelectorAll('.nodeLabel :not(p, br)')).toHaveLength(0);
  for (const lineBreak of page.querySelectorAll('br')) lineBreak.replaceWith('\n');
  const texts = (selector: string) =>
    [...page.querySelectorAll(selector)].map((e) => e.textContent!);
  return {
    labels: texts('.node').map((text) => (text === ' ' ? '' : text)),
    edgeCount: page.querySelectorAll('.flowchart-link').length,
    edgeTexts: texts('span.edgeLabel').filter(Boolean),
  };
}

function unconnected<T>(vertices: T[]): Graph<T> {
  return vertices.reduce((graph, vertex) => graph.addVertex(vertex), new Graph<T>());
}

describe.each([
  { name: 'Graphviz', write: toDot, draw: drawDot },
  { name: 'Mermaid', write: toMermaid, draw: drawMermaid },
])('drawn by $name', ({ write, draw }) => {
  test('any label stays text', async () => {
    const drawing = await draw(write(unconnected(AWKWARD_LABELS)));
    expect(drawing).toEqual({ labels: AWKWARD_LABELS, edgeCount: 0, edgeTexts: [] });
  });

  test('random punctuation stays text', async () => {
    const unit = fc.constantFrom(...'!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~an1');
    const labels = [...new Set(fc.sample(fc.string({ unit, minLength: 1 }), 30))];
    expect((await draw(write(unconnected(labels)))).labels).toEqual(labels);
  });

  test('control characters become visible', async () => {
    const { labels } = await draw(write(unconnected(['a\0b\tc\r\nd\x85\ud800'])));
    expect(labels).toEqual(['a␀b␉c\nd\ufffd\ufffd']);
  });

  test.each([true, false])(
    'vertices that print alike stay apart, directed: %s',
    async (directed) => {
      const graph = Graph.from<unknown>(
        [
          [1, '1', -2.5],
          [{}, {}, Infinity],
          [null, 1],
        ],
        { directed },
      );
      expect(await draw(write(graph))).toEqual({
        labels: ['1', '1', '{}', '{}', 'null'],
        edgeCount: 3,
        edgeTexts: ['-2.5', 'Infinity'],
      });
    },
  );

  test('an empty graph is a valid diagram', async () => {
    expect((await draw(write(new Graph()))).labels).toEqual([]);
  });

  test('a label callback must return text', () => {
    expect(() => write(letters('ab'), { label: () => 1 as any })).toThrow('must return a string');
  });
});

test('edges keep their ends and direction after removals', () => {
  const graph = letters('xa ab').addEdge('b', 'a', 2);
  graph.removeVertex('x');
  const label = (vertex: string) => vertex.toUpperCase();
  expect(toDot(graph, { label })).toBe(
    'digraph {\n  n0 [label="A"];\n  n1 [label="B"];\n  n0 -> n1;\n  n1 -> n0 [label="2"];\n}\n',
  );
  expect(toMermaid(graph, { label })).toBe(
    'flowchart TD\n  n0["A"]\n  n1["B"]\n  n0 --> n1\n  n1 -->|"2"| n0\n',
  );
});

test('Graphviz accepts a very long label', () => {
  const label = 'x'.repeat(40_000);
  expect(viz.render(toDot(unconnected([label])), { format: 'canon' }).status).toBe('success');
});
