import { createTaskQueue, type Priority, type TaskQueue } from '@ordkit/bucket-queue';
import { useEffect, useState, type ReactNode } from 'react';
import type { Recording } from '../recording/recording';
import type { Step } from '../recording/session';
import { js } from '../recording/source';
import { excerpt } from '../text';
import { Action, Choice, Submit, Toolbar } from '../ui/controls';
import { Departed } from '../ui/departed';
import { Lanes, LEVELS } from '../ui/lanes';
import { MovingList } from '../ui/moving-list';
import { useName } from '../ui/use-name';
import { Scene, type Exhibit, type StageProps } from '../ui/workbench';

const CONCURRENCIES = [1, 2, 3, 4];
const INITIAL: [string, Priority][] = [
  ['resize', 'medium'],
  ['backup', 'low'],
  ['digest', 'low'],
  ['receipt', 'medium'],
  ['payment', 'high'],
  ['thumbnail', 'medium'],
  ['login', 'high'],
];
const PLAYED_TASK_MS = 1200;

/** Tasks end when the visitor says so, and the code does the same. */
const PREAMBLE = `const finish: (() => void)[] = [];
const work = (id: number) => () =>
  new Promise<void>((done) => (finish[id] = done));
const tick = () => new Promise((go) => setTimeout(go));`;

interface Task {
  id: number;
  name: string;
  priority: Priority;
  /** There is none until the queue has called the task's function. */
  finish?(): void;
}

interface Shop {
  queue: TaskQueue;
  added: number;
  waiting: Task[];
  running: Task[];
  finished: string[];
}

function submit(shop: Shop, code: Recording, name: string, priority: Priority): void {
  const task: Task = { id: shop.added++, name, priority };
  const work = (): Promise<void> =>
    new Promise((done) => {
      task.finish = done;
      shop.waiting = shop.waiting.filter((other) => other !== task);
      shop.running.push(task);
    });
  shop.waiting.push(task);
  code.do(js`queue.run(work(${task.id}), { priority: ${priority} })`, () =>
    shop.queue.run(work, { priority }),
  );
}

/** Lets the queue start what it can. */
async function settle({ queue }: Shop, code: Recording): Promise<void> {
  code.block('await tick();');
  await new Promise((go) => setTimeout(go));
  code.show('[queue.running, queue.size]', () => [queue.running, queue.size]);
}

/** A step whose caption also names the tasks that it let start. */
function settled(step: (shop: Shop, code: Recording) => string): Step<Shop> {
  return async (shop, code) => {
    const before = [...shop.running];
    const story = step(shop, code);
    await settle(shop, code);
    const started = shop.running.filter((task) => !before.includes(task));
    const names = started.map(({ name, priority }) => `${excerpt(name)} (${priority})`);
    return started.length > 0 ? `${story} Started: ${names.join(', ')}.` : story;
  };
}

async function create(code: Recording): Promise<Shop> {
  code.imports('createTaskQueue', 'bucket-queue');
  code.block(PREAMBLE);
  const queue = code.do('const queue = createTaskQueue({ concurrency: 2 })', () =>
    createTaskQueue({ concurrency: 2 }),
  );
  const shop = { queue, added: 0, waiting: [], running: [], finished: [] };
  for (const [name, priority] of INITIAL) submit(shop, code, name, priority);
  await settle(shop, code);
  return shop;
}

const add = (name: string, priority: Priority): Step<Shop> =>
  settled((shop, code) => {
    submit(shop, code, name, priority);
    return `${excerpt(name)} was handed in.`;
  });

const finish = (id: number): Step<Shop> =>
  settled((shop, code) => {
    const task = shop.running.find((running) => running.id === id);
    if (!task) return 'That task has ended already.';
    code.do(js`finish[${id}]()`, () => task.finish!());
    shop.running = shop.running.filter((other) => other !== task);
    shop.finished.push(task.name);
    return `${excerpt(task.name)} finished.`;
  });

const limit = (concurrency: number): Step<Shop> =>
  settled(({ queue }, code) => {
    code.do(js`queue.concurrency = ${concurrency}`, () => (queue.concurrency = concurrency));
    return `At most ${concurrency} may run at once. No task is interrupted for that.`;
  });

const togglePause = settled(({ queue }, code) => {
  const method = queue.isPaused ? 'resume' : 'pause';
  code.do(`queue.${method}()`, () => queue[method]());
  return queue.isPaused ? 'Paused: running tasks go on, and none starts.' : 'Resumed.';
});

const STEPS = { add, finish, limit, togglePause: () => togglePause };

function Stage({ subject: shop, run, rewinds }: StageProps<Shop, typeof STEPS>): ReactNode {
  const name = useName('Task', 'alert');
  const [level, setLevel] = useState<Priority>('high');
  // Undo stops the playing, or the timer would do the step again.
  const [playedAt, setPlayedAt] = useState<number>();
  const isPlaying = playedAt === rewinds;
  const { queue, running } = shop;
  const oldest = running.at(0)?.id;
  useEffect(() => {
    if (!isPlaying || oldest === undefined) return;
    const timer = setTimeout(() => run('finish', oldest), PLAYED_TASK_MS);
    return () => clearTimeout(timer);
  }, [isPlaying, oldest]);

  return (
    <Scene
      controls={
        <>
          <Toolbar onSubmit={name.use((task) => run('add', task, level))}>
            {name.field}
            <Choice label="Level" options={LEVELS} value={level} onChange={setLevel} />
            <Submit>run</Submit>
            <Action onClick={() => run('togglePause')}>
              {queue.isPaused ? 'resume' : 'pause'}
            </Action>
          </Toolbar>
          <Toolbar>
            <Choice
              label="Concurrency"
              options={CONCURRENCIES}
              value={queue.concurrency}
              onChange={(next) => run('limit', next)}
            />
            <Choice
              label="Tasks finish"
              options={['on a click', 'by themselves']}
              value={isPlaying ? 'by themselves' : 'on a click'}
              onChange={(choice) => setPlayedAt(choice === 'by themselves' ? rewinds : undefined)}
            />
          </Toolbar>
        </>
      }
    >
      <MovingList className="shelf places" label="Running tasks">
        {running.map((task) => (
          <li key={task.id}>
            <button onClick={() => run('finish', task.id)}>
              <small>running, {task.priority}</small>
              <bdi>{task.name}</bdi>
              <span className="bar busy" />
              <small>click to finish</small>
            </button>
          </li>
        ))}
        {Array.from({ length: queue.concurrency - running.length }, (_, index) => (
          <li key={`free ${index}`} className="free note">
            {queue.isPaused ? 'paused' : 'free'}
          </li>
        ))}
      </MovingList>
      <Lanes items={shop.waiting}>
        {(task) => (
          <li key={task.id} className="chip">
            <bdi>{task.name}</bdi>
          </li>
        )}
      </Lanes>
      <Departed label="Finished" names={shop.finished} />
    </Scene>
  );
}

/** The places of a task queue, above the lanes that wait for them. */
export const TASK_QUEUE: Exhibit<Shop, typeof STEPS> = {
  name: 'createTaskQueue',
  headline: 'A few at a time, the urgent first',
  summary:
    'Hand it async functions. It runs as many as you allow, and gives each free place to the task that has waited longest at the most urgent level.',
  hint: 'Click a running task to finish it, and see which one takes its place.',
  costs: { run: 'O(1)', 'pause, resume, concurrency': 'O(1) a start' },
  create,
  steps: STEPS,
  Stage,
};
