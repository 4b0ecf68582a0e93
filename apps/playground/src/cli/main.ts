import { Command, InvalidArgumentError, Option } from 'commander';
import type { OnProgress } from '../progress';
import { decodeFile } from '../readers/decode';
import { InputError } from '../readers/input-error';
import { SIZE_LIMIT_MB } from '../readers/limits';
import { flagOf, READ_OPTIONS, type Kind, type OptionInfo } from '../readers/options';
import { SAMPLE_EDGES, SAMPLE_SCORES, sampleTrace } from '../samples';
import { loadBytes } from './load';
import { cacheReport, orderReport, rankReport, type Flags, type Report } from './reports';
import { print, ProgressLine } from './terminal';

function parseCapacities(text: string, earlier: number[] = []): number[] {
  const capacity = /^\d+(e\d+)?$/i.test(text) ? Number(text) : NaN;
  if (!Number.isSafeInteger(capacity) || capacity < 1) {
    throw new InvalidArgumentError('It must be a positive integer.');
  }
  return [...earlier, capacity];
}

/** Left to itself, the parser would drop all but the last value of an option. */
function optionOf({ name, help, choices }: OptionInfo): Option {
  const option = new Option(`${flagOf(name)} <value>`, help);
  const checkChoice = choices && option.choices(choices).parseArg;
  return option.argParser((value: string, earlier: string | undefined) => {
    if (earlier !== undefined) throw new InvalidArgumentError('The option is given twice.');
    if (value === '') throw new InvalidArgumentError('It must not be empty.');
    return checkChoice?.(value, value) ?? value;
  });
}

const program = new Command('pnpm demo')
  .description(`Run ordkit on your own files, plain or gzipped, of up to ${SIZE_LIMIT_MB} MB.`)
  .configureOutput({ outputError: (text) => print(process.stderr, text.trimEnd().split('\n')) });

function addDemo(
  name: Kind,
  sample: () => string,
  report: (text: string, flags: Flags, onProgress: OnProgress) => Report,
): Command {
  const command = program
    .command(name)
    .argument('[file]', 'the file, or - for standard input (default: a small sample)');
  for (const option of READ_OPTIONS[name]) command.addOption(optionOf(option));
  const textOf = async (file: string | undefined, flags: Flags): Promise<string> =>
    decodeFile(file === undefined ? Buffer.from(sample()) : await loadBytes(file), flags);

  return command.action(async (file: string | undefined, flags: Flags) => {
    const progress = new ProgressLine(process.stderr);
    try {
      const { lines, notes } = report(await textOf(file, flags), flags, (now) =>
        progress.show(now),
      );
      progress.clear();
      if (file === undefined) notes.unshift('No file given, so this is a sample.');
      await print(process.stderr, notes);
      await print(process.stdout, lines);
    } catch (error) {
      progress.clear();
      if (!(error instanceof InputError)) throw error;
      await print(process.stderr, [`${file ?? 'sample'}: ${error.message}`]);
      process.exitCode = 1;
    }
  });
}

addDemo('order', () => SAMPLE_EDGES, orderReport)
  .description(
    'order a lockfile, a DOT file, or a table of edges or tasks, naming each cyclic group',
  )
  .option('--reverse', 'turn every edge round');
addDemo('cache', sampleTrace, cacheReport)
  .description('replay a trace or an access log under LRU, the adaptive policy and the optimum')
  .option(
    '-c, --capacity <n>',
    'entries in the cache; may be repeated (default: a range)',
    parseCapacities,
  );
addDemo('rank', () => SAMPLE_SCORES, rankReport)
  .description('rank a table of names and scores or times')
  .option(
    '--lowest-first',
    'put the lowest score first (default: as the places say, and for times)',
  )
  .addOption(new Option('--highest-first', 'put the highest score first').conflicts('lowestFirst'));

// A reader such as `head` closes the pipe once it has enough.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

if (process.argv.length > 2) await program.parseAsync();
else program.outputHelp();
