import { simulate, type Build, type BuildSettings } from './simulation';

/** What a click on a task can mark it as. */
export const MARKS = ['changed', 'failing'] as const;

/** The choices for the number of workers. */
export const WORKER_COUNTS = [1, 2, 3, 4, 5];

/** A place in a build's history. */
export type Moment = NonNullable<Build['history']['firstNode']>;

/** Which build is on show, and how far it has been played. */
export interface Playback {
  settings: BuildSettings;
  build: Build;
  buildNumber: number;
  moment: Moment;
  /** The latest moment shown so far. Looking back at an earlier one takes nothing from the cache. */
  furthest: Moment;
  mark: (typeof MARKS)[number];
  isPlaying: boolean;
  /** Whether the page still plays by itself, which ends at the visitor's first action. */
  isTouring: boolean;
}

const MS_PER_SECOND = 450;
/** A step that restores from the cache would otherwise be too quick to see. */
const SHORTEST_STEP_MS = 300;

/** Simulates a build and stands at its start. It costs one `simulate`. */
export function startBuild(settings: BuildSettings, buildNumber: number): Playback {
  const build = simulate(settings);
  const moment = build.history.firstNode!;
  const controls = { mark: MARKS[0], isPlaying: false, isTouring: false };
  return { settings, build, buildNumber, moment, furthest: moment, ...controls };
}

/** The playback at a step of its build, or at the last step if there are fewer. O(steps). */
export function atStep(playback: Playback, step: number): Playback {
  let moment = playback.build.history.firstNode!;
  while (moment.next && moment.value.step < step) moment = moment.next;
  const furthest = moment.value.step > playback.furthest.value.step ? moment : playback.furthest;
  return { ...playback, moment, furthest };
}

/** How long a moment stays on show. It follows the simulated time, so more workers play faster. O(1). */
export function millisecondsAt({ value, next }: Moment): number {
  return Math.max(SHORTEST_STEP_MS, ((next?.value ?? value).time - value.time) * MS_PER_SECOND);
}
