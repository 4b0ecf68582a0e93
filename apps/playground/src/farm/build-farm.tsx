import { type ReactNode } from 'react';
import { layOut } from '../analysis/layout';
import { counted } from '../text';
import { Action, Choice, Submit, Toolbar } from '../ui/controls';
import { GraphDrawing } from '../ui/graph-drawing';
import { useNarrow } from '../ui/use-narrow';
import { Panels } from './panels';
import { MARKS, WORKER_COUNTS } from './playback';
import { PROJECT, SECONDS } from './project';
import type { TaskState } from './simulation';
import { Timeline } from './timeline';
import { useFarm, type Farm } from './use-farm';

const WIDE_LAYOUT = layOut(PROJECT, { boxHeight: 40, gap: 90 });
const NARROW_LAYOUT = layOut(PROJECT, { boxHeight: 40, gap: 30, downwards: true });

/** A build farm made of all seven packages. */
export function BuildFarm(): ReactNode {
  const farm = useFarm();
  const isNarrow = useNarrow();
  const { frame, moment, settings } = farm;
  const { path, length } = farm.build.critical;

  const describe = (task: string): { className: string; detail: string } => {
    const state = frame.states.get(task)!;
    const isFailing = settings.failing.has(task);
    const plan = isFailing ? 'will fail' : `${SECONDS.get(task)} s`;
    return {
      className: `${state} ${path.includes(task) ? 'critical' : ''}`,
      detail: state === 'waiting' ? plan : state,
    };
  };

  return (
    <section className="part" aria-labelledby="farm">
      <h2 id="farm">All seven in one build farm</h2>
      <p className="lead">Click a task to change it or break it.</p>
      <div className="card stage">
        <div className="stage-controls farm-controls">
          <Toolbar onSubmit={farm.togglePlay}>
            <Submit>{farm.isPlaying ? 'Pause' : moment.next ? 'Play' : 'Replay'}</Submit>
            <Action onClick={() => farm.goTo(moment.prev)} unavailable={!moment.prev}>
              Back
            </Action>
            <Action onClick={() => farm.goTo(moment.next)} unavailable={!moment.next}>
              Step
            </Action>
            <Action onClick={() => farm.rebuild()}>Build again</Action>
            <Action onClick={() => farm.rebuild({ cached: [] })}>Clear the cache</Action>
            <Action onClick={farm.startOver}>Start over</Action>
          </Toolbar>
          <Toolbar>
            <Choice
              label="Workers"
              options={WORKER_COUNTS}
              value={settings.workers}
              onChange={(workers) => farm.rebuild({ workers })}
            />
            <Choice
              label="A click marks a task as"
              options={MARKS}
              value={farm.mark}
              onChange={farm.setMark}
            />
          </Toolbar>
        </div>
        <div className="picture farm-graph">
          <div className="farm-legend">
            <a className="eyebrow" href="#/graph">
              graph →
            </a>
            <span className="critical-key">critical path: {length} s of work</span>
          </div>
          <GraphDrawing
            label="Tasks and their prerequisites"
            layout={isNarrow ? NARROW_LAYOUT : WIDE_LAYOUT}
            describe={describe}
            isHighlighted={(from, to) => path.includes(from) && path[path.indexOf(from) + 1] === to}
            onPress={farm.markTask}
          />
        </div>
        <Timeline farm={farm} />
        <div className="stage-caption">
          {/* A screen reader could not keep up with playback. */}
          <p role="status" aria-live={farm.isPlaying ? 'off' : 'polite'}>
            <strong>
              Build {farm.buildNumber} at {frame.time} s.
            </strong>{' '}
            {moment.next ? storyOf(farm) : outcomeOf(farm)}
            {settings.revisions.size > 0 &&
              ` Changed so far: ${[...settings.revisions.keys()].join(', ')}.`}
            {settings.failing.size > 0 && ` Set to fail: ${[...settings.failing].join(', ')}.`}
          </p>
        </div>
      </div>
      <Panels farm={farm} />
    </section>
  );
}

function storyOf({ frame, settings }: Farm): string {
  return `${frame.story} Workers busy: ${frame.events.length} of ${settings.workers}.`;
}

function outcomeOf({ frame, settings }: Farm): string {
  const states = [...frame.states.values()];
  const outcomes: TaskState[] = ['built', 'cached', 'failed', 'skipped'];
  const counts = outcomes
    .filter((outcome) => states.includes(outcome))
    .map((outcome) => `${states.filter((state) => state === outcome).length} ${outcome}`);
  const advice = states.every((state) => state === 'cached')
    ? ` Clear the cache to see ${counted(settings.workers, 'worker')} build everything.`
    : '';
  return `Finished: ${counts.join(', ')}.${advice}`;
}
