import type { ReactNode } from 'react';
import type { PackageName } from '../catalogue';
import { FIND_PATH } from '../exhibits/find-path';
import { GRAPH } from '../exhibits/graph';
import { HEAP } from '../exhibits/heap';
import { LEADERBOARD } from '../exhibits/leaderboard';
import { LEVEL_QUEUE } from '../exhibits/level-queue';
import { LINKED_LIST } from '../exhibits/linked-list';
import { LRU_CACHE } from '../exhibits/lru-cache';
import { PRIORITY_QUEUE } from '../exhibits/priority-queue';
import { ROUTES } from '../exhibits/routes';
import { SKETCH } from '../exhibits/sketch';
import { SORTED_MAP } from '../exhibits/sorted-map';
import { TASK_QUEUE } from '../exhibits/task-queue';
import { OrderResult } from '../results/order-result';
import { RankingResult } from '../results/ranking-result';
import { TraceResult } from '../results/trace-result';
import { SAMPLE_EDGES, SAMPLE_SCORES, sampleTrace } from '../samples';
import { FileSection } from '../ui/file-section';
import { Workbench } from '../ui/workbench';

/** What there is to try on each package's page. */
export const CONTENTS: Record<PackageName, ReactNode> = {
  heap: <Workbench exhibit={HEAP} />,
  'priority-queue': <Workbench exhibit={PRIORITY_QUEUE} />,
  'bucket-queue': (
    <>
      <Workbench exhibit={TASK_QUEUE} />
      <Workbench exhibit={LEVEL_QUEUE} />
    </>
  ),
  'linked-list': <Workbench exhibit={LINKED_LIST} />,
  'lru-cache': (
    <>
      <Workbench exhibit={LRU_CACHE} />
      <FileSection
        kind="cache"
        title="How large should your cache be?"
        accepts="A web server's access log, a table or one key a line"
        sample={sampleTrace}
      >
        {(result) => <TraceResult {...result} />}
      </FileSection>
    </>
  ),
  graph: (
    <>
      <Workbench exhibit={GRAPH} />
      <Workbench exhibit={FIND_PATH} />
      <Workbench exhibit={ROUTES} />
      <FileSection
        kind="order"
        title="Order your own dependencies"
        accepts="A lockfile of npm, pnpm or Yarn, a DOT file, JSON or a table of edges or tasks"
        sample={() => SAMPLE_EDGES}
        toggle={{ label: 'Direction', positions: { 'as written': undefined, reversed: 'reverse' } }}
      >
        {(result, file) => <OrderResult result={result} file={file} />}
      </FileSection>
    </>
  ),
  'rank-tracker': (
    <>
      <Workbench exhibit={LEADERBOARD} />
      <Workbench exhibit={SORTED_MAP} />
      <Workbench exhibit={SKETCH} />
      <FileSection
        kind="rank"
        title="Rank your own scores"
        accepts="A table of names with scores or times"
        sample={() => SAMPLE_SCORES}
        toggle={{
          label: 'Order',
          positions: {
            'from the data': undefined,
            'highest first': 'highestFirst',
            'lowest first': 'lowestFirst',
          },
        }}
      >
        {(result) => <RankingResult {...result} />}
      </FileSection>
    </>
  ),
};
