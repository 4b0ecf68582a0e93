import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { installRuntime, RUNTIMES } from '@ordkit/tools/runtimes';
import { choose } from './choose.js';
import { compare } from './compare.js';
import { launch, type Runner } from './launch.js';
import { mostUsedOf } from './most-used.js';
import { publish, saveRecord } from './publish.js';
import type { SpeedRecord } from './records.js';
import { missedTarget, SPEED_HEAD, speedLine } from './table.js';
import { OURS } from './workload.js';
import { ROWS } from './workloads.js';

const NODES = RUNTIMES.filter(({ name }) => name === 'node');
const majorOf = (version: string): string => version.split('.')[0];
const MAJORS = NODES.map(({ version }) => majorOf(version));

const USAGE = `Usage: pnpm bench [a package, a group, a size, or words of a row's name] [options]
  --quick    one round, or three for a real program
  --node N   run on Node ${MAJORS.join(' or ')}, or on both with ${MAJORS.join()}; fetched on first use
  --noise    race each row's first peer against itself, to see how far a ratio can stray
  --write    run on both Nodes, save the results, and rewrite docs/performance.md
  --tables   measure nothing, and rewrite that page from the saved results`;

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function readArguments(): { words: string[]; node?: string; [flag: string]: unknown } {
  try {
    const flag = { type: 'boolean' } as const;
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        quick: flag,
        write: flag,
        noise: flag,
        tables: flag,
        help: flag,
        node: { type: 'string' },
      },
    });
    return { ...values, words: positionals };
  } catch (error) {
    fail(`${(error as Error).message}\n\n${USAGE}`);
  }
}

async function findNode(major: string): Promise<{ version: string; binary: string }> {
  const runtime = NODES.find(({ version }) => majorOf(version) === major);
  if (!runtime) fail(`--node takes ${MAJORS.join(', ')} or ${MAJORS.join()}, received ${major}`);
  return { version: runtime.version, binary: await installRuntime(runtime) };
}

const { words, quick, write, noise, tables, help, node } = readArguments();
const chosen = choose(ROWS, words);
const overview = `${USAGE}\n\n${[...new Set(ROWS.map(({ name }) => name))].join('\n')}`;
if (help) {
  console.log(overview);
  process.exit(0);
}
if (tables) {
  await publish();
  process.exit(0);
}
if (chosen.length === 0) fail(`No row matches "${words.join(' ')}".\n\n${overview}`);
if (write && (quick || noise || node)) fail('--write takes no other option.');

const majors = write ? MAJORS : node?.split(',');
const nodes = majors
  ? await Promise.all(majors.map(findNode))
  : [{ version: process.versions.node, binary: process.execPath }];
const machine = `${cpus().length} cores of ${cpus()[0].model.trim()}`;
console.log(
  `Node ${nodes.map(({ version }) => version).join(' and ')} on ${machine}\n\n${SPEED_HEAD}`,
);

for (const row of chosen) {
  const peers = Object.keys(row.contenders).filter((name) => name !== OURS);
  const [firstPeer] = peers;
  const obstacle = row.obstacle?.() ?? (noise && !firstPeer ? 'it has no peer' : undefined);
  if (obstacle) {
    console.error(`Skipped "${row.name}": ${obstacle}`);
    continue;
  }
  // A program's ratio is near 1, and its processes differ more, so it needs more of them.
  const isProgram = row.group === 'Real programs';
  const [few, many] = isProgram ? [3, 5] : [1, 3];
  const contenders = noise ? [OURS, firstPeer] : Object.keys(row.contenders);
  const mostUsed = noise ? firstPeer : mostUsedOf(peers);
  const { name, size, group } = row;
  const record: SpeedRecord = {
    name,
    size,
    group,
    package: row.package,
    machine,
    mostUsed,
    runs: [],
  };
  for (const { binary, version } of nodes) {
    const start = (contender: string): Runner =>
      launch(binary, ROWS.indexOf(row), noise ? firstPeer : contender);
    const result = await compare(name, contenders, start, quick ? few : many, mostUsed);
    record.runs.push({ node: version, ...result });
  }
  console.log(speedLine(record));
  const remark = noise ? undefined : missedTarget(row, record);
  if (remark) console.error(remark);
  // Row by row, so that a run that is cut short keeps what it measured.
  if (write) await saveRecord(record);
}
if (write) await publish();
