import { createPriorityQueue, type Priority, type PriorityQueue } from '@ordkit/bucket-queue';
import { useState, type ReactNode } from 'react';
import type { Recording } from '../recording/recording';
import { js } from '../recording/source';
import type { Step } from '../recording/session';
import { excerpt } from '../text';
import { Action, Choice, Field, Submit, Toolbar } from '../ui/controls';
import { Departed } from '../ui/departed';
import { Lanes, LEVELS } from '../ui/lanes';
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
  queue: PriorityQueue<string>;
  sharing: Sharing;
  served: string[];
}

function create(code: Recording): Desk {
  code.imports('createPriorityQueue', 'bucket-queue');
  const queue = code.do('let queue = createPriorityQueue<string>()', () =>
    createPriorityQueue<string>(),
  );
  for (const [job, level] of INITIAL) {
    code.do(js`queue.enqueue(${job}, ${level})`, () => queue.enqueue(job, level));
  }
  return { queue, sharing: 'strict', served: [] };
}

const enqueue =
  (job: string, level: Priority): Step<Desk> =>
  (desk, code) => {
    code.do(js`queue.enqueue(${job}, ${level})`, () => desk.queue.enqueue(job, level));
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
      `{\n  const waiting = queue.toArray();\n  queue = createPriorityQueue<string>(${options});\n` +
        '  for (const job of waiting) queue.enqueue(job.data, job.priority);\n}',
    );
    desk.queue = createPriorityQueue<string>({ weights });
    for (const job of waiting) desk.queue.enqueue(job.data, job.priority);
    desk.sharing = sharing;
    return `The same jobs, with ${sharing} turns.`;
  };

function Stage({ subject: desk, run }: StageProps<Desk>): ReactNode {
  const [job, setJob] = useState('export');
  const [level, setLevel] = useState<Priority>('medium');
  const [selectedId, select] = useState<string>();
  const items = desk.queue.toArray();
  const selected = items.find(({ id }) => id === selectedId);
  const onShare = (next: Sharing): void => {
    // The new queue gives out its own ids.
    select(undefined);
    run(share(next));
  };
  const onSelected = (
    label: string,
    story: string,
    act: (desk: Desk, code: Recording, id: string) => void,
  ): ReactNode => {
    const step: Step<Desk> = (now, code) => {
      act(now, code, selected!.id);
      return `${excerpt(selected!.data)} ${story}.`;
    };
    return (
      <Action key={label} unavailable={!selected} onClick={() => run(step)}>
        {label}
      </Action>
    );
  };

  return (
    <Scene
      controls={
        <>
          <Toolbar onSubmit={() => run(enqueue(job, level))}>
            <Field label="Job" value={job} onChange={setJob} />
            <Choice label="Level" options={LEVELS} value={level} onChange={setLevel} />
            <Submit>enqueue</Submit>
            <Action onClick={() => run(dequeue)}>dequeue</Action>
          </Toolbar>
          <Choice label="Sharing" options={SHARINGS} value={desk.sharing} onChange={onShare} />
        </>
      }
    >
      <Lanes items={items}>
        {({ id, data }, turn) => (
          <li key={id}>
            <button
              className={turn === 0 ? 'chip next' : 'chip'}
              aria-pressed={id === selected?.id}
              onClick={() => select(id)}
            >
              <small>{turn + 1}</small> <bdi>{data}</bdi>
            </button>
          </li>
        )}
      </Lanes>
      <Toolbar>
        <span className="note">{selected ? 'With the selected job:' : 'Select a job to:'}</span>
        {LEVELS.map((next) =>
          onSelected(`make ${next}`, `is now in the ${next} lane`, ({ queue }, code, id) =>
            code.show(js`queue.updatePriority(${id}, ${next})`, () =>
              queue.updatePriority(id, next),
            ),
          ),
        )}
        {onSelected('moveToEnd', 'went to the end of its lane', ({ queue }, code, id) =>
          code.show(js`queue.moveToEnd(${id})`, () => queue.moveToEnd(id)),
        )}
        {onSelected('remove', 'was found by its id and cancelled', ({ queue }, code, id) =>
          code.show(js`queue.remove(${id})`, () => queue.remove(id)),
        )}
      </Toolbar>
      <Departed label="Dequeued" names={desk.served} />
    </Scene>
  );
}

/** The queue as one lane for each level, with each job's turn on it. */
export const LEVEL_QUEUE: Exhibit<Desk> = {
  name: 'createPriorityQueue',
  headline: 'A few levels, in constant time',
  summary:
    'When urgency has only a few levels, each gets a lane of its own. Adding, cancelling or promoting a job costs the same with a million waiting as with ten.',
  hint: 'The numbers are turns. Switch to weights and the low lane no longer waits for all the rest.',
  costs: { 'enqueue, dequeue': 'O(1)', 'updatePriority, moveToEnd, remove': 'O(1)' },
  create,
  Stage,
};
