import { decodeFile } from '../readers/decode';
import { JOBS } from './jobs';
import type { JobRequest, JobState } from './messages';

const send = (state: JobState<JobRequest['kind']>): void => postMessage(state);

onmessage = ({ data: { kind, bytes, settings } }: MessageEvent<JobRequest>) => {
  try {
    const text = decodeFile(new Uint8Array(bytes), settings);
    const result = JOBS[kind](text, settings, (progress) =>
      send({ status: 'running', ...progress }),
    );
    send({ status: 'done', result });
  } catch (error) {
    send({ status: 'failed', message: (error as Error).message });
  }
};
