// The process of one contender: `contender.js ROW CONTENDER`. It answers each order with a message.
import { createHash } from 'node:crypto';
import { on } from 'node:events';
import type { Order, Report } from './launch.js';
import { Stopwatch, weigh } from './measure.js';
import { ROWS } from './workloads.js';

const [index, contender] = process.argv.slice(2);
const { contenders, size } = ROWS[+index];
const orders = on(process, 'message', { close: ['disconnect'] });
const trial = await contenders[contender](size);
// Making the input can leave a collection under way. Whatever is stored meanwhile seems to survive,
// so V8 would allocate such objects in the old generation from then on, at up to half the speed.
globalThis.gc!();
const stopwatch = new Stopwatch(trial);

async function report(shouldWeigh: boolean): Promise<Report> {
  let checksum = stopwatch.checksum();
  if (trial.results) {
    const text = JSON.stringify(await trial.results());
    checksum += ` ${createHash('sha1').update(text).digest('hex')}`;
  }
  if (!shouldWeigh) return { checksum };
  return { checksum, bytes: trial.build ? weigh(trial.build, size) : undefined };
}

const ANSWERS: Record<Order, () => Promise<unknown>> = {
  ready: async () => {},
  warmUp: () => stopwatch.warmUp(),
  lap: () => stopwatch.lap(),
  report: () => report(false),
  weighAndReport: () => report(true),
};

try {
  for await (const [order] of orders) process.send!({ answer: await ANSWERS[order as Order]() });
} finally {
  await trial.close?.();
}
