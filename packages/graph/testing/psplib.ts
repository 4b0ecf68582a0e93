import { readdirSync, readFileSync } from 'node:fs';
import { dataPath } from '#testing/data.js';
import { Graph } from '../src/index.js';

/** A project plan from PSPLIB. */
export interface ProjectPlan {
  graph: Graph<number>;
  duration: (job: number) => number;
  needs: (job: number) => Record<string, number>;
  resources: Record<string, number>;
  /** The published length of the critical path. */
  mpmTime: number;
}

export function planFiles(): string[] {
  return readdirSync(dataPath('psplib'));
}

export function readPlan(file: string): ProjectPlan {
  const text = readFileSync(dataPath('psplib', file), 'utf8');
  const precedences = table(text, 'PRECEDENCE RELATIONS');
  const graph = Graph.from<number>([], { vertices: precedences.map(([job]) => job) });
  for (const [job, , , ...successors] of precedences) {
    for (const successor of successors) graph.addEdge(job, successor);
  }
  const jobs = new Map(table(text, 'REQUESTS/DURATIONS').map(([job, , ...rest]) => [job, rest]));
  return {
    graph,
    duration: (job) => jobs.get(job)![0],
    needs: (job) => named(jobs.get(job)!.slice(1)),
    resources: named(table(text, 'RESOURCEAVAILABILITIES')[0]),
    mpmTime: table(text, 'PROJECT INFORMATION')[0][5],
  };
}

function named(amounts: number[]): Record<string, number> {
  return Object.fromEntries(amounts.map((amount, at) => [`R${at + 1}`, amount]));
}

/** The rows of numbers between a heading and the next rule of asterisks. */
function table(text: string, heading: string): number[][] {
  const lines = text.split(heading)[1].split('***')[0].split('\n');
  return lines
    .filter((line) => /^\s*\d/.test(line))
    .map((line) => line.trim().split(/\s+/).map(Number));
}
