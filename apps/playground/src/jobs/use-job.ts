import { useEffect, useRef, useState } from 'react';
import type { Settings } from '../readers/options';
import type { JobResults } from './jobs';
import type { LoadedFile } from './loaded-file';
import type { JobRequest, JobState } from './messages';

const STARTING = { status: 'running', step: 'Reading the file' } as const;

/** A job that was cancelled stays so until the visitor gives new settings or a new file. */
const cancelled = new WeakSet<Settings>();

/** Runs a job in a worker of its own, and again whenever the file or the options change. */
export function useJob<Kind extends keyof JobResults>(
  kind: Kind,
  file: LoadedFile,
  settings: Settings,
): { state: JobState<Kind>; cancel(): void } {
  const [state, setState] = useState<JobState<Kind>>(STARTING);
  const cancel = useRef(() => {});

  useEffect(() => {
    if (cancelled.has(settings)) return setState({ status: 'cancelled' });
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const stop = (): void => {
      worker.onmessage = null;
      worker.terminate();
    };
    const update = (next: JobState<Kind>): void => {
      if (!worker.onmessage) return;
      if (next.status !== 'running') stop();
      setState(next);
    };
    worker.onmessage = ({ data }) => update(data);
    worker.onerror = () => update({ status: 'failed', message: 'the worker stopped unexpectedly' });
    cancel.current = () => {
      cancelled.add(settings);
      update({ status: 'cancelled' });
    };
    update(STARTING);
    file.bytes.then(
      (bytes) => worker.postMessage({ kind, bytes, settings } satisfies JobRequest),
      ({ message }: Error) => update({ status: 'failed', message }),
    );
    return stop;
  }, [kind, file, settings]);

  return { state, cancel: () => cancel.current() };
}
