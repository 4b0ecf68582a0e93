import { loadFromTab, saveInTab } from '../recording/tab-storage';
import { atStep, MARKS, startBuild, WORKER_COUNTS, type Playback } from './playback';
import { SECONDS } from './project';
import type { BuildSettings } from './simulation';

const KEY = 'farm';

/** The simulation is deterministic, so its settings are enough to make a build again. */
interface Saved extends Pick<Playback, 'buildNumber' | 'mark' | 'isPlaying' | 'isTouring'> {
  settings: Pick<BuildSettings, 'workers' | 'cached'> & {
    revisions: [string, number][];
    failing: string[];
  };
  steps: [furthest: number, shown: number];
}

function toSaved({ settings, moment, furthest, ...playback }: Playback): Saved {
  const { buildNumber, mark, isPlaying, isTouring } = playback;
  return {
    settings: { ...settings, revisions: [...settings.revisions], failing: [...settings.failing] },
    steps: [furthest.value.step, moment.value.step],
    buildNumber,
    mark,
    isPlaying,
    isTouring,
  };
}

/** Another version of the site may have had other tasks or other choices. */
function fitsProject({ settings, mark, buildNumber }: Saved): boolean {
  const { workers, revisions, failing, cached } = settings;
  const tasks = [...failing, ...revisions.map(([task]) => task), ...cached.map(([, task]) => task)];
  return (
    WORKER_COUNTS.includes(workers) &&
    MARKS.includes(mark) &&
    Number.isInteger(buildNumber) &&
    tasks.every((task) => SECONDS.has(task))
  );
}

/** Keeps the farm through a reload. O(tasks). */
export function saveFarm(playback: Playback): void {
  saveInTab(KEY, toSaved(playback));
}

/** The farm as it was saved in this tab, if it was. It costs one `simulate`. */
export function loadFarm(): Playback | undefined {
  try {
    const saved = loadFromTab(KEY) as Saved;
    const { settings, steps, buildNumber, mark, isPlaying, isTouring } = saved;
    if (!fitsProject(saved)) return undefined;
    const start = startBuild(
      { ...settings, revisions: new Map(settings.revisions), failing: new Set(settings.failing) },
      buildNumber,
    );
    return { ...steps.reduce(atStep, start), mark, isPlaying, isTouring };
  } catch {
    // Nothing was saved, or another version of the site saved it in another shape.
    return undefined;
  }
}
