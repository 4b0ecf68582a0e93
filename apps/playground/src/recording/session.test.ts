import { expect, test } from 'vitest';
import { Session, type Step } from './session';

const push =
  (value: number): Step<number[]> =>
  async (list, code) => {
    await new Promise((done) => setTimeout(done, value));
    code.do(`list.push(${value})`, () => list.push(value));
    return `pushed ${value}`;
  };

test('steps run in turn, and undo takes back the contents, the code and the caption', async () => {
  const session = new Session<number[]>(() => [], 'hint');
  session.run(push(5));
  session.run(push(0));
  await session.run(() => {
    throw new RangeError('no');
  });
  expect(session.moment).toMatchObject({
    subject: [5, 0],
    caption: 'RangeError: no',
    failed: true,
  });

  session.undo();
  await session.undo();
  expect(session.moment).toEqual({
    subject: [5],
    code: ['list.push(5);'],
    caption: 'pushed 5',
    failed: false,
    canUndo: true,
  });
  await session.restart();
  expect(session.moment).toMatchObject({ subject: [], caption: 'hint', canUndo: false });
});
