import { by, Heap } from '@ordkit/heap';
import type { ReactNode } from 'react';
import type { Recording } from '../recording/recording';
import type { Step } from '../recording/session';
import { js } from '../recording/source';
import { counted, shorten } from '../text';
import { Action, Choice, Submit, Toolbar } from '../ui/controls';
import { svgButton } from '../ui/svg-button';
import { useNumber } from '../ui/use-number';
import { Scene, type Exhibit, type StageProps } from '../ui/workbench';

const ORDERS = ['smallest first', 'largest first'] as const;
type Order = (typeof ORDERS)[number];

const INITIAL = [42, 17, 88, 25, 9, 61, 33, 70, 54, 21];
/** Five levels are as many as can be read. */
const MOST_VALUES = 31;
const TREE = { width: 720, levelHeight: 72, radius: 21 };

/** A number in an object of its own, so that two equal numbers can be told apart. */
interface Item {
  n: number;
}

interface Pile {
  heap: Heap<Item>;
  order: Order;
  /** The slots that the last step wrote to. */
  moved: number[];
}

function create(code: Recording): Pile {
  code.imports('by, Heap', 'heap');
  const heap = code.do(
    js`let heap = new Heap({\n  comparator: by<{ n: number }>("n"),\n  initial: ${INITIAL}.map((n) => ({ n })),\n})`,
    () => new Heap({ comparator: by<Item>('n'), initial: INITIAL.map((n) => ({ n })) }),
  );
  return { heap, order: ORDERS[0], moved: [] };
}

/** A step that also lights up the slots it wrote to. */
function traced(step: (pile: Pile, code: Recording) => string): Step<Pile> {
  return (pile, code) => {
    const before = pile.heap.toArray();
    const story = step(pile, code);
    pile.moved = pile.heap.toArray().flatMap((now, slot) => (now === before[slot] ? [] : [slot]));
    if (pile.moved.length === 0) return story;
    return `${story} That changed ${pile.moved.length} of ${counted(pile.heap.size, 'slot')}.`;
  };
}

const push = (value: number): Step<Pile> =>
  traced(({ heap }, code) => {
    if (heap.size === MOST_VALUES) return 'The picture is full, though a heap never is.';
    code.show(js`heap.push({ n: ${value} })`, () => heap.push({ n: value }));
    return `${value} entered at the bottom and rose as far as it had to.`;
  });

const pop = traced(({ heap }, code) => {
  const top = code.show('heap.pop()?.n', () => heap.pop()?.n);
  return top === undefined
    ? 'The heap is empty.'
    : `${top} left from the top, and the gap was filled from below.`;
});

const replace = (value: number): Step<Pile> =>
  traced(({ heap }, code) => {
    code.show(js`heap.replace({ n: ${value} })?.n`, () => heap.replace({ n: value })?.n);
    return `${value} took the top and sank to its place.`;
  });

const remove = (slot: number): Step<Pile> =>
  traced(({ heap }, code) => {
    const item = heap.toArray()[slot];
    code.show(js`heap.remove(heap.toArray()[${slot}])`, () => heap.remove(item));
    return `${item.n} was removed from slot ${slot}.`;
  });

const reorder = (order: Order): Step<Pile> =>
  traced((pile, code) => {
    const options = { descending: order === 'largest first' };
    pile.heap = code.do(
      js`heap = new Heap({\n  comparator: by<{ n: number }>("n", { descending: ${options.descending} }),\n  initial: heap,\n})`,
      () => new Heap({ comparator: by<Item>('n', options), initial: pile.heap }),
    );
    pile.order = order;
    return `The same numbers, ${order}.`;
  });

const STEPS = { push, replace, remove, reorder, pop: () => pop };

function Stage({
  subject: { heap, order, moved },
  run,
}: StageProps<Pile, typeof STEPS>): ReactNode {
  const number = useNumber('Number', 5);
  const items = heap.toArray();
  const onPush = number.use((value) => {
    run('push', value);
    number.set(1 + Math.floor(Math.random() * 99));
  });
  return (
    <Scene
      controls={
        <Toolbar onSubmit={onPush}>
          {number.field}
          <Submit>push</Submit>
          <Action onClick={() => run('pop')}>pop</Action>
          <Action onClick={number.use((value) => run('replace', value))}>replace</Action>
          <Choice
            label="Order"
            options={ORDERS}
            value={order}
            onChange={(next) => run('reorder', next)}
          />
        </Toolbar>
      }
    >
      <Tree items={items} moved={moved} onPress={(slot) => run('remove', slot)} />
      <p className="note">
        The same heap in memory. The children of slot i are slots 2i + 1 and 2i + 2.
      </p>
      <ol className="slots" aria-label="The heap's array">
        {items.map(({ n }, slot) => (
          <li key={slot} className={moved.includes(slot) ? 'moved' : undefined}>
            <code>{n}</code>
            <small>{slot}</small>
          </li>
        ))}
      </ol>
    </Scene>
  );
}

/** The heap as a tree and as the array that stores it. */
export const HEAP: Exhibit<Pile, typeof STEPS> = {
  name: 'Heap',
  headline: 'The next to leave is always on top',
  summary:
    'A heap keeps one promise: every parent comes before its children. Keeping it means touching one path of the tree, however large the tree grows.',
  hint: 'Push a number and watch it climb, or click one to remove it.',
  costs: { peek: 'O(1)', 'push, pop, replace': 'O(log n)', 'build from a list': 'O(n)' },
  create,
  steps: STEPS,
  Stage,
};

const levelOf = (slot: number): number => 31 - Math.clz32(slot + 1);

function placeOf(slot: number): { x: number; y: number } {
  const across = 2 ** levelOf(slot);
  return {
    x: (TREE.width * (slot + 1.5 - across)) / across,
    y: TREE.levelHeight * (levelOf(slot) + 0.5),
  };
}

const keys = new WeakMap<Item, number>();
let keyCount = 0;

function keyOf(item: Item): number {
  if (!keys.has(item)) keys.set(item, keyCount++);
  return keys.get(item)!;
}

function Tree(props: { items: Item[]; moved: number[]; onPress(slot: number): void }): ReactNode {
  const { items, moved } = props;
  const levels = Math.max(4, levelOf(items.length - 1) + 1);
  // A circle slides only if it keeps its key and its place in the document.
  const circles = items
    .map((item, slot) => ({ value: item.n, slot, key: keyOf(item) }))
    .sort((left, right) => left.key - right.key);
  return (
    <svg
      className="tree"
      viewBox={`0 0 ${TREE.width} ${levels * TREE.levelHeight}`}
      role="group"
      aria-label="The heap as a tree"
    >
      {items.slice(1).map((_, index) => {
        const [slot, parent] = [index + 1, index >> 1];
        const [from, to] = [placeOf(parent), placeOf(slot)];
        const isOnPath = moved.includes(slot) && moved.includes(parent);
        return (
          <line
            key={slot}
            className={isOnPath ? 'moved' : undefined}
            x1={from.x}
            y1={from.y}
            x2={to.x}
            y2={to.y}
          />
        );
      })}
      {circles.map(({ value, slot, key }) => (
        <g
          key={key}
          className={slot === 0 ? 'top' : moved.includes(slot) ? 'moved' : undefined}
          style={{ transform: `translate(${placeOf(slot).x}px, ${placeOf(slot).y}px)` }}
          {...svgButton(`Remove ${value}`, () => props.onPress(slot))}
        >
          <circle r={TREE.radius} />
          <text>{shorten(`${value}`, 4)}</text>
        </g>
      ))}
    </svg>
  );
}
