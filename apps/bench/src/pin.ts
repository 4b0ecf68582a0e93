import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

let hasWarned = false;

/**
 * Ties a process's main thread to the first processor that this one may use. The processors of a
 * virtual machine can differ in speed by half, and each contender would stay on one of its own.
 * The compiler's and the collector's threads remain free. It needs Linux's `taskset`.
 */
export function pinMainThread(pid: number): void {
  if (process.platform !== 'linux') return;
  const first = /^Cpus_allowed_list:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'));
  const { status } = spawnSync('taskset', ['--cpu-list', '--pid', first?.[1] ?? '0', String(pid)]);
  if (status !== 0 && !hasWarned) console.error('taskset failed, so the ratios will stray more.');
  hasWarned ||= status !== 0;
}
