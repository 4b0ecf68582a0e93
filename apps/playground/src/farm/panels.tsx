import type { ReactNode } from 'react';
import { counted } from '../text';
import { MovingList } from '../ui/moving-list';
import { CACHE_CAPACITY } from './simulation';
import type { Farm } from './use-farm';

const CACHE_ROWS = 4;

/** One panel for each structure behind the farm, showing what it holds now. */
export function Panels({ farm }: { farm: Farm }): ReactNode {
  const { frame, build } = farm;
  const moments = [];
  for (let moment = build.history.firstNode; moment; moment = moment.next) moments.push(moment);
  return (
    <div className="panels">
      <Panel name="bucket-queue" title="Ready, by urgency">
        <Rows
          empty="No task is waiting."
          rows={frame.ready.map(({ task, urgency }) => [task, urgency])}
        />
      </Panel>
      <Panel name="priority-queue" title="Next events">
        <Rows
          empty="Nothing is running."
          rows={frame.events.map(({ task, end }) => [task, `ends at ${end} s`])}
        />
      </Panel>
      <Panel name="lru-cache" title="Cached results">
        <Rows
          empty="The cache is cold."
          rows={frame.cached.slice(0, CACHE_ROWS).map(([key, task]) => [task, '', key])}
        />
        <p className="note">
          {frame.cached.length} of {CACHE_CAPACITY} kept, {counted(frame.hits, 'hit')}
        </p>
      </Panel>
      <Panel name="heap" title="Slowest tasks">
        <Rows
          empty="None has finished."
          rows={frame.slowest.map(({ task, start, end }) => [task, `${end - start} s`])}
        />
      </Panel>
      <Panel name="rank-tracker" title="Busiest workers">
        <Rows empty="" rows={frame.ranking.map(({ name, score }) => [name, `${score} s`])} />
      </Panel>
      <Panel name="linked-list" title="History">
        <div className="moments">
          {moments.map((moment) => (
            <button
              key={moment.value.step}
              aria-label={`Go to step ${moment.value.step + 1}`}
              aria-current={moment === farm.moment ? 'step' : undefined}
              onClick={() => farm.goTo(moment)}
            >
              {moment.value.step + 1}
            </button>
          ))}
        </div>
      </Panel>
    </div>
  );
}

function Panel(props: { name: string; title: string; children: ReactNode }): ReactNode {
  return (
    <section className="card panel">
      <a className="eyebrow" href={`#/${props.name}`}>
        {props.name} →
      </a>
      <h3>{props.title}</h3>
      {props.children}
    </section>
  );
}

function Rows(props: {
  empty: string;
  rows: [name: string, value: string, key?: string][];
}): ReactNode {
  if (props.rows.length === 0) return <p className="note">{props.empty}</p>;
  return (
    <MovingList className="panel-rows" label="Contents">
      {props.rows.map(([name, value, key = name]) => (
        <li key={key}>
          <code>{name}</code> <span>{value}</span>
        </li>
      ))}
    </MovingList>
  );
}
