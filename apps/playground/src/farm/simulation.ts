import { createLevelQueue, type Priority } from '@ordkit/bucket-queue';
import { affected, criticalPath } from '@ordkit/graph';
import { nLargest } from '@ordkit/heap';
import { DoublyLinkedList } from '@ordkit/linked-list';
import { LRUCache } from '@ordkit/lru-cache';
import { PriorityQueue } from '@ordkit/priority-queue';
import { Leaderboard } from '@ordkit/rank-tracker';
import { PROJECT, SECONDS } from './project';

/** Where a task stands. */
export type TaskState = 'waiting' | 'ready' | 'running' | 'built' | 'cached' | 'failed' | 'skipped';

/** What a build starts from. */
export interface BuildSettings {
  workers: number;
  /** How often each task's source was changed. */
  revisions: ReadonlyMap<string, number>;
  failing: ReadonlySet<string>;
  /** The fingerprint and task of each result from earlier builds, most recent first. */
  cached: [string, string][];
}

/** One task's time on one worker. */
interface Run {
  task: string;
  worker: number;
  start: number;
  end: number;
  outcome: 'built' | 'cached' | 'failed';
}

/** The farm at one moment, as the page draws it. */
export interface Frame {
  step: number;
  time: number;
  story: string;
  states: Map<string, TaskState>;
  runs: Run[];
  ready: { task: string; urgency: Priority }[];
  events: Run[];
  cached: [string, string][];
  hits: number;
  slowest: Run[];
  ranking: { name: string; score: number }[];
}

/** A whole build: its longest chain of work, and every moment of it in order. */
export interface Build {
  critical: { path: string[]; length: number };
  history: DoublyLinkedList<Frame>;
}

/** Room for a whole build and some older results. */
export const CACHE_CAPACITY = 24;
const RESTORE_SECONDS = 0.25;
/** A task that can wait longer than this without delaying the build is of low urgency. */
const SHORT_SLACK = 3;
const SLOWEST_SHOWN = 4;

/** Simulates a build from start to end. O(tasks × (tasks + edges)), for the frames. */
export function simulate(settings: BuildSettings): Build {
  return new Farm(settings).build();
}

/** The cache key of each task. An edit gives a new key to every task that it affects. */
function fingerprintsOf({ revisions, failing }: BuildSettings): Map<string, string> {
  const fingerprints = new Map(PROJECT.vertices().map((task) => [task, task]));
  for (const edited of PROJECT) {
    const version = failing.has(edited) ? 'broken' : revisions.get(edited);
    if (!version) continue;
    for (const task of affected(PROJECT, [edited])) {
      fingerprints.set(task, `${fingerprints.get(task)!},${edited}@${version}`);
    }
  }
  return fingerprints;
}

class Farm {
  private readonly cache = new LRUCache<string, string>({ capacity: CACHE_CAPACITY });
  private readonly ready = createLevelQueue<string>();
  private readonly events = new PriorityQueue<Run>();
  private readonly workDone = new Leaderboard();
  private readonly history = new DoublyLinkedList<Frame>();
  private readonly states = new Map<string, TaskState>();
  private readonly runs: Run[] = [];
  private readonly idle: number[] = [];
  private readonly fingerprints: Map<string, string>;
  private readonly settings: BuildSettings;
  private readonly plan;
  private time = 0;

  constructor(settings: BuildSettings) {
    this.settings = settings;
    this.fingerprints = fingerprintsOf(settings);
    for (const [key, task] of settings.cached.toReversed()) this.cache.put(key, task);
    for (const task of PROJECT.vertices()) this.states.set(task, 'waiting');
    for (let worker = 1; worker <= settings.workers; worker++) {
      this.idle.push(worker);
      this.workDone.set(`worker ${worker}`, 0);
    }
    this.plan = criticalPath(PROJECT, {
      duration: (task) =>
        this.cache.has(this.fingerprint(task)) ? RESTORE_SECONDS : SECONDS.get(task)!,
    });
  }

  build(): Build {
    this.advance([], PROJECT.vertices());
    while (!this.events.isEmpty()) {
      // Tasks that end together all release their dependents before any worker chooses.
      const ended = [this.events.dequeue()];
      this.time = ended[0].end;
      while (this.events.peekPriority() === this.time) ended.push(this.events.dequeue());
      const news = ended.map((run) => this.finish(run));
      this.advance(
        news,
        ended.flatMap(({ task }) => PROJECT.successors(task)),
      );
    }
    // The plan was made before anything failed, so it may lead through tasks that never ran.
    const seconds = new Map(this.runs.map(({ task, start, end }) => [task, end - start]));
    const { path, length } = criticalPath(PROJECT, { duration: (task) => seconds.get(task) ?? 0 });
    return {
      critical: { path: path.filter((task) => seconds.has(task)), length },
      history: this.history,
    };
  }

  private fingerprint(task: string): string {
    return this.fingerprints.get(task)!;
  }

  private advance(news: string[], candidates: Iterable<string>): void {
    const isDone = (task: string): boolean => ['built', 'cached'].includes(this.states.get(task)!);
    for (const task of candidates) {
      if (this.states.get(task) !== 'waiting' || !PROJECT.predecessors(task).every(isDone)) {
        continue;
      }
      const { slack } = this.plan.schedule.get(task)!;
      this.ready.enqueue(task, slack === 0 ? 'high' : slack <= SHORT_SLACK ? 'medium' : 'low');
      this.states.set(task, 'ready');
    }
    const started: string[] = [];
    while (this.idle.length > 0 && !this.ready.isEmpty) {
      started.push(this.start(this.ready.dequeue()!.data, this.idle.shift()!));
    }
    if (started.length > 0) news.push(`Starting ${started.join(', ')}.`);
    this.record(news.join(' '));
  }

  private start(task: string, worker: number): string {
    const isCached = this.cache.get(this.fingerprint(task)) !== undefined;
    const outcome = isCached ? 'cached' : this.settings.failing.has(task) ? 'failed' : 'built';
    const end = this.time + (isCached ? RESTORE_SECONDS : SECONDS.get(task)!);
    const run: Run = { task, worker, start: this.time, end, outcome };
    this.runs.push(run);
    this.events.enqueue(run, end);
    this.states.set(task, 'running');
    return task;
  }

  private finish({ task, worker, start, end, outcome }: Run): string {
    if (outcome === 'failed') {
      for (const blocked of affected(PROJECT, [task])) this.states.set(blocked, 'skipped');
    }
    this.states.set(task, outcome);
    this.idle.unshift(worker);
    this.workDone.increment(`worker ${worker}`, end - start);
    if (outcome === 'failed') return `${task} failed, so whatever needs it is skipped.`;
    this.cache.put(this.fingerprint(task), task);
    return outcome === 'cached' ? `${task} came from the cache.` : `${task} is built.`;
  }

  private record(story: string): void {
    const finished = this.runs.filter(({ end }) => end <= this.time);
    this.history.append({
      step: this.history.size,
      time: this.time,
      story,
      states: new Map(this.states),
      runs: [...this.runs],
      ready: this.ready.toArray().map(({ data, priority }) => ({ task: data, urgency: priority })),
      events: this.events.toSortedArray(),
      cached: this.cache.entries(),
      hits: this.cache.stats.hits,
      slowest: nLargest(SLOWEST_SHOWN, finished, (a, b) => a.end - a.start - (b.end - b.start)),
      ranking: this.workDone.top(this.settings.workers),
    });
  }
}
