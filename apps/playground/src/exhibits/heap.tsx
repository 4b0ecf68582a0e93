import { descending, Heap } from '@ordkit/heap';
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

interface Pile {
  heap: Heap<number>;
  order: Order;
  /** The slots that the last step wrote to. */
  moved: number[];
}

function create(code: Recording): Pile {
  code.imports('descending, Heap', 'heap');
  const heap = code.do(
    js`let heap = new Heap({\n  initial: ${INITIAL},\n})`,
    () => new Heap({ initial: INITIAL }),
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
    code.show(js`heap.push(${value})`, () => heap.push(value));
    return `${value} entered at the bottom and rose as far as it had to.`;
  });

const pop = traced(({ heap }, code) => {
  const top = code.show('heap.pop()', () => heap.pop());
  return top === undefined
    ? 'The heap is empty.'
    : `${top} left from the top, and the gap was filled from below.`;
});

const replace = (value: number): Step<Pile> =>
  traced(({ heap }, code) => {
    code.show(js`heap.replace(${value})`, () => heap.replace(value));
    return `${value} took the top and sank to its place.`;
  });

const remove = (value: number): Step<Pile> =>
  traced(({ heap }, code) => {
    code.show(js`heap.remove(${value})`, () => heap.remove(value));
    return `${value} was removed.`;
  });

const reorder = (order: Order): Step<Pile> =>
  traced((pile, code) => {
    const isMax = order === 'largest first';
    pile.heap = code.do(
      `heap = new Heap({ ${isMax ? 'comparator: descending, ' : ''}initial: heap })`,
      () => new Heap({ comparator: isMax ? descending : undefined, initial: pile.heap }),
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
  const values = heap.toArray();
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
      <Tree values={values} moved={moved} onPress={(value) => run('remove', value)} />
      <p className="note">
        The same heap in memory. The children of slot i are slots 2i + 1 and 2i + 2.
      </p>
      <ol className="slots" aria-label="The heap's array">
        {values.map((stored, slot) => (
          <li key={slot} className={moved.includes(slot) ? 'moved' : undefined}>
            <code>{stored}</code>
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
  headline: 'The smallest is always on top',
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

function Tree(props: {
  values: number[];
  moved: number[];
  onPress(value: number): void;
}): ReactNode {
  const { values, moved } = props;
  const levels = Math.max(4, levelOf(values.length - 1) + 1);
  // A circle slides only if it keeps its key and its place in the document.
  const circles = values
    .map((value, slot) => {
      const twins = values.slice(0, slot).filter((other) => other === value).length;
      return { value, slot, key: `${value}/${twins}` };
    })
    .sort((left, right) => left.value - right.value);
  return (
    <svg
      className="tree"
      viewBox={`0 0 ${TREE.width} ${levels * TREE.levelHeight}`}
      role="group"
      aria-label="The heap as a tree"
    >
      {values.slice(1).map((_, index) => {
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
          {...svgButton(`Remove ${value}`, () => props.onPress(value))}
        >
          <circle r={TREE.radius} />
          <text>{shorten(`${value}`, 4)}</text>
        </g>
      ))}
    </svg>
  );
}
