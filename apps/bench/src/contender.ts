// The process of one contender: `contender.js ROW CONTENDER [weigh]`.
import { createHash } from 'node:crypto';
import { time, weigh } from './measure.js';
import { ROWS } from './workloads.js';

const [index, contender, shouldWeigh] = process.argv.slice(2);
const { contenders, size } = ROWS[+index];
const trial = await contenders[contender](size);
try {
  const measurement = await time(trial);
  if (trial.results) {
    const text = JSON.stringify(await trial.results());
    measurement.checksum += ` ${createHash('sha1').update(text).digest('hex')}`;
  }
  if (shouldWeigh && trial.build) measurement.bytes = weigh(trial.build, size);
  if (shouldWeigh && trial.weigh) measurement.bytes = await trial.weigh();
  console.log(JSON.stringify(measurement));
} finally {
  await trial.close?.();
}
