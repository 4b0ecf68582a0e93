import { condensation, findCycle, Graph, shortestPath, topologicalLayers } from '@ordkit/graph';
import { useMemo, useState, type ReactNode } from 'react';
import { layOut } from '../analysis/layout';
import type { Recording } from '../recording/recording';
import { js } from '../recording/source';
import type { Step } from '../recording/session';
import { counted, excerpt } from '../text';
import { Action, Submit, Toolbar } from '../ui/controls';
import { GraphDrawing } from '../ui/graph-drawing';
import { useName } from '../ui/use-name';
import { Scene, type Exhibit, type StageProps } from '../ui/workbench';
import { useNarrow } from '../ui/use-narrow';

const INITIAL: [string, string][] = [
  ['shop', 'chop'],
  ['shop', 'knead'],
  ['chop', 'simmer'],
  ['knead', 'top'],
  ['simmer', 'top'],
  ['top', 'bake'],
  ['preheat', 'bake'],
  ['bake', 'eat'],
];

interface Recipe {
  graph: Graph<string>;
  /** The cycle or the way that the last step found. */
  marked: { path: readonly string[]; className: string };
}

function create(code: Recording): Recipe {
  code.imports('findCycle, Graph, shortestPath, topologicalLayers', 'graph');
  const edges = INITIAL.map((edge) => js`  ${edge},\n`).join('');
  const graph = code.do(`const graph = Graph.from([\n${edges}])`, () => Graph.from(INITIAL));
  return { graph, marked: { path: [], className: '' } };
}

function reorder(recipe: Recipe, code: Recording): string {
  const cycle = code.show('findCycle(graph)', () => findCycle(recipe.graph));
  recipe.marked = { path: cycle ?? [], className: 'failed' };
  if (cycle) return `No order exists, because of the cycle ${cycle.join(' → ')}.`;
  const layers = code.show('topologicalLayers(graph)', () => topologicalLayers(recipe.graph));
  return `The steps fall into ${counted(layers.length, 'layer')}. Those of one layer can happen at once.`;
}

const addEdge =
  (from: string, to: string): Step<Recipe> =>
  (recipe, code) => {
    code.do(js`graph.addEdge(${from}, ${to})`, () => recipe.graph.addEdge(from, to));
    return reorder(recipe, code);
  };

const removeEdge =
  (from: string, to: string): Step<Recipe> =>
  (recipe, code) => {
    if (!recipe.graph.hasEdge(from, to))
      return `No edge leads from ${excerpt(from)} to ${excerpt(to)}.`;
    code.do(js`graph.removeEdge(${from}, ${to})`, () => recipe.graph.removeEdge(from, to));
    return reorder(recipe, code);
  };

const findPath =
  (from: string, to: string): Step<Recipe> =>
  (recipe, code) => {
    const unknown = [from, to].find((name) => !recipe.graph.hasVertex(name));
    if (unknown) return `No step is called ${excerpt(unknown)}.`;
    const path = code.show(
      js`shortestPath(graph, ${from}, ${to})?.path`,
      () => shortestPath(recipe.graph, from, to)?.path,
    );
    recipe.marked = { path: path ?? [], className: 'critical' };
    return path
      ? `The shortest way is ${path.join(' → ')}.`
      : `No way leads from ${excerpt(from)} to ${excerpt(to)}.`;
  };

/** What to print under each vertex: its layer, or that it lies on a cycle. */
function detailsOf(graph: Graph<string>): Map<string, string> {
  const details = new Map<string, string>();
  topologicalLayers(condensation(graph)).forEach((groups, index) => {
    for (const group of groups) {
      const isCyclic = group.length > 1 || graph.hasEdge(group[0], group[0]);
      for (const vertex of group) details.set(vertex, isCyclic ? 'cyclic' : `layer ${index + 1}`);
    }
  });
  return details;
}

const STEPS = { addEdge, removeEdge, findPath };

function Stage({
  subject: { graph, marked },
  run,
  revision,
}: StageProps<Recipe, typeof STEPS>): ReactNode {
  const from = useName('From', 'bake');
  const to = useName('To', 'chop');
  const [isPickingEnd, setPickingEnd] = useState(false);
  const isNarrow = useNarrow();
  const layout = useMemo(
    () => layOut(graph, { boxHeight: 44, byLayer: true, downwards: isNarrow }),
    [graph, revision, isNarrow],
  );
  const details = detailsOf(graph);
  const pick = (vertex: string): void => {
    (isPickingEnd ? to : from).set(vertex);
    setPickingEnd(!isPickingEnd);
  };
  const onEnds = (step: keyof typeof STEPS): (() => void) =>
    from.use((start) => to.use((end) => run(step, start, end))());
  const classOf = (vertex: string): string => {
    if (marked.path.includes(vertex)) return marked.className;
    return vertex === from.text || vertex === to.text ? 'ready' : '';
  };

  return (
    <Scene
      controls={
        <Toolbar onSubmit={onEnds('addEdge')}>
          {from.field}
          {to.field}
          <Submit>addEdge</Submit>
          <Action onClick={onEnds('removeEdge')}>removeEdge</Action>
          <Action onClick={onEnds('findPath')}>shortestPath</Action>
        </Toolbar>
      }
    >
      <GraphDrawing
        label="The steps of making a pizza"
        layout={layout}
        describe={(vertex) => ({ className: classOf(vertex), detail: details.get(vertex) })}
        isHighlighted={(start, end) =>
          marked.path.some((step, index) => step === start && marked.path[index + 1] === end)
        }
        onPress={pick}
      />
    </Scene>
  );
}

/** A graph to edit and order. */
export const GRAPH: Exhibit<Recipe, typeof STEPS> = {
  name: 'Graph',
  headline: 'What has to come first?',
  summary:
    'An edge says that one step comes before another. The package finds an order, tells you what can run side by side and, when no order exists, names the cycle to blame.',
  hint: 'Add the edge from bake to chop and see what it breaks. Click two steps to pick them.',
  costs: { 'addEdge, removeEdge': 'O(1)', findCycle: 'O(V + E)', shortestPath: 'O((V + E) log V)' },
  create,
  steps: STEPS,
  Stage,
};
