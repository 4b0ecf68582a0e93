import { useEffect } from 'react';
import { useKept } from '../ui/use-kept';
import { atStep, millisecondsAt, startBuild, type Moment, type Playback } from './playback';
import { loadFarm, saveFarm } from './saved-farm';
import type { BuildSettings, Frame } from './simulation';

/** The farm on show, and what a visitor can do to it. */
export interface Farm extends Playback {
  frame: Frame;
  togglePlay(): void;
  goTo(moment: Moment | null | undefined): void;
  /** Starts the next build, with the results that are cached by now unless told otherwise. */
  rebuild(changes?: Partial<BuildSettings>): void;
  setMark(mark: Playback['mark']): void;
  /** Gives a task the chosen mark, and starts the next build. */
  markTask(task: string): void;
  startOver(): void;
}

const PAUSE_BETWEEN_BUILDS_MS = 2500;
const FIRST_BUILD: BuildSettings = {
  workers: 3,
  revisions: new Map(),
  failing: new Set(),
  cached: [],
};
const TASK_CHANGED_BY_TOUR = 'server';
/** The page opens with work under way, so that no panel is empty. */
const OPENING_STEP = 3;

const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

function begin(settings: BuildSettings, buildNumber: number): Playback {
  const start = startBuild(settings, buildNumber);
  // Without motion, the outcome is the useful thing to show.
  return prefersStillness() ? atStep(start, Infinity) : { ...start, isPlaying: true };
}

function open(): Playback {
  const isPlaying = !prefersStillness();
  return { ...atStep(startBuild(FIRST_BUILD, 1), OPENING_STEP), isPlaying, isTouring: isPlaying };
}

/** Plays builds of the sample project. Left alone, it changes one task and builds once more. */
export function useFarm(): Farm {
  const [state, keep] = useKept('farm', () => loadFarm() ?? open());
  const { settings, moment, furthest, buildNumber, mark, isPlaying, isTouring } = state;
  const show = (next: Playback): void => {
    keep(next);
    saveFarm(next);
  };

  const rebuild = (changes?: Partial<BuildSettings>): void => {
    const next = { ...settings, cached: furthest.value.cached, ...changes };
    show({ ...begin(next, buildNumber + 1), mark });
  };
  const change = (task: string): void => {
    const revision = (settings.revisions.get(task) ?? 0) + 1;
    rebuild({ revisions: new Map(settings.revisions).set(task, revision) });
  };
  const toggleFailing = (task: string): void => {
    const failing = new Set(settings.failing);
    if (!failing.delete(task)) failing.add(task);
    rebuild({ failing });
  };

  useEffect(() => {
    if (!isPlaying) return;
    const { next } = moment;
    const timer = next
      ? setTimeout(
          () => show({ ...atStep(state, next.value.step), isPlaying: isTouring || !!next.next }),
          millisecondsAt(moment),
        )
      : setTimeout(() => {
          if (isTouring) change(TASK_CHANGED_BY_TOUR);
          else show({ ...state, isPlaying: false });
        }, PAUSE_BETWEEN_BUILDS_MS);
    return () => clearTimeout(timer);
  }, [moment, isPlaying, isTouring, mark]);

  return {
    ...state,
    frame: moment.value,
    rebuild,
    markTask: mark === 'changed' ? change : toggleFailing,
    setMark: (next) => show({ ...state, mark: next, isTouring: false }),
    startOver: () => show(begin(FIRST_BUILD, 1)),
    togglePlay() {
      const from = isPlaying || moment.next ? state : atStep(state, 0);
      show({ ...from, isPlaying: !isPlaying, isTouring: false });
    },
    goTo(target) {
      const { step } = (target ?? moment).value;
      show({ ...atStep(state, step), isPlaying: false, isTouring: false });
    },
  };
}
