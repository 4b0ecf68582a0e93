import type { CSSProperties, ReactNode } from 'react';
import { useNarrow } from '../ui/use-narrow';
import { millisecondsAt } from './playback';
import type { Farm } from './use-farm';

const TICK_SECONDS = 5;
/** A cached build is drawn on the scale of a cold one, so that it looks as short as it is. */
const SHORTEST_AXIS = 25;
/** With less room than this, a task's name does not fit its bar, so time runs down the page. */
const PIXELS_PER_SECOND = 20;
const PIXELS_BESIDE_AXIS = 170;

const LEGEND = {
  running: 'running',
  built: 'built',
  cached: 'from the cache',
  failed: 'failed',
  critical: 'on the critical path',
};

/** What each worker has done up to the present moment, and what the colours mean. */
export function Timeline({ farm }: { farm: Farm }): ReactNode {
  const { build, buildNumber, frame, moment, settings } = farm;
  const axis = Math.max(SHORTEST_AXIS, build.history.lastNode!.value.time);
  const runsDown = useNarrow(axis * PIXELS_PER_SECOND + PIXELS_BESIDE_AXIS);
  const span = (start: number, end = start): CSSProperties =>
    ({ '--start': `${(100 * start) / axis}%`, '--end': `${(100 * end) / axis}%` }) as CSSProperties;
  const workers = Array.from({ length: settings.workers }, (_, index) => index + 1);
  const ticks = Array.from(
    { length: Math.ceil(axis / TICK_SECONDS) },
    (_, index) => index * TICK_SECONDS,
  );
  return (
    <div className={runsDown ? 'timeline down' : 'timeline'} role="group" aria-label="Timeline">
      <div className="timeline-lanes" style={{ '--seconds': axis } as CSSProperties}>
        {workers.map((worker) => (
          <div key={worker} className="timeline-lane">
            <span className="timeline-worker">worker {worker}</span>
            {frame.runs
              .filter((run) => run.worker === worker)
              .map(({ task, start, end, outcome }) => (
                <span
                  key={task}
                  className={`timeline-run ${frame.states.get(task)} ${build.critical.path.includes(task) ? 'critical' : ''}`}
                  style={span(start, end)}
                  title={`${task}: from ${start} s to ${end} s`}
                >
                  {/* Restoring a result is too quick to leave room for a name. */}
                  <span className={outcome === 'cached' ? 'unseen' : 'timeline-name'}>{task}</span>
                </span>
              ))}
          </div>
        ))}
        <div className="timeline-ticks" aria-hidden>
          {ticks.map((tick) => (
            <span key={tick} style={span(tick)}>
              <span>{tick} s</span>
            </span>
          ))}
        </div>
        <div
          key={`${buildNumber} ${frame.step} ${farm.mark}`}
          className={farm.isPlaying ? 'timeline-now gliding' : 'timeline-now'}
          style={{
            ...span(frame.time, moment.next?.value.time),
            animationDuration: `${millisecondsAt(moment)}ms`,
          }}
        />
      </div>
      <ol className="timeline-legend" aria-label="Legend">
        {Object.entries(LEGEND).map(([state, meaning]) => (
          <li key={state}>
            <span className={`swatch ${state}`} />
            {meaning}
          </li>
        ))}
      </ol>
    </div>
  );
}
