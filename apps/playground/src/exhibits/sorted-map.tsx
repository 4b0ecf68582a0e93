import { SortedMap } from '@ordkit/rank-tracker';
import type { ReactNode } from 'react';
import type { Recording } from '../recording/recording';
import type { Step } from '../recording/session';
import { js, literal } from '../recording/source';
import { counted, excerpt } from '../text';
import { Action, Submit, Toolbar } from '../ui/controls';
import { MovingList } from '../ui/moving-list';
import { useName } from '../ui/use-name';
import { useNumber } from '../ui/use-number';
import { Scene, type Exhibit, type StageProps } from '../ui/workbench';

const INITIAL: [number, string][] = [
  [20, 'crate'],
  [0, 'letter'],
  [5, 'parcel'],
  [50, 'pallet'],
  [1, 'packet'],
];

interface Tariff {
  map: SortedMap<number, string>;
  /** The key that was last asked for, which need not be in the map. */
  asked?: number;
  found: number[];
}

function create(code: Recording): Tariff {
  code.imports('SortedMap', 'rank-tracker');
  const map = code.do(
    'const map = new SortedMap<number, string>()',
    () => new SortedMap<number, string>(),
  );
  for (const [key, value] of INITIAL)
    code.do(js`map.set(${key}, ${value})`, () => map.set(key, value));
  return { map, found: [] };
}

const set =
  (key: number, value: string): Step<Tariff> =>
  (tariff, code) => {
    code.do(js`map.set(${key}, ${value})`, () => tariff.map.set(key, value));
    Object.assign(tariff, { asked: undefined, found: [key] });
    const index = code.show(js`map.indexOf(${key})`, () => tariff.map.indexOf(key));
    return `${excerpt(value)} is at index ${index}, whenever it was added.`;
  };

const remove =
  (key: number): Step<Tariff> =>
  (tariff, code) => {
    const wasThere = code.show(js`map.delete(${key})`, () => tariff.map.delete(key));
    Object.assign(tariff, { asked: undefined, found: [] });
    return wasThere ? `The key ${key} was deleted.` : `There is no key ${key}.`;
  };

const nearest =
  (method: 'floor' | 'ceiling', key: number): Step<Tariff> =>
  (tariff, code) => {
    const entry = code.show(`map.${method}(${literal(key)})`, () => tariff.map[method](key));
    Object.assign(tariff, { asked: key, found: entry ? [entry[0]] : [] });
    const side = method === 'floor' ? 'below' : 'above';
    if (!entry) return `No key is at or ${side} ${key}.`;
    return `The nearest key at or ${side} ${key} is ${entry[0]}, for ${excerpt(entry[1])}.`;
  };

const range =
  (key: number): Step<Tariff> =>
  (tariff, code) => {
    const entries = code.show(js`[...map.range(${key})]`, () => [...tariff.map.range(key)]);
    Object.assign(tariff, { asked: key, found: entries.map(([found]) => found) });
    return `From ${key} up, the map has ${counted(entries.length, 'entry', 'entries')}.`;
  };

const STEPS = { set, remove, nearest, range };

function Stage({
  subject: { map, asked, found },
  run,
}: StageProps<Tariff, typeof STEPS>): ReactNode {
  const key = useNumber('From, kg', 12);
  const value = useName('Rate', 'box');
  const keys = [...map.keys()];
  if (asked !== undefined && !map.has(asked)) keys.push(asked);
  return (
    <Scene
      controls={
        <Toolbar onSubmit={key.use((kilos) => value.use((rate) => run('set', kilos, rate))())}>
          {key.field}
          {value.field}
          <Submit>set</Submit>
          <Action onClick={key.use((kilos) => run('remove', kilos))}>delete</Action>
          <Action onClick={key.use((kilos) => run('nearest', 'floor', kilos))}>floor</Action>
          <Action onClick={key.use((kilos) => run('nearest', 'ceiling', kilos))}>ceiling</Action>
          <Action onClick={key.use((kilos) => run('range', kilos))}>range</Action>
        </Toolbar>
      }
    >
      <p className="note">Shipping rates by the weight at which each begins.</p>
      <div className="scroller" tabIndex={0} role="group" aria-label="The map">
        <MovingList className="number-line keys" label="Keys, lowest first">
          {keys
            .sort((left, right) => left - right)
            .map((kilos) => (
              <li key={kilos} className={map.has(kilos) ? undefined : 'asked'}>
                <strong>{kilos}</strong>
                <span className={found.includes(kilos) ? 'chip next' : 'chip'}>
                  <bdi>{map.get(kilos) ?? 'asked for'}</bdi>
                </span>
              </li>
            ))}
        </MovingList>
      </div>
    </Scene>
  );
}

/** A map on a number line, with the keys around one that it lacks. */
export const SORTED_MAP: Exhibit<Tariff, typeof STEPS> = {
  name: 'SortedMap',
  headline: 'A Map that knows what lies nearby',
  summary:
    'It has the members of Map, but keeps its keys in order. So it can answer for a key that it does not hold: the nearest below, the nearest above, or all in a range.',
  hint: 'Which rate applies to 12 kg? Press floor.',
  costs: {
    'get, set, delete': 'O(log n)',
    'floor, ceiling, indexOf': 'O(log n)',
    'range of k': 'O(log n + k)',
  },
  create,
  steps: STEPS,
  Stage,
};
