export { createGraph, EnumGraphType } from './create-graph.js';
export { CycleError, IllegalStateException, NegativeCycleError } from './errors.js';
export {
  Graph,
  type Edge,
  type EdgeInput,
  type GraphFromOptions,
  type GraphOptions,
  type IGraph,
} from './graph.js';
export type { GraphJSON } from './json.js';

export { affected } from './order/affected.js';
export { topologicalLayers } from './order/topological-layers.js';
export { topologicalSort } from './order/topological-sort.js';
export { topologicalSortBy } from './order/topological-sort-by.js';
export { topologicalSortSubset } from './order/topological-sort-subset.js';
export { topologicalSortWithPriority } from './order/topological-sort-with-priority.js';

export { condensation } from './cycles/condensation.js';
export { findCycle } from './cycles/find-cycle.js';
export { isAcyclic } from './cycles/is-acyclic.js';
export { stronglyConnectedComponents } from './cycles/strongly-connected-components.js';
export { wouldCreateCycle } from './cycles/would-create-cycle.js';

export { ancestors } from './traverse/ancestors.js';
export { breadthFirst } from './traverse/breadth-first.js';
export { connectedComponents } from './traverse/connected-components.js';
export { depthFirst } from './traverse/depth-first.js';
export { descendants } from './traverse/descendants.js';
export { sinks } from './traverse/sinks.js';
export { sources } from './traverse/sources.js';

export { minimumSpanningTree } from './derive/minimum-spanning-tree.js';
export { subgraph } from './derive/subgraph.js';
export { transitiveReduction } from './derive/transitive-reduction.js';
export { transpose } from './derive/transpose.js';

export { findPath } from './find-path/find-path.js';
export type { FindPathOptions } from './find-path/options.js';
export { SearchLimitError } from './find-path/search-limit-error.js';
export { Grid, type GridOptions, type GridPathOptions } from './grid/grid.js';
export type { Cell, GridPath } from './grid/jump-search.js';

export { bellmanFord } from './paths/bellman-ford.js';
export type { WeightFunction, WeightOptions } from './paths/callbacks.js';
export {
  criticalPath,
  type CriticalPath,
  type CriticalPathOptions,
  type ScheduleEntry,
} from './paths/critical-path.js';
export { longestPath, type LongestPath } from './paths/longest-path.js';
export {
  shortestPath,
  type ShortestPath,
  type ShortestPathOptions,
} from './paths/shortest-path.js';
export { shortestPaths, type ShortestPaths } from './paths/shortest-paths.js';

export { prepareRoutes, type PrepareRoutesOptions } from './routes/prepare-routes.js';
export type { Routes } from './routes/routes.js';
export { loadRoutes } from './routes/stored/load-routes.js';
export { saveRoutes } from './routes/stored/save-routes.js';

export { runTasks } from './run/run-tasks.js';
export { TaskError } from './run/task-error.js';
export type { AddTaskOptions, RunTasksOptions, TaskContext, TaskProgress } from './run/types.js';

export type { DiagramOptions } from './export/diagram.js';
export { toDot } from './export/to-dot.js';
export { toMermaid } from './export/to-mermaid.js';
