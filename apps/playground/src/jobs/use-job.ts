import { useEffect, useRef, useState } from 'react';
import type { Settings } from '../readers/options';
import type { JobResults } from './jobs';
import type { JobRequest, JobState } from './messages';

const STARTING = { status: 'running', step: 'Reading the file' } as const;

/** Runs a job in a worker of its own, and again whenever the file or the options change. */
export function useJob<Kind extends keyof JobResults>(
  kind: Kind,
  file: Blob,
  settings: Settings,
): { state: JobState<Kind>; cancel(): void } {
  const [state, setState] = useState<JobState<Kind>>(STARTING);
  const cancel = useRef(() => {});

  useEffect(() => {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const stop = (): void => {
      worker.onmessage = null;
      worker.terminate();
    };
    const update = (next: JobState<Kind>): void => {
      if (next.status !== 'running') stop();
      setState(next);
    };
    worker.onmessage = ({ data }) => update(data);
    worker.onerror = () => update({ status: 'failed', message: 'the worker stopped unexpectedly' });
    cancel.current = () => update({ status: 'cancelled' });
    update(STARTING);
    worker.postMessage({ kind, file, settings } satisfies JobRequest);
    return stop;
  }, [kind, file, settings]);

  return { state, cancel: () => cancel.current() };
}
