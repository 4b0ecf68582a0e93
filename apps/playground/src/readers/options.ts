/** The choices that settle an ambiguous file. Each is a flag of `pnpm demo` and a field of a page. */
export interface ReadOptions {
  encoding?: string;
  skipLines?: string;
  separator?: string;
  header?: string;
  fromColumn?: string;
  toColumn?: string;
  keyColumn?: string;
  nameColumn?: string;
  scoreColumn?: string;
  decimal?: string;
  repeats?: string;
}

/** The options, with the switches that turn a result round. */
export interface Settings extends ReadOptions {
  reverse?: boolean;
  lowestFirst?: boolean;
  highestFirst?: boolean;
}

/** The kinds of file, named as their commands are. */
export type Kind = 'order' | 'cache' | 'rank';

/** What each command reads. */
export const READS: Record<Kind, string> = {
  order:
    'a lockfile of npm, pnpm or Yarn, a DOT file, edges in JSON, a table of edges or tasks, or lines such as "first -> second"',
  cache:
    "a web server's access log, JSON Lines, a table, or one key a line (with --key-column line if keys hold spaces)",
  rank: 'a table of names with scores or times, such as a CSV file',
};

/** How one option is offered to the user. */
export interface OptionInfo {
  name: keyof ReadOptions;
  help: string;
  choices?: string[];
}

const FOR_ANY_KIND: OptionInfo[] = [
  { name: 'encoding', help: 'code page, such as windows-1252' },
  { name: 'skipLines', help: 'number of lines to ignore at the top' },
  {
    name: 'separator',
    help: 'what parts the cells',
    choices: ['comma', 'semicolon', 'tab', 'bar', 'space'],
  },
  { name: 'header', help: 'whether a table starts with headings', choices: ['yes', 'no'] },
];

/** The options that each kind of file takes. */
export const READ_OPTIONS: Record<Kind, OptionInfo[]> = {
  order: [
    ...FOR_ANY_KIND,
    { name: 'fromColumn', help: 'heading or number of what comes first' },
    { name: 'toColumn', help: 'heading or number of what follows' },
  ],
  cache: [
    ...FOR_ANY_KIND,
    { name: 'keyColumn', help: 'heading, number, or "line" for whole lines' },
  ],
  rank: [
    ...FOR_ANY_KIND,
    { name: 'nameColumn', help: 'heading or number of the names' },
    { name: 'scoreColumn', help: 'heading or number of the scores' },
    { name: 'decimal', help: 'what starts the fraction of a number', choices: ['point', 'comma'] },
    {
      name: 'repeats',
      help: 'the score of a repeated name, or keep to rank each row',
      choices: ['sum', 'max', 'min', 'last', 'keep'],
    },
  ],
};

/** "keyColumn" is "--key-column". */
export function flagOf(name: keyof Settings): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}
