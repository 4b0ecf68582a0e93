import {
  createTaskQueue,
  type Priority,
  type TaskQueue,
  type TaskQueueContext,
} from '@ordkit/bucket-queue';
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
const CUSTOMERS = ['ada', 'bo', 'cy'];
const ATTEMPTS = 3;
const INITIAL: [name: string, priority: Priority, key: string][] = [
  ['resize', 'medium', 'ada'],
  ['backup', 'low', 'cy'],
  ['digest', 'low', 'cy'],
  ['receipt', 'medium', 'ada'],
  ['payment', 'high', 'ada'],
  ['thumbnail', 'medium', 'ada'],
  ['login', 'high', 'bo'],
  ['export', 'medium', 'ada'],
  ['invoice', 'medium', 'bo'],
];
const PLAYED_TASK_MS = 1200;

/** Tasks end when the visitor says so, and the code does the same. */
const PREAMBLE = `const finish: (() => void)[] = [];
const fail: (() => void)[] = [];
const work = (id: number) => () =>
  new Promise<void>((resolve, reject) => {
    finish[id] = resolve;
    fail[id] = () => reject(new Error("failed"));
  });
const errors: Error[] = [];
const report = (error: Error) => errors.push(error);
const tick = () => new Promise((go) => setTimeout(() => setTimeout(go)));`;

/** A retry has no delay here, so that doing the steps again always gives the same picture. */
const CREATION = `const queue = createTaskQueue({
  concurrency: 2,
  retry: { attempts: ${ATTEMPTS}, delay: () => 0 },
})`;

interface Task {
  id: number;
  name: string;
  priority: Priority;
  key: string;
  /** The number that the queue gave its latest attempt, or 0 before the first. */
  attempt: number;
  /** There is none until the queue has called the task's function. */
  ending?: { finish(): void; fail(): void };
}

interface Shop {
  queue: TaskQueue;
  added: number;
  /** The retries, and then the others in order of arrival. */
  waiting: Task[];
  running: Task[];
  finished: string[];
  failed: string[];
}

function submit(shop: Shop, code: Recording, name: string, priority: Priority, key: string): void {
  const task: Task = { id: shop.added++, name, priority, key, attempt: 0 };
  const work = ({ attempt }: TaskQueueContext): Promise<void> =>
    new Promise((resolve, reject) => {
      task.attempt = attempt;
      task.ending = { finish: resolve, fail: () => reject(new Error('failed')) };
      shop.waiting = shop.waiting.filter((other) => other !== task);
      shop.running.push(task);
    });
  const report = (): void => {
    shop.waiting = shop.waiting.filter((other) => other !== task);
    shop.failed.push(name);
  };
  shop.waiting.push(task);
  code.do(
    js`queue.run(work(${task.id}), { priority: ${priority}, key: ${key} }).catch(report)`,
    () => shop.queue.run(work, { priority, key }).catch(report),
  );
}

/** Lets the queue start what it can. */
async function settle({ queue }: Shop, code: Recording): Promise<void> {
  code.block('await tick();');
  // A retry waits for a timer of its own, which is set after the first of these.
  await new Promise((go) => setTimeout(() => setTimeout(go)));
  code.show('[queue.running, queue.size]', () => [queue.running, queue.size]);
}

/** Says that a task started, and names an earlier task of its level that it went ahead of. */
function startOf(task: Task, waitingBefore: Task[], { waiting }: Shop): string {
  const { name, priority, key, attempt } = task;
  const start = `Started: ${excerpt(name)} (${priority}${attempt > 1 ? `, attempt ${attempt}` : ''}).`;
  const passed = waitingBefore
    .slice(0, waitingBefore.indexOf(task))
    .find((other) => other.priority === priority && waiting.includes(other));
  return passed
    ? `${start} It is ${key}’s turn, so it went ahead of ${excerpt(passed.name)}.`
    : start;
}

/** A step whose caption also names the tasks that it let start. */
function settled(step: (shop: Shop, code: Recording) => string): Step<Shop> {
  return async (shop, code) => {
    const waitingBefore = [...shop.waiting];
    const story = step(shop, code);
    const candidates = [...new Set([...waitingBefore, ...shop.waiting])];
    await settle(shop, code);
    const started = shop.running.filter((task) => candidates.includes(task));
    return [story, ...started.map((task) => startOf(task, candidates, shop))].join(' ');
  };
}

async function create(code: Recording): Promise<Shop> {
  code.imports('createTaskQueue', 'bucket-queue');
  code.block(PREAMBLE);
  const queue = code.do(CREATION, () =>
    createTaskQueue({ concurrency: 2, retry: { attempts: ATTEMPTS, delay: () => 0 } }),
  );
  const shop = { queue, added: 0, waiting: [], running: [], finished: [], failed: [] };
  for (const task of INITIAL) submit(shop, code, ...task);
  await settle(shop, code);
  return shop;
}

const add = (name: string, priority: Priority, key = CUSTOMERS[0]): Step<Shop> =>
  settled((shop, code) => {
    submit(shop, code, name, priority, key);
    return `${excerpt(name)} was added for ${key}.`;
  });

/** A step that ends the present attempt of a running task. */
function ending(
  id: number,
  how: 'finish' | 'fail',
  after: (task: Task, shop: Shop) => string,
): Step<Shop> {
  return settled((shop, code) => {
    const task = shop.running.find((running) => running.id === id);
    if (!task) return 'That task has ended already.';
    shop.running = shop.running.filter((other) => other !== task);
    code.do(`${how}[${id}]()`, () => task.ending![how]());
    return after(task, shop);
  });
}

const finish = (id: number): Step<Shop> =>
  ending(id, 'finish', ({ name }, shop) => {
    shop.finished.push(name);
    return `${excerpt(name)} finished.`;
  });

const fail = (id: number): Step<Shop> =>
  ending(id, 'fail', (task, shop) => {
    // It leaves the lane when the queue calls it again or rejects its promise.
    shop.waiting.splice(shop.waiting.filter(({ attempt }) => attempt > 0).length, 0, task);
    const next = task.attempt < ATTEMPTS ? 'is queued again' : 'its promise rejects';
    return `${excerpt(task.name)} failed attempt ${task.attempt} of ${ATTEMPTS}, and ${next}.`;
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

const STEPS = { add, finish, fail, limit, togglePause: () => togglePause };

function Stage({ subject: shop, run, rewinds }: StageProps<Shop, typeof STEPS>): ReactNode {
  const name = useName('Task', 'alert');
  const [level, setLevel] = useState<Priority>('high');
  const [key, setKey] = useState(CUSTOMERS[1]);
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
          <Toolbar onSubmit={name.use((task) => run('add', task, level, key))}>
            {name.field}
            <Choice label="Level" options={LEVELS} value={level} onChange={setLevel} />
            <Choice label="Key" options={CUSTOMERS} value={key} onChange={setKey} />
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
              <small>
                {task.key}, {task.priority}
              </small>
              <bdi>{task.name}</bdi>
              <span className="bar busy" />
              <small>click to finish</small>
            </button>
            <button className="fail" onClick={() => run('fail', task.id)}>
              fail attempt {task.attempt}
              <span className="unseen"> of {task.name}</span>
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
            <small>
              {task.key}
              {task.attempt > 0 && `, next is attempt ${task.attempt + 1}`}
            </small>
          </li>
        )}
      </Lanes>
      <p className="note">Each lane is in order of arrival, but its keys take turns.</p>
      <Departed label="Finished" names={shop.finished} />
      {shop.failed.length > 0 && <Departed label="Failed" names={shop.failed} />}
    </Scene>
  );
}

/** The places of a task queue, above the lanes that wait for them. */
export const TASK_QUEUE: Exhibit<Shop, typeof STEPS> = {
  name: 'createTaskQueue',
  headline: 'A few at a time, the urgent first',
  summary:
    'It runs as many async functions at once as you allow, starting with the most urgent level. Within a level, keys such as customers take turns. A task that fails is retried.',
  hint: 'Click running tasks to finish them, and watch bo’s invoice go ahead of ada’s backlog. Or make one fail.',
  costs: { run: 'O(1)', 'pause, resume, concurrency': 'O(1) a start' },
  create,
  steps: STEPS,
  Stage,
};
