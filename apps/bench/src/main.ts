import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { installRuntime, RUNTIMES } from '@ordkit/tools/runtimes';
import { choose } from './choose.js';
import { compare, type Result } from './compare.js';
import { launch, type Runner } from './launch.js';
import { mixedTables } from './machines.js';
import { cellsOf, headOf, line, missedTarget } from './table.js';
import { OURS } from './workload.js';
import { ROWS } from './workloads.js';

const NODES = RUNTIMES.filter(({ name }) => name === 'node');
const majorOf = (version: string): string => version.split('.')[0];
const MAJORS = NODES.map(({ version }) => majorOf(version));

const USAGE = `Usage: pnpm bench [a package, a group, a size, or words of a row's name] [options]
  --quick    one round, or three for a real program
  --node N   run on Node ${MAJORS.join(' or ')}, or on both with ${MAJORS.join()}; fetched on first use
  --noise    race each row's first peer against itself, to see how far a ratio can stray
  --write    run on both Nodes, and replace these rows in docs/performance.md`;

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function readArguments(): { words: string[]; node?: string; [flag: string]: unknown } {
  try {
    const flag = { type: 'boolean' } as const;
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { quick: flag, write: flag, noise: flag, help: flag, node: { type: 'string' } },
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

const { words, quick, write, noise, help, node } = readArguments();
const chosen = choose(ROWS, words);
const overview = `${USAGE}\n\n${[...new Set(ROWS.map(({ name }) => name))].join('\n')}`;
if (help) {
  console.log(overview);
  process.exit(0);
}
if (chosen.length === 0) fail(`No row matches "${words.join(' ')}".\n\n${overview}`);
if (write && (quick || noise || node)) fail('--write takes no other option.');

const majors = write ? MAJORS : node?.split(',');
const nodes = majors
  ? await Promise.all(majors.map(findNode))
  : [{ version: process.versions.node, binary: process.execPath }];
const versions = nodes.map(({ version }) => version);
const machine = `Node ${versions.join(' and ')} on ${cpus().length} cores of ${cpus()[0].model.trim()}`;
const publisher = write ? await import('./publish.js') : undefined;
if (publisher) {
  const runnable = chosen.filter((row) => !row.obstacle?.());
  const [mixed] = mixedTables(publisher.readPage(), machine, ROWS, runnable);
  if (mixed) {
    fail(
      `The table "${mixed}" was measured on another machine or Node, so every row of it must run. ` +
        `Run pnpm bench "${mixed}" --write, with ORDKIT_DATA set and redis-server installed.`,
    );
  }
}
const head = headOf(versions.map(majorOf));
console.log(`${machine}\n\n${head}`);

for (const row of chosen) {
  const firstPeer = Object.keys(row.contenders).find((name) => name !== OURS);
  const obstacle = row.obstacle?.() ?? (noise && !firstPeer ? 'it has no peer' : undefined);
  if (obstacle) {
    console.error(`Skipped "${row.name}": ${obstacle}`);
    continue;
  }
  // A program's ratio is near 1, and its processes differ more, so it needs more of them.
  const isProgram = row.group === 'Real programs';
  const [few, many] = isProgram ? [3, 5] : [1, 3];
  const contenders = noise ? [OURS, firstPeer!] : Object.keys(row.contenders);
  const results: Result[] = [];
  for (const { binary } of nodes) {
    const start = (contender: string): Runner =>
      launch(binary, ROWS.indexOf(row), noise ? firstPeer! : contender);
    results.push(await compare(row.name, contenders, start, quick ? few : many));
  }
  const cells = cellsOf(row, results);
  console.log(line(cells));
  const remark = noise ? undefined : missedTarget(row, results);
  if (remark) console.error(remark);
  // Row by row, so that a run that is cut short keeps what it measured.
  await publisher?.publish(row.group, machine, head, cells);
}
