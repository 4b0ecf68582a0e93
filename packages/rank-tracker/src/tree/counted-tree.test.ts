import { seededRandom } from '#testing/random.js';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { CountedTree } from './counted-tree.js';
import { IdTree } from './id-tree.js';
import { countBelow, countUpTo, seekAfter } from './number-search.js';
import { indexOf, keyAt, locate, readAll, type TreeNode } from './tree-node.js';
import { Walk } from './walk.js';

/** So small that a few hundred keys make a tree four levels deep. */
const CAPACITY = 8;

type Node = TreeNode<number, string>;

/** Checks every invariant under a node, and returns its leaves and its height. */
function audit(node: Node, hasIds: boolean, isRoot = true): { leaves: Node[]; height: number } {
  const { length } = node.children ?? node.keys;
  assert(length <= CAPACITY && length >= (!isRoot ? CAPACITY / 4 : node.children ? 2 : 0));
  if (hasIds || !node.children) assert.equal(node.values!.length, node.keys.length);
  if (!node.children) return { leaves: [node], height: 1 };
  assert.equal(node.keys.length, length - 1);
  const below = node.children.map((child) => audit(child, hasIds, false));
  below.forEach(({ leaves, height }, slot) => {
    const child = node.children![slot];
    assert.equal(height, below[0].height);
    if (hasIds) assert(child.parent === node && child.slot === slot);
    assert.equal(
      node.counts![slot],
      leaves.reduce((sum, leaf) => sum + leaf.keys.length, 0),
    );
    if (slot === length - 1) return;
    assert.equal(node.keys[slot], leaves.at(-1)!.keys.at(-1));
    if (hasIds) assert.equal(node.values![slot], leaves.at(-1)!.values!.at(-1));
  });
  return { leaves: below.flatMap(({ leaves }) => leaves), height: below[0].height + 1 };
}

const valueAt = (leaf: Node, offset: number) => leaf.values![offset];

const SHAPES = {
  random: (random: () => number) => random(),
  tied: (random: () => number) => Math.floor(random() * 3),
  rising: (_random: unknown, step: number) => step,
  falling: (_random: unknown, step: number) => -step,
};

test.each(Object.entries(SHAPES))('keeps its invariants with %s keys', (_shape, nextKey) => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(undefined, 0, 0.999), (seed, removeAt) => {
      const random = seededRandom(seed);
      const tree = new IdTree<string>(CAPACITY, CAPACITY);
      const model: { key: number; value: string; id: number }[] = [];
      const loops: [Iterable<string>, string[]][] = [];
      let tallest = 0;
      for (let step = 0; step < 800 || model.length > 0; step++) {
        const index = Math.floor((removeAt ?? random()) * model.length);
        if (random() < 0.02) {
          const values = model.map(({ value }) => value);
          loops.push([new Walk(tree.root, 0, tree.size, false, valueAt), values]);
        }
        if (model.length === 0 || random() < (step < 800 ? 0.8 : 0.1)) {
          const key = nextKey(random, step);
          const entry = { key, value: `v${step}`, id: step };
          tree.insert(seekAfter(tree.root, key), key, entry.value, step);
          model.splice(model.filter((other) => other.key <= key).length, 0, entry);
        } else if (random() < 0.2) {
          tree.changeId(model[index].id, step);
          model[index].id = step;
        } else {
          const position = locate(tree.root, index);
          assert.equal(indexOf(tree.root, position), index);
          assert.equal(tree.indexOfId(model[index].id), index);
          assert.equal(tree.positionOf(model[index].id).route, position.route);
          tree.remove(position);
          model.splice(index, 1);
        }
        const { leaves, height } = audit(tree.root, true);
        let met = 0;
        for (const leaf of leaves) {
          assert.equal(leaf.ids!.length, leaf.keys.length);
          leaf.ids!.forEach((id, offset) => {
            const expected = model[met++];
            assert(id === expected.id && leaf.keys[offset] === expected.key);
            assert(tree.positionOf(id).leaf === leaf);
          });
        }
        assert(met === model.length && met === tree.size);
        tallest = Math.max(tallest, height);
      }
      for (const [walk, values] of loops) assert.deepEqual([...walk], values);
      expect(tallest).toBeGreaterThanOrEqual(4);
    }),
    { numRuns: 4 },
  );
});

test('ranges go, changes are taken back, and open walks see none of it', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = seededRandom(seed);
      const capacities = { leafCapacity: CAPACITY, branchCapacity: CAPACITY };
      const tree = new CountedTree<number, string>({
        hasValues: true,
        hasIds: false,
        ...capacities,
      });
      const insert = (key: number) => tree.insert(seekAfter(tree.root, key), key, `v${key}`);
      const loops: [Iterable<number>, number[]][] = [];
      let model: number[] = [];
      for (let step = 0; step < 80; step++) {
        const keys = Array.from({ length: random() * 150 }, random);
        const [start, end] = [random(), random()]
          .map((at) => Math.round(at * tree.size))
          .sort((a, b) => a - b);
        const choice = random();
        if (choice < 0.2) {
          const isReversed = random() < 0.5;
          const expected = model.slice(start, end);
          if (isReversed) expected.reverse();
          loops.push([new Walk(tree.root, start, end, isReversed, keyAt), expected]);
        } else if (choice < 0.4) {
          tree.removeRange(start, end);
          model.splice(start, end - start);
        } else if (choice < 0.5) {
          const change = () => {
            keys.forEach(insert);
            tree.removeRange(start, end);
            throw new Error('undone');
          };
          expect(() => tree.allOrNothing(change)).toThrow('undone');
        } else {
          keys.forEach(insert);
          model = model.concat(keys).sort((a, b) => a - b);
        }
        audit(tree.root, false);
        assert.deepEqual(
          readAll(tree.root, 0, tree.size, valueAt),
          model.map((key) => `v${key}`),
        );
      }
      for (const [walk, keys] of loops) assert.deepEqual([...walk], keys);
    }),
    { numRuns: 20 },
  );
});

test('the masked searches are right at every length and place', () => {
  for (let length = 0; length <= 40; length++) {
    const keys = Array.from({ length }, (_, index) => index >> 1);
    for (let key = -1; key <= length / 2 + 1; key += 0.5) {
      expect(countBelow(keys, key)).toBe(keys.filter((other) => other < key).length);
      expect(countUpTo(keys, key)).toBe(keys.filter((other) => other <= key).length);
    }
  }
});
