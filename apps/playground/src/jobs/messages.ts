import type { Progress } from '../progress';
import type { Settings } from '../readers/options';
import type { JobResults, Noted } from './jobs';

/** What the page asks of a worker. */
export interface JobRequest {
  kind: keyof JobResults;
  bytes: ArrayBuffer;
  settings: Settings;
}

/** Where a job stands. The worker sends each change. */
export type JobState<Kind extends keyof JobResults> =
  | ({ status: 'running' } & Progress)
  | { status: 'done'; result: Noted<Kind> }
  | { status: 'failed'; message: string }
  | { status: 'cancelled' };
