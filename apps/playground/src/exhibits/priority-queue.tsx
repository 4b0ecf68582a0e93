import { PriorityQueue } from '@ordkit/priority-queue';
import type { ReactNode } from 'react';
import type { Recording } from '../recording/recording';
import { js } from '../recording/source';
import type { Step } from '../recording/session';
import { counted, excerpt } from '../text';
import { Action, Submit, Toolbar } from '../ui/controls';
import { Departed } from '../ui/departed';
import { MovingList } from '../ui/moving-list';
import { useName } from '../ui/use-name';
import { useNumber } from '../ui/use-number';
import { Scene, type Exhibit, type StageProps } from '../ui/workbench';

const INITIAL: [string, number][] = [
  ['send report', 5],
  ['fix outage', 1],
  ['review patch', 2.5],
  ['water plants', 9],
  ['book room', 5],
  ['answer mail', 2.5],
  ['pay invoice', 5],
];

interface Desk {
  queue: PriorityQueue<string>;
  served: string[];
}

function create(code: Recording): Desk {
  code.imports('PriorityQueue', 'priority-queue');
  const queue = code.do(
    'const queue = new PriorityQueue<string>()',
    () => new PriorityQueue<string>(),
  );
  for (const [job, priority] of INITIAL) {
    code.do(js`queue.enqueue(${job}, ${priority})`, () => queue.enqueue(job, priority));
  }
  return { queue, served: [] };
}

/** The waiting jobs under each priority, with their turns. */
function columnsOf(queue: PriorityQueue<string>): Map<number, { job: string; turn: number }[]> {
  const columns = new Map<number, { job: string; turn: number }[]>();
  queue.entries().forEach(([job, priority], index) => {
    columns.set(priority, [...(columns.get(priority) ?? []), { job, turn: index + 1 }]);
  });
  return columns;
}

const enqueue =
  (job: string, priority: number): Step<Desk> =>
  ({ queue }, code) => {
    code.do(js`queue.enqueue(${job}, ${priority})`, () => queue.enqueue(job, priority));
    const equals = columnsOf(queue).get(priority)!;
    const tie = `, behind ${counted(equals.length - 1, 'earlier job')} of equal priority`;
    return `${excerpt(job)} is number ${equals.at(-1)!.turn} in line${equals.length > 1 ? tie : ''}.`;
  };

const dequeue: Step<Desk> = ({ queue, served }, code) => {
  const priority = queue.peekPriority();
  served.push(code.show('queue.dequeue()', () => queue.dequeue()));
  return `${excerpt(served.at(-1)!)} left: ${priority} is the most urgent priority here, and it arrived there first.`;
};

const peek: Step<Desk> = ({ queue }, code) =>
  `${excerpt(code.show('queue.peek()', () => queue.peek()))} is next.`;

const STEPS = { enqueue, dequeue: () => dequeue, peek: () => peek };

function Stage({ subject: { queue, served }, run }: StageProps<Desk, typeof STEPS>): ReactNode {
  const job = useName('Job', 'call back');
  const priority = useNumber('Priority', 2.5);
  return (
    <Scene
      controls={
        <Toolbar
          onSubmit={job.use((name) => priority.use((value) => run('enqueue', name, value))())}
        >
          {job.field}
          {priority.field}
          <Submit>enqueue</Submit>
          <Action onClick={() => run('dequeue')}>dequeue</Action>
          <Action onClick={() => run('peek')}>peek</Action>
        </Toolbar>
      }
    >
      <p className="note">Priority runs from left to right, and arrival from top to bottom.</p>
      <div className="scroller" tabIndex={0} role="group" aria-label="The queue">
        <MovingList className="number-line" label="Priorities">
          {Array.from(columnsOf(queue), ([level, waiting]) => (
            <li key={level}>
              <strong>{level}</strong>
              <MovingList className="stack" label={`Jobs of priority ${level}`}>
                {waiting.map(({ job, turn }, index) => (
                  <li key={`${index}/${job}`} className={turn === 1 ? 'chip next' : 'chip'}>
                    <small>{turn}</small> <bdi>{job}</bdi>
                  </li>
                ))}
              </MovingList>
            </li>
          ))}
        </MovingList>
      </div>
      <Departed label="Dequeued" names={served} />
    </Scene>
  );
}

/** The queue as a number line, with equal priorities hanging below one another. */
export const PRIORITY_QUEUE: Exhibit<Desk, typeof STEPS> = {
  name: 'PriorityQueue',
  headline: 'Lowest number first, and ties in turn',
  summary:
    'Any number is a priority: a deadline, a distance, a price. Values of equal priority always leave in the order they arrived, so a schedule comes out the same every time.',
  hint: 'Enqueue a job at a priority that is taken: it waits behind the others there.',
  costs: { peek: 'O(1)', 'enqueue, dequeue': 'O(log n)' },
  create,
  steps: STEPS,
  Stage,
};
