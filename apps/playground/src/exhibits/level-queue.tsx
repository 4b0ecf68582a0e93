import { createLevelQueue, type Priority, type LevelQueue } from '@ordkit/bucket-queue';
import { useState, type ReactNode } from 'react';
import type { Recording } from '../recording/recording';
import { js } from '../recording/source';
import type { Step } from '../recording/session';
import { excerpt } from '../text';
import { Action, Choice, Submit, Toolbar } from '../ui/controls';
import { Departed } from '../ui/departed';
import { Lanes, LEVELS } from '../ui/lanes';
import { useName } from '../ui/use-name';
import { Scene, type Exhibit, type StageProps } from '../ui/workbench';

const SHARINGS = ['strict', 'weighted 3:2:1'] as const;
type Sharing = (typeof SHARINGS)[number];

const INITIAL: [string, Priority][] = [
  ['backup', 'low'],
  ['login', 'high'],
  ['receipt', 'medium'],
  ['payment', 'high'],
  ['thumbnail', 'medium'],
  ['refund', 'high'],
  ['digest', 'low'],
  ['alert', 'high'],
];

interface Desk {
  queue: LevelQueue<string>;
  sharing: Sharing;
  served: string[];
  /** The id of each job by its number. A new queue gives out new ids, but the numbers stay. */
  ids: (string | undefined)[];
}

function create(code: Recording): Desk {
  code.imports('createLevelQueue', 'bucket-queue');
  const queue = code.do('let queue = createLevelQueue<string>()', () => createLevelQueue<string>());
  const ids = INITIAL.map(
    ([job, level]) =>
      code.do(js`queue.enqueue(${job}, ${level})`, () => queue.enqueue(job, level)).id,
  );
  return { queue, sharing: 'strict', served: [], ids };
}

const enqueue =
  (job: string, level: Priority): Step<Desk> =>
  (desk, code) => {
    desk.ids.push(
      code.do(js`queue.enqueue(${job}, ${level})`, () => desk.queue.enqueue(job, level)).id,
    );
    return `${excerpt(job)} joined the end of the ${level} lane. Nothing was compared or moved.`;
  };

const dequeue: Step<Desk> = ({ queue, served }, code) => {
  const level = queue.peek()?.priority;
  const data = code.show('queue.dequeue()?.data', () => queue.dequeue()?.data);
  if (data === undefined) return 'The queue is empty.';
  served.push(data);
  return `${excerpt(data)} left from the front of the ${level} lane.`;
};

const share =
  (sharing: Sharing): Step<Desk> =>
  (desk, code) => {
    const waiting = desk.queue.toArray();
    const weights = sharing === 'strict' ? undefined : { high: 3, medium: 2, low: 1 };
    const options = weights ? '{\n    weights: { high: 3, medium: 2, low: 1 },\n  }' : '';
    code.block(
      `{\n  const waiting = queue.toArray();\n  queue = createLevelQueue<string>(${options});\n` +
        '  for (const job of waiting) queue.enqueue(job.data, job.priority);\n}',
    );
    desk.queue = createLevelQueue<string>({ weights });
    const renamed = new Map<string | undefined, string>(
      waiting.map((job) => [job.id, desk.queue.enqueue(job.data, job.priority).id]),
    );
    desk.ids = desk.ids.map((id) => renamed.get(id));
    desk.sharing = sharing;
    return `The same jobs, with ${sharing} turns.`;
  };

/** A step on one waiting job. */
function withJob(
  number: number,
  story: string,
  act: (queue: LevelQueue<string>, code: Recording, id: string) => void,
): Step<Desk> {
  return ({ queue, ids }, code) => {
    const job = queue.toArray().find(({ id }) => id === ids[number]);
    if (!job) return 'That job has left the queue.';
    act(queue, code, job.id);
    return `${excerpt(job.data)} ${story}.`;
  };
}

const promote = (number: number, level: Priority): Step<Desk> =>
  withJob(number, `is now in the ${level} lane`, (queue, code, id) =>
    code.show(js`queue.updatePriority(${id}, ${level})`, () => queue.updatePriority(id, level)),
  );

const STORIES = {
  moveToEnd: 'went to the end of its lane',
  remove: 'was found by its id and cancelled',
};

const onJob = (method: keyof typeof STORIES, number: number): Step<Desk> =>
  withJob(number, STORIES[method], (queue, code, id) =>
    code.show(`queue.${method}${js`(${id})`}`, () => queue[method](id)),
  );

const STEPS = { enqueue, promote, onJob, share, dequeue: () => dequeue };

function Stage({ subject: desk, run }: StageProps<Desk, typeof STEPS>): ReactNode {
  const job = useName('Job', 'export');
  const [level, setLevel] = useState<Priority>('medium');
  const [chosen, choose] = useState<number>();
  const items = desk.queue.toArray();
  const selected = items.find(({ id }) => desk.ids.indexOf(id) === chosen);
  // After an undo, the next new job takes the number of the one that was taken back.
  if (chosen !== undefined && chosen >= desk.ids.length) choose(undefined);

  return (
    <Scene
      controls={
        <>
          <Toolbar onSubmit={job.use((name) => run('enqueue', name, level))}>
            {job.field}
            <Choice label="Level" options={LEVELS} value={level} onChange={setLevel} />
            <Submit>enqueue</Submit>
            <Action onClick={() => run('dequeue')}>dequeue</Action>
          </Toolbar>
          <Choice
            label="Sharing"
            options={SHARINGS}
            value={desk.sharing}
            onChange={(next) => run('share', next)}
          />
        </>
      }
    >
      <Lanes items={items}>
        {({ id, data }, turn) => (
          <li key={id}>
            <button
              className={turn === 0 ? 'chip next' : 'chip'}
              aria-pressed={id === selected?.id}
              onClick={() => choose(desk.ids.indexOf(id))}
            >
              <small>{turn + 1}</small> <bdi>{data}</bdi>
            </button>
          </li>
        )}
      </Lanes>
      <Toolbar>
        <span className="note">{selected ? 'With the selected job:' : 'Select a job to:'}</span>
        {LEVELS.map((next) => (
          <Action key={next} unavailable={!selected} onClick={() => run('promote', chosen!, next)}>
            make {next}
          </Action>
        ))}
        {(['moveToEnd', 'remove'] as const).map((method) => (
          <Action
            key={method}
            unavailable={!selected}
            onClick={() => run('onJob', method, chosen!)}
          >
            {method}
          </Action>
        ))}
      </Toolbar>
      <Departed label="Dequeued" names={desk.served} />
    </Scene>
  );
}

/** The queue as one lane for each level, with each job's turn on it. */
export const LEVEL_QUEUE: Exhibit<Desk, typeof STEPS> = {
  name: 'createLevelQueue',
  headline: 'A few levels, in constant time',
  summary:
    'When urgency has only a few levels, each gets a lane of its own. Adding, cancelling or promoting a job costs the same with a million waiting as with ten.',
  hint: 'The numbers are turns. Switch to weights and the low lane no longer waits for all the rest.',
  costs: { 'enqueue, dequeue': 'O(1)', 'updatePriority, moveToEnd, remove': 'O(1)' },
  create,
  steps: STEPS,
  Stage,
};
