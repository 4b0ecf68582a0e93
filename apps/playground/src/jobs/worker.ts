import { decodeFile } from '../readers/decode';
import { checkSize } from '../readers/unpack';
import { JOBS } from './jobs';
import type { JobRequest, JobState } from './messages';

const send = (state: JobState<JobRequest['kind']>): void => postMessage(state);

onmessage = async ({ data: { kind, file, settings } }: MessageEvent<JobRequest>) => {
  try {
    checkSize(file.size);
    const text = await decodeFile(new Uint8Array(await file.arrayBuffer()), settings);
    const result = JOBS[kind](text, settings, (progress) =>
      send({ status: 'running', ...progress }),
    );
    send({ status: 'done', result });
  } catch (error) {
    send({ status: 'failed', message: (error as Error).message });
  }
};
