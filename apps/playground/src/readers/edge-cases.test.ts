import { describe, expect, test } from 'vitest';
import { findVertices } from '../analysis/neighbourhood';
import { edgesOf, fixture } from '../testing/graphs';
import { readGraph } from './graphs/read-graph';
import { COUNT_LIMITS, FORMAT_LIMITS_MB } from './limits';
import { readTrace } from './traces/read-trace';

const file = (name: string) => fixture(`files/${name}`).toString();

describe('a log', () => {
  const keysOf = (text: string, keyColumn?: string) => {
    const { keys, requests } = readTrace(text, { keyColumn });
    return Array.from(requests, (request) => keys[request]);
  };
  const entry = '192.0.2.1 - - [10/Oct/2025:13:55:30 +0000] "GET /a HTTP/1.1" 200 512';

  test.each([
    ['docker-t.log'],
    ['proxy-space.log'],
    ['json-lines.log'],
    ['iis.log', 'cs-uri-stem'],
  ])('%s has two keys', (name, column?: string) => {
    expect(keysOf(file(name), column)).toEqual(['/otter', '/newt', '/otter', '/newt']);
  });

  test.each([
    '2025-10-10T13:55:30.1Z ',
    '2025-10-10T13:55:30.1Z\t',
    '2025-10-10T13:55:30.1Z stdout F ',
    '13:55:30 ',
    '1760104530.123 ',
    'Oct 10 13:55:30 web.example.com nginx[12]: ',
    '192.0.2.9 ',
    '192.0.2.9:443 ',
    '192.0.2.8, 192.0.2.9, ',
    '2001:db8::9 ',
    'fe80::9 ',
    'web.1 ',
    '[pod/web-1/nginx] ',
    'access.log ',
    'access.log.1:',
    'logs/access.log:12:',
    '12:',
    'web-1|',
    'access.log-12-',
    'monday.txt:12:',
  ])('%j before a line is part of neither the URL nor the client', (prefix) => {
    expect(keysOf(prefix + entry)).toEqual(['/a']);
    expect(keysOf(prefix + entry, 'client')).toEqual(['192.0.2.1']);
  });

  test('says that a host is part of the key, and can leave it out', () => {
    const text = `2025-10-10T13:55:30Z a.example:443 ${entry}`;
    expect(keysOf(text)).toEqual(['a.example:443/a']);
    expect(readTrace(text).notes.join(' ')).toContain('--key-column request');
    expect(keysOf(text, 'request')).toEqual(['/a']);
  });

  test('is not split at a comma between quotes', () => {
    expect(keysOf(file('alb.log'), '13')[2]).toBe('GET https://example.com:443/otter HTTP/1.1');
  });

  test('in JSON Lines asks for a field that it cannot choose', () => {
    const text = '{"at":1,"request":{"uri":"/a"}}\n{"at":2}\n{"at":3,"request":{"uri":"/b"}}\n{"at';
    expect(() => keysOf(text)).toThrow('"at", "request.uri"; choose one with --key-column');
    expect(keysOf(text, 'request.uri')).toEqual(['/a', '/b']);
  });

  test.each(['2025-10-10T13:55:30Z ', 'web-1  | ', 'app.log:'])(
    'in JSON Lines is refused if %j stands before each object',
    (prefix) => {
      const text = `${prefix}{"at":1,"path":"/a"}\n${prefix}{"at":2,"path":"/b"}`;
      expect(() => keysOf(text)).toThrow('no known format');
    },
  );

  test('of IIS may change its fields', () => {
    const text = '#Fields: date cs-uri-stem\n1 /a\n#Date: 2\n#Fields: cs-uri-stem date\n/b 2';
    expect(keysOf(text, 'cs-uri-stem')).toEqual(['/a', '/b']);
  });
});

describe('a graph', () => {
  test.each([file('nx-project-graph.json'), '{"dependencies":{"a":{"version":"1"}}}'])(
    'in other JSON is refused with what can be read',
    (text) => {
      expect(() => readGraph(text)).toThrow('no known format; give a lockfile of npm');
    },
  );

  test("has one vertex for the id 1 and a spreadsheet's 1.0", () => {
    expect(edgesOf(file('float-ids.csv'))).toEqual(['1>2', '2>3']);
    expect(edgesOf('id,needs\n1.0,\n2.0,1')).toEqual(['1.0>2.0']);
    expect(edgesOf('id;needs\n1;\n2;1,0')).toEqual(['1>2']);
    expect(edgesOf('id,needs\n1,\n2,1.0\nTotal,1.0')).toEqual(['1>2']);
    expect(edgesOf('parent,child\n,1\n1.0,2\n2.0,3')).toEqual(['1>2', '2>3']);
    expect(edgesOf('id,needs\n1,\n1.0,\n2,1.0')).toEqual(['1.0>2']);
  });

  test('of Yarn Berry may have spaces at the ends of its lines', () => {
    const text = fixture('installs/yarn-4/lockfile.txt').toString();
    expect(edgesOf(text.replaceAll('\n', '  \n'))).toEqual(edgesOf(text));
  });

  test('is searched with the exact package first', () => {
    const { graph } = readGraph('ms@2.1.3-canary.1 -> rms@1\nmsw@1 -> ms');
    const found = findVertices(graph, 'ms').map((vertex) => graph.names[vertex]);
    expect(found).toEqual(['ms', 'ms@2.1.3-canary.1', 'msw@1', 'rms@1']);
  });

  test.each(['npm-11', 'pnpm-10', 'yarn-4'])(
    'of %s finds a workspace by its package name',
    (tool) => {
      const { graph } = readGraph(fixture(`installs/${tool}/lockfile.txt`).toString());
      const [best] = findVertices(graph, 'ui');
      expect(graph.names[best]).toBe('./packages/ui');
    },
  );
});

describe('a limit', () => {
  test.each([
    ['JSON', '[["a","b"]]'],
    ['YAML', 'lockfileVersion: 9\n'],
    ['yarn.lock', '# yarn lockfile v1\na@1:\n  version "1"\n'],
    ['DOT', 'digraph { a -> b }'],
    ['Markdown', 'from | to\n--- | ---\na | b\n'],
  ] as const)('of %s is stated', (format, text) => {
    const limit = FORMAT_LIMITS_MB[format];
    expect(() => readGraph(text.padEnd(limit * 2 ** 20 + 1))).toThrow(`${limit} MB for ${format}`);
  });

  test('on a count is stated', () => {
    const names = (count: number) => Array.from({ length: count }, (_, n) => `n${n}`).join(',');
    expect(() => readTrace('a\n'.repeat(COUNT_LIMITS.lines + 1))).toThrow('2,000,000 lines');
    expect(() => readTrace('a\n'.repeat(COUNT_LIMITS.requests + 1))).toThrow('1,000,000 requests');
    expect(() => readGraph(`${names(1001)} -> ${names(1000)}`)).toThrow('1,000,000 edges');
    expect(() => readGraph(`a -> ${names(COUNT_LIMITS.vertices)}`)).toThrow('250,000 vertices');
  });
});
