import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { APP_FOLDER } from './folders.js';
import type { Lap } from './measure.js';
import { pinMainThread } from './pin.js';

/** What a contender's process can be told to do. */
export type Order = 'ready' | 'warmUp' | 'lap' | 'report' | 'weighAndReport';

/** What a contender has found, once its laps are over. */
export interface Report {
  checksum: string;
  /** For one element, if the trial can be weighed. */
  bytes?: number;
}

/** A contender that waits, using no processor, until it is asked to run. */
export interface Runner {
  /** Resolves once the input is made. */
  ready(): Promise<unknown>;
  warmUp(): Promise<unknown>;
  lap(): Promise<Lap>;
  /** Ends the process. */
  finish(shouldWeigh: boolean): Promise<Report>;
}

/** Starts a contender of a row, by the row's index, in a new process of this Node. */
export function launch(binary: string, row: number, contender: string): Runner {
  const child = fork(join(APP_FOLDER, 'dist/contender.js'), [String(row), contender], {
    execPath: binary,
    execArgv: ['--expose-gc', '--max-old-space-size=8192'],
  });
  const exit = once(child, 'exit');
  async function ask<Answer>(order: Order): Promise<Answer> {
    child.send(order);
    const [message] = await Promise.race([once(child, 'message'), exit.then(() => [])]);
    if (!message) throw new Error(`The process of ${contender} ended early`);
    return message.answer;
  }
  return {
    // Only now, or the threads and servers that it starts would be tied as well.
    ready: () => ask('ready').then(() => pinMainThread(child.pid!)),
    warmUp: () => ask('warmUp'),
    lap: () => ask('lap'),
    async finish(shouldWeigh) {
      const report = await ask<Report>(shouldWeigh ? 'weighAndReport' : 'report');
      child.disconnect();
      await exit;
      return report;
    },
  };
}
