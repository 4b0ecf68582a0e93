import { DoublyLinkedList } from '@ordkit/linked-list';
import { useState, type ReactNode } from 'react';
import type { Recording } from '../recording/recording';
import { js, literal } from '../recording/source';
import type { Step } from '../recording/session';
import { excerpt } from '../text';
import { Action, Submit, Toolbar } from '../ui/controls';
import { MovingList } from '../ui/moving-list';
import { useName } from '../ui/use-name';
import { Scene, type Exhibit, type StageProps } from '../ui/workbench';

type List = DoublyLinkedList<string>;
type Node = ReturnType<List['append']>;

interface Playlist {
  list: List;
  /** Every node so far. In the code, the first is called `n1`. */
  nodes: Node[];
}

const INITIAL = ['intro', 'verse', 'chorus', 'outro'];

/** Runs a call that returns a new node, and keeps the node in a variable. */
function keep(code: Recording, { nodes }: Playlist, call: string, action: () => Node): void {
  nodes.push(code.do(`const n${nodes.length + 1} = ${call}`, action));
}

function create(code: Recording): Playlist {
  code.imports('DoublyLinkedList', 'linked-list');
  const list = code.do(
    'const list = new DoublyLinkedList<string>()',
    () => new DoublyLinkedList<string>(),
  );
  const playlist = { list, nodes: [] };
  for (const value of INITIAL)
    keep(code, playlist, js`list.append(${value})`, () => list.append(value));
  return playlist;
}

const add =
  (method: 'append' | 'prepend', value: string): Step<Playlist> =>
  (playlist, code) => {
    keep(code, playlist, `list.${method}(${literal(value)})`, () => playlist.list[method](value));
    return `${excerpt(value)} was linked in at the ${method === 'append' ? 'end' : 'front'}. No other value moved.`;
  };

const insertAfter =
  (number: number, value: string): Step<Playlist> =>
  (playlist, code) => {
    const { list, nodes } = playlist;
    keep(code, playlist, js`list.insertAfter(n${number}, ${value})`, () =>
      list.insertAfter(nodes[number - 1], value),
    );
    return `${excerpt(value)} was linked in after n${number}. No other value moved.`;
  };

const STORIES = {
  moveToFront: 'went to the front',
  moveToBack: 'went to the back',
  removeNode: 'was unlinked',
};

const onNode =
  (method: keyof typeof STORIES, number: number): Step<Playlist> =>
  ({ list, nodes }, code) => {
    const node = nodes[number - 1];
    code.do(`list.${method}(n${number})`, () => list[method](node));
    return `${excerpt(node.value)} ${STORIES[method]}, with no search.`;
  };

const removeFirst: Step<Playlist> = ({ list }, code) =>
  `${excerpt(code.show('list.removeFirst()', () => list.removeFirst()))} left from the front.`;

const reverse: Step<Playlist> = ({ list }, code) => {
  code.do('list.reverse()', () => list.reverse());
  return 'Every node swapped its two links.';
};

const STEPS = { add, insertAfter, onNode, removeFirst: () => removeFirst, reverse: () => reverse };

function Stage({ subject: { list, nodes }, run }: StageProps<Playlist, typeof STEPS>): ReactNode {
  const value = useName('Value', 'bridge');
  const [chosen, choose] = useState<number | undefined>(3);
  const chain: Node[] = [];
  for (let node = list.firstNode; node; node = node.next) chain.push(node);
  const numberOf = (node: Node): number => nodes.indexOf(node) + 1;
  const nameOf = (node: Node | null | undefined): string => (node ? `n${numberOf(node)}` : '∅');
  const held = chain.find((node) => numberOf(node) === chosen);
  // After an undo, the next new node takes the number of the one that was taken back.
  if (chosen !== undefined && chosen > nodes.length) choose(undefined);

  return (
    <Scene
      controls={
        <Toolbar onSubmit={value.use((text) => run('add', 'append', text))}>
          {value.field}
          <Submit>append</Submit>
          <Action onClick={value.use((text) => run('add', 'prepend', text))}>prepend</Action>
          <Action onClick={() => run('removeFirst')}>removeFirst</Action>
          <Action onClick={() => run('reverse')}>reverse</Action>
        </Toolbar>
      }
    >
      <MovingList className="chain" label="The nodes, first to last">
        {chain.map((node) => (
          <li key={nameOf(node)}>
            <button aria-pressed={node === held} onClick={() => choose(numberOf(node))}>
              <small>{nameOf(node)}</small>
              <bdi>{node.value}</bdi>
              <span className="links">
                <span>prev {nameOf(node.prev)}</span> <span>next {nameOf(node.next)}</span>
              </span>
            </button>
          </li>
        ))}
      </MovingList>
      <Toolbar>
        <span className="note">{held ? `With node ${nameOf(held)}:` : 'Hold a node to:'}</span>
        <Action
          unavailable={!held}
          onClick={value.use((text) => run('insertAfter', chosen!, text))}
        >
          insertAfter
        </Action>
        {(Object.keys(STORIES) as (keyof typeof STORIES)[]).map((method) => (
          <Action key={method} unavailable={!held} onClick={() => run('onNode', method, chosen!)}>
            {method}
          </Action>
        ))}
      </Toolbar>
    </Scene>
  );
}

/** The list as a chain of nodes, each showing what it points to. */
export const LINKED_LIST: Exhibit<Playlist, typeof STEPS> = {
  name: 'DoublyLinkedList',
  headline: 'Hold a node, move it anywhere',
  summary:
    'Every insertion hands you its node. Keep it, and you can later move or remove that value at once, without searching for it and without shifting the rest.',
  hint: 'Click a node to hold it, then move it. Only its neighbours notice.',
  costs: {
    'append, prepend, insertAfter': 'O(1)',
    'moveToFront, removeNode': 'O(1)',
    reverse: 'O(n)',
  },
  create,
  steps: STEPS,
  Stage,
};
