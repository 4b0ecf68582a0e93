import { Graph, toDot } from '@ordkit/graph';
import { expect, test } from 'vitest';
import { edgesOf } from '../../testing/graphs';
import { readGraph } from './read-graph';

test.each([
  'a b\nb c # the last',
  'a -> b → c',
  'My build steps\n\nc <- b\n"a"->b;',
  'a,b,2.5\nb,c,1',
  'a,b\nb,c,1',
  'x,y,weight\na,b,2.5\nb,c,1',
  'a\tb\n\nb\tc\n',
  '# FromNodeId\tToNodeId\na\tb\nb\tc',
  'Build order\n\nFROM TO\na b\nb c',
  'Export, Monday\n\nnote;Target;Source\nx;b;a\ny;c;b',
  ' from | to\n------+----\n a | b\n b | c\n(2 rows)',
  '# Steps\n\nThe order:\n\nto | from\n--|--\n`b` | **a**\n[c](c.md) | b\n\nThe end.',
  '- a -> b // first\n2. b -> c',
  "a b {}\nb c {'weight': 3}",
  'parent,child\nNULL,a\na,b\nb,c',
  'Task,Predecessor,Successor\na,-,b\nb,a,c\nc,b,-',
  'Activity,Immediate Predecessor\na,-\nb,a\nc,b',
  '[["from", "to"], ["a", "b"], ["b", "c"]]',
  'digraph { subgraph s { { b } } a -> subgraph s {} -> { c } }',
  'task,days,needs\na,1,\nb,1,a\nc,1,b\nTotal,3,',
  'Vorgang,Tage,Vorgänger\na,2,\nb,1,a\nc,1,b',
  'Aufgabe,Vorgänger,Dauer\na,,1\nb,a,3\nc,b,2',
  'Code,Name,Needs\na,Dig,\nb,Pour,a\nc,Build,b',
  'Name,Code,Needs\nDig,a,\nPour,b,a\nBuild,c,b',
  'task,depends_on\na,\nb,a\nc,b',
  'id,name,days,predecessors\na,Dig,1,none\nb,Pour,2,a\nc,Build,3,b',
  'what,days,needs\na,1,[]\nb,2,"[\'a\']"\nc,3,"[\'b\']"',
  '[["a", "b"], ["b", "c", 2]]',
  '{ "edges": [{ "from": "a", "to": "b" }, { "source": "b", "target": "c" }] }',
  '{ "vertices": ["c", "b", "a"], "edges": [[2, 1], [1, 0]] }',
  '{ "nodes": [{"name":"c"},{"name":"b"},{"name":"a"}], "links": [{"source":2,"target":1},{"source":1,"target":0}] }',
  '{ "c": ["b"], "b": ["a"], "a": [] }',
  '/* steps */ strict digraph "G" { node [shape=box]; rankdir=LR\n a:p -> b [label="x -> y"]\n subgraph cluster { b -> c } }',
  'digraph { 1 [label="a"]; 2 [label=b]; 1 -> 2 -> c }',
])('reads %j', (text) => {
  expect(edgesOf(text)).toEqual(['a>b', 'b>c']);
  expect(edgesOf(text, { reverse: true })).toEqual(['b>a', 'c>b']);
  expect(readGraph(text).notes.join(' ')).toMatch(/^Read as .* comes before /);
});

test('says the format, the columns, the direction and what it skipped', () => {
  const text = 'Export, Monday\n\nnote;to;from\n# draft\nx;b;a\nnote;to;from\n# old\ny;c;b';
  expect(readGraph(text, { reverse: true }).notes).toEqual([
    'Read as a table separated by semicolons.',
    'Skipped 1 line of title, from line 1: "Export, Monday"',
    'Line 3 is the header.',
    'In a row, column 2 ("to") comes before column 3 ("from"), as --reverse asks.',
    'Skipped 2 comments, the first on line 4.',
    'Skipped 1 repeated header, on line 6.',
  ]);
});

test('a table of mostly lone vertices is still a table', () => {
  const { graph } = readGraph('a,b\nweb app,\nc,\nd,\ne,');
  expect(graph.names).toEqual(['a', 'b', 'web app', 'c', 'd', 'e']);
  expect(graph.needs.flat()).toHaveLength(1);
});

test.each(['DB', 'db.', 'ｄｂ'])('points out that %s looks like db', (name) => {
  const { graph, notes } = readGraph(`a -> db\n${name} -> c`);
  expect(graph.names).toHaveLength(4);
  expect(notes.at(-1)).toContain(`"db" and "${name}"`);
});

test('an arrow joins every name on its two sides, and quotes keep a name whole', () => {
  expect(edgesOf('a, b -> "c, d->e"')).toEqual(['a>c, d->e', 'b>c, d->e']);
});

test('a list of dependencies is split where the tasks show that it is several names', () => {
  const text = 'task,deps\nunit tests,\na,\nb,\n"x, y",\nc,a b\nd,unit tests; typo\ne,"x, y"';
  expect(edgesOf(text)).toEqual(['a>c', 'b>c', 'typo>d', 'unit tests>d', 'x, y>e']);
  expect(readGraph(text).notes).toContain('Added 1 dependency with no row, such as "typo".');
});

test.each([
  ['caller,callee\nmain,parse', /^line 1: .*--header/, { header: 'yes' }, ['main>parse']],
  ['app lib\nmain parse', /^line 1: .*--header/, { header: 'no' }, ['app>lib', 'main>parse']],
  ['Step,After\na,\nb,a', /--header/, { header: 'yes' }, ['a>b']],
  ['Task,Preceded by\na,\nb,\nc,"a,b"', /--header/, { header: 'yes' }, ['a>c', 'b>c']],
  [
    'ID,Task,Days\n1,Dig,3\n2,Pour,1',
    /--from-column/,
    { fromColumn: '1', toColumn: '2' },
    ['1>Dig', '2>Pour'],
  ],
  ['u,v,w\na,b,c', /--from-column/, { fromColumn: 'w', toColumn: 'u' }, ['c>a']],
  [
    'job,days,then\na,1,"b,c"\nb,2,-\nc,3,',
    /--from-column/,
    { fromColumn: '1', toColumn: '3' },
    ['a>b', 'a>c'],
  ],
  ['# Undirected graph\n1\t2', /undirected/, { fromColumn: '1' }, ['1>2']],
  ['7 1 2 9\n7 2 3 9', /--from-column/, { fromColumn: '2', toColumn: '3' }, ['1>2', '2>3']],
])('names the option that settles %j', (text, message, settings, expected) => {
  expect(() => edgesOf(text)).toThrow(message);
  expect(edgesOf(text, settings)).toEqual(expected);
});

test('one chosen column of a pair leaves the other', () => {
  expect(edgesOf('a,b\nb,c', { fromColumn: '2' })).toEqual(['b>a', 'c>b']);
});

test('DOT keeps numerals apart, joins groups, and keeps nodes apart that share a label', () => {
  const text = 'digraph { 1.1 -> 1.10 -> 007 -> 7; {a b} -> {c}; a [label="x"]; b [label="x"] }';
  expect(edgesOf(text)).toEqual(['007>7', '1.10>007', '1.1>1.10', 'x (a)>c', 'x (b)>c']);
});

test('a long DOT file has its faults on the right line', () => {
  const lines = Array.from({ length: 30_000 }, (_, n) => `n${n} ->\n n${n + 1} [weight=2]`);
  const text = `digraph {\n${lines.join('\n')}\n`;
  expect(readGraph(`${text}}`).graph.needs.flat()).toHaveLength(30_000);
  expect(() => readGraph(`${text}a -> ;\n}`)).toThrow('line 60002: the DOT is not valid');
});

test("reads the graph package's own DOT and both versions of its JSON", () => {
  const graph = new Graph<string>().addEdge('a "1" & \\', 'b', Infinity);
  const withData = graph.clone().addEdge('a "1" & \\', 'b', 2, { kind: 'dev' });
  for (const text of [toDot(graph), JSON.stringify(graph), JSON.stringify(withData)]) {
    expect(edgesOf(text)).toEqual(['a "1" & \\>b']);
  }
  expect(edgesOf(JSON.stringify(Graph.from([[5, 0]])))).toEqual(['5>0']);
});

test('among numbers, a comment needs no space', () => {
  expect(edgesOf('#Nodes: 3\n1 2\n#more here\n2 3')).toEqual(['1>2', '2>3']);
});

test('numbered nodes are found by id, not by place', () => {
  const text = '{"nodes":[{"id":1},{"id":0}],"links":[{"source":0,"target":1}]}';
  expect(edgesOf(text)).toEqual(['0>1']);
});

test.each([
  ['', 'the file is empty'],
  ['a b\nb c d', 'line 2: expected two names but found 3'],
  ['app: lib\nlib: util', 'no known format'],
  ['Dear all,\nthe build is broken again.\nPlease look into it soon.', 'no known format'],
  ['react\nvue\nsvelte', 'no known format'],
  ['a -> b\nb ->', 'line 2: an arrow needs a name'],
  ['a -> b\nb c', 'line 2: "b c" has no arrow'],
  ['a -> b [color=red];', 'part of a diagram'],
  ['A[Compile] --> B[Test]', 'part of a diagram'],
  ['[\n["a", "b"]\n["b", "c"]]', 'the JSON is not valid'],
  ['{\n<<<<<<< HEAD\n}', 'line 2: the file has an unresolved merge conflict'],
  ['{"from":"a","to":"b"}\n{"from":"b","to":"c"}', 'the JSON is not valid'],
  ['[\n["a", "b"],\n["c"]]', 'edge 2 must be'],
  ['[[9007199254740993, 1]]', 'too many digits'],
  ['{ "vertices": ["a"],\n"edges": [[0, 1]] }', 'edge 1: "1" is not among'],
  ['{"nodes":[{"id":"a"}],"links":[{"source":"a","target":"b"}]}', '"b" is not among'],
  ['{"directed":false,"nodes":[],"links":[]}', 'undirected'],
  ['{ "dependencies": { "a": "1" } }', 'no known format'],
  ['{ "compilerOptions": {} }', 'no known format'],
  ['graph { a -- b }', 'undirected'],
  ['a -- b\nb -- c', 'no known format'],
  ['Source,Target,Type\na,b,Undirected', 'undirected'],
  ['0,1,0\n0,0,1\n0,0,0', 'matrix'],
  ['[[0,1,0],[0,0,1],[0,0,0]]', 'matrix'],
  ['{"source":["a"],"target":["b"]}', 'no known format'],
  ['Name,Score\nAnn,10\nBob,20', 'pnpm demo rank'],
  ['flask>=2.0,<3\nnumpy>=1.2,<2', 'no known format'],
  ['a -> b: calls', 'labels of edges'],
  ['days,needs\n1,\n2,dig', '--from-column'],
  ['a -> b (3)', 'labels of edges'],
  ['ID,Predecessors\n1,\n2,1SS+2d', 'line 3: "1SS+2d" is no task'],
  ['Task,Predecessors\nDig,\nPour,1', 'line 3: "1" is no task'],
  [`digraph ${'{'.repeat(40)} a ${'}'.repeat(40)}`, 'nested'],
  ['<?xml version="1.0"?>\n<graphml/>', 'no known format'],
  ['app@1.0.0\n├── a@1.0.0\n└── b@1.0.0', 'no known format'],
  ['::1 - - [01/Jan/2024:00:00:01 +0000] "GET / HTTP/1.1" 200 5', 'for pnpm demo cache'],
])('refuses %j', (text, message) => {
  expect(() => readGraph(text)).toThrow(message);
});

test.each(['a -> b', '[["a", "b"]]', 'digraph { a -> b }'])('no column is chosen in %j', (text) => {
  expect(() => readGraph(text, { fromColumn: '1' })).toThrow('--from-column does not apply to a');
});
