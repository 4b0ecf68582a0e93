import { InputError } from './input-error';
import { looksLikeJson } from './json';
import type { Kind } from './options';
import type { Source } from './source';

/** The marks of formats that one of the commands reads. Each is looked for in a file's head. */
export const MARKS = {
  pnpm: /^lockfileVersion: /m,
  yarnBerry: /^__metadata:[ \t]*$/m,
  yarnClassic: /^# yarn lockfile v1|^[^\s#][^\n]{0,2000}:\n {2}version "/m,
  dot: /(?:^|\*\/)[ \t]*(?:strict\s+)?(?:di)?graph(?:\s+(?:"[^"\n]*"|[^\s{"]+))?\s*\{/im,
  w3cLog: /^#Fields: (.+)/m,
  accessLog: /^\S+[ \t].{0,300}\[\d{1,2}\/\p{L}{3}\/\d{4}:[\d:]{8}[^\]\n]{0,8}\] "/mu,
};

const READ_ELSEWHERE: [mark: RegExp, format: string, reader: Kind][] = [
  [MARKS.pnpm, 'a pnpm lockfile', 'order'],
  [MARKS.yarnBerry, 'a Yarn lockfile', 'order'],
  [MARKS.yarnClassic, 'a Yarn lockfile', 'order'],
  [MARKS.dot, 'a Graphviz graph', 'order'],
  [MARKS.w3cLog, 'a W3C extended log', 'cache'],
  [MARKS.accessLog, "a web server's access log", 'cache'],
];

/** Without advice of its own, a format is refused with what the command does read. */
const NOT_READ: [mark: RegExp, format: string, advice?: string][] = [
  [/^[ \t]*(graph|flowchart)(\s+(TD|TB|BT|LR|RL))?;?[ \t]*(;|$)/m, 'a Mermaid diagram'],
  [/^@start(uml|dot)/m, 'a PlantUML diagram'],
  [/^%%MatrixMarket/, 'a Matrix Market file', 'give only its rows of entries, with --skip-lines'],
  [/^p (sp|edge|col|max|min) \d+ \d+/m, 'a DIMACS graph', 'give its arcs as "from to", one a line'],
  [/^\*(vertices|arcs|edges)\b/im, 'a Pajek network'],
  [/^graph\s*\[$/m, 'a GML graph'],
  [/^\[\[package\]\]$/m, 'a Cargo, Poetry or uv lockfile'],
  [/^GEM\n {2}remote:/m, 'a Gemfile.lock'],
  [/^\S+ v\S+ h1:/m, 'a go.sum, which has no edges', 'give the output of "go mod graph"'],
  [/^module \S+\n+go \d/m, 'a go.mod', 'give the output of "go mod graph"'],
  [/^<(\?xml|!doctype|[a-z][\w:]*(\s+[\w:-]+=|>\s*<))/i, 'XML or HTML'],
  [/^[ │]*[├└][─┬]+ /m, 'a drawn tree, as "npm ls" prints', 'give the lockfile itself'],
  [/^\[[^\]\n]+\]\n+[\w."-]+ ?= ?\S/m, 'TOML or INI'],
  [/^(create table|insert into) \S+ ?\(/im, 'SQL'],
  [/^[\w.-]+(\[.*\])?[<>=~]=\d+\.\d/m, "Python's requirements, which have no edges"],
  [
    /^[^\n\t{",;]{1,300}[ :]\{"[^"\n]+":[^\n]{0,300}, ?"/m,
    'JSON Lines with other text before each object',
    'remove what stands before the first "{" of each line',
  ],
  [/^#!\//, 'a script'],
  [/^(<{7}|>{7}) \S/m, 'a file with an unresolved merge conflict', 'resolve that first'],
];

/** What to give each command instead. */
export const WANTED: Record<Kind, string> = {
  order: 'give a lockfile of npm, pnpm or Yarn, a DOT file, or lines such as "first -> second"',
  cache: 'give an access log, a table or one key a line, or set --key-column line',
  rank: 'give a CSV of names and scores',
};

/** The refusal of a file that bears the mark of a format which this command does not read. */
export function findSignature({ head }: Source, kind: Kind): InputError | undefined {
  const refusal = (format: string, advice = WANTED[kind]): InputError =>
    new InputError(`this looks like ${format}; ${advice}`);
  for (const [mark, format, reader] of READ_ELSEWHERE) {
    if (mark.test(head)) return refusal(format, `that is for the "${reader}" demo`);
  }
  for (const [mark, format, advice] of NOT_READ) {
    if (mark.test(head)) return refusal(format, advice);
  }
  return looksLikeJson(head) ? refusal('JSON') : undefined;
}
