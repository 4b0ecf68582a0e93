import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, test } from 'vitest';
import { createScratch } from '../scratch.js';
import { ROOT } from '../workspace.js';
import { findExamples } from './find-examples.js';
import { runExample } from './run-example.js';

const USE_THE_HOOK = `
  const { Window } = await import('happy-dom');
  const window = new Window();
  Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true });
  globalThis.navigator ??= window.navigator;
  const { act, createElement, StrictMode } = await import('react');
  const { createRoot } = await import('react-dom/client');

  let scores;
  function Board() {
    scores = useScores();
    return scores.best.join(' ');
  }
  const container = window.document.createElement('div');
  await act(() => createRoot(container).render(createElement(StrictMode, null, createElement(Board))));
  for (const score of [5, 9, 1, 7]) await act(() => scores.add(score));
  container.textContent; // => '5 7 9'
  await window.happyDOM.close();`;

test("the manual's React hook renders each change once, in strict mode", () => {
  const { folder, remove } = createScratch();
  onTestFinished(remove);
  symlinkSync(join(ROOT, 'tools/node_modules'), join(folder, 'node_modules'), 'junction');
  const examples = findExamples(join(ROOT, 'docs/applications.md'));
  const hook = examples.find(({ code }) => code.includes('useScores'));
  return runExample({ ...hook, code: hook.code + USE_THE_HOOK }, { folder });
});
