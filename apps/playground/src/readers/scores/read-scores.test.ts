import { expect, test } from 'vitest';
import { readScores } from './read-scores';

const read = (text: string, options = {}) =>
  Object.fromEntries(
    Array.from(readScores(text, options).scores, ([name, { value }]) => [name, value]),
  );

test.each([
  ['no header', 'Otters,1200.5\nNewts,-3'],
  ['an unknown header', 'Équipe,Note\nOtters,1200.5\nNewts,-3'],
  ['a year as a heading', 'team,2025\nOtters,1200.5\nNewts,-3'],
  ['a title and blank rows', 'Quiz night,2025\n,\nNAME,SCORE\n\nOtters,1200.5\n,\nNewts,-3\n'],
  ['semicolons and decimal commas', 'Otters;1.200,5\nNewts;\u22123'],
  ['a declared delimiter', 'sep=;\nOtters;1 200,5\nNewts;-3'],
  ['tabs', 'Otters\t1200.5\t\nNewts\t-3\t'],
  ['spaces', 'Otters   1200.5\nNewts -3'],
  ['quotes after a space', 'Otters, "1,200.5"\nNewts, "-3"'],
  ['extra columns', 'id,Points (max 2000),age,Player\n1,1200.5,4,Otters\n2,-3,5,Newts'],
  ['an index column', ',who,laps\n0,Otters,1.2005e3\n1,Newts,-3'],
  ['a total', 'Otters,$1200.5\nNewts,-$3\nTotal,$1197.5'],
  ['a repeated header', 'name,score\nOtters,1200.5\nname,score\nNewts,-3'],
  ['full-width digits', 'Otters,１２００．５\nNewts,－３'],
  ['a numbered heading', 'team,Round 1\nOtters,1200.5\nNewts,-3'],
  ['aligned columns', 'No  Team    Points\n1   Otters  1200.5\n2   Newts   -3'],
  ['summaries', 'Total,1197\nOtters,1200.5\nNewts,-3\nAverage,599'],
  [
    'a country after the name',
    'Athlete Name,Country,Mark,Wind\nOtters,JAM,1200.5,1\nNewts,USA,-3,2',
  ],
  ['a comment', '# round "one\nOtters,1200.5\nNewts,-3'],
])('reads a table with %s', (_, text) => {
  expect(read(text)).toEqual({ Otters: 1200.5, Newts: -3 });
});

test('points out names that look alike, and keeps both', () => {
  const { scores, notes } = readScores('Otters,1\notters,2');
  expect(scores.size).toBe(2);
  expect(notes).toContainEqual(expect.stringContaining('"Otters" and "otters"'));
});

test('keeps names that look like something else', () => {
  const { scores } = readScores('User,1\n__proto__,2\n#1 fan,3\n007,4\n"a, ""b""",5\nTotal,6');
  expect([...scores.keys()]).toEqual(['User', '__proto__', '#1 fan', '007', 'a, "b"', 'Total']);
});

test.each([
  ['a;1.234\nb;5', /^line 1: .*--decimal/, { decimal: 'comma' }, { a: 1234, b: 5 }],
  ['a,5\nb,"1,234"', /^line 2: .*--decimal/, { decimal: 'point' }, { a: 5, b: 1234 }],
  ['name,won,lost\na,1,2', /^line 1: .*--score-column/, { scoreColumn: 'LOST' }, { a: 2 }],
  ['name,points,time\na,1,2', /^line 1: .*--score-column/, { scoreColumn: 'time' }, { a: 2 }],
  ['Al Bo 31 5\nCy 58 7', /^line 1: .*--score-column/, { scoreColumn: '3' }, { 'Al Bo': 5, Cy: 7 }],
  ['Equipo,Ronda 1\na,2', /^line 1: .*--header/, { header: 'yes' }, { a: 2 }],
  ['a,1\na,2', /^line 2: .*--repeats/, { repeats: 'keep' }, { a: 1, 'a (line 2)': 2 }],
  [
    'Name   Score\nAnn    1,200',
    /^line 2: .*--separator/,
    { separator: 'space', decimal: 'point' },
    { Ann: 1200 },
  ],
  ['Team 1,50\nTeam 2,70', /--separator/, { separator: 'comma' }, { 'Team 1': 50, 'Team 2': 70 }],
  ['Results 2024\nAnn 90', /^line 1: .*--header/, { header: 'yes' }, { Ann: 90 }],
  ['x,a,1\ny,b,2', /^line 1: .*--name-column/, { nameColumn: '2' }, { a: 1, b: 2 }],
  ['a,0.1\na,0.2', /^line 2: .*--repeats/, { repeats: 'sum' }, { a: 0.3 }],
])('names the option that settles %j', (text, message, options, expected) => {
  expect(() => read(text)).toThrow(message);
  expect(read(text, options)).toEqual(expected);
});

test.each([
  ['', 'the file is empty'],
  ['name,score\n', 'line 1: there is nothing below the header'],
  ['a,1O\nb,2\nc,3', 'line 1: "a, 1O" could be a header or data'],
  ['a,1\nb,2O\nc,3', 'line 2: the score "2O" is neither a number nor a time'],
  ['name,score\n"two\nlines",1\n,2', 'line 4: the name is missing'],
  ['name,time\na,DNF', 'no row has a score'],
  ['name,time\na,1:30:02\nb,+0:12', 'line 3: "+0:12" is a gap'],
  ['name,time\na,1:30:02\nb,+5.2', 'line 3: "+5.2" is a gap'],
  ['name,time\na,1:30\nb,1:75', 'line 3: the score "1:75"'],
  ['a,0.5\nb,45%', 'fractions and percentages'],
  ['name,age,city\na,31,Oslo', 'looks like scores'],
  ['Dear all\nthe results are late', 'no known format'],
  ['a,about 12\nb,2\nc,3', 'line 1: "a, about 12" could be a header or data'],
  ['a,1\n,2', 'line 2: the name is missing'],
  ['name,score\na,1\nb,2,5', 'line 3: expected 2 cells but found 3'],
  ['a,1\nb,2\n"c,3\nd,4', 'line 3: a quoted cell is not closed'],
  ['a;1,5\nb;2.5', 'line 2: "2.5" does not fit'],
  ['a,$1\nb,€2', 'line 2: the scores mix $ and €'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test.each(['DNF', 'dns', 'DQ (false start)', '00:00:00', 'NaN', '#DIV/0!', '-', ''])(
  'a row with %j is left out',
  (mark) => {
    for (const text of [`b,2\na,${mark}\nc,3`, `who,laps\na,${mark}\nb,2\nc,3`]) {
      expect(read(text)).toEqual({ b: 2, c: 3 });
      expect(readScores(text).leftOut).toEqual([expect.stringContaining('Left out "a" on line 2')]);
    }
  },
);

test('a name may be in two columns, or after a count', () => {
  expect(read('First Name,Last Name,Team,Time\nAl,Bo,Reds,9')).toEqual({ 'Al Bo': 9 });
  expect(read('  12 apple pie\n   7 pear')).toEqual({ 'apple pie': 12, pear: 7 });
});

test('times are seconds, shown as they were written, and their sums are times', () => {
  const text = 'a,2:09:37\nb,59.80\nc,1:02.35\nd,62.35\ne,59:30.5\ne,0:40';
  expect(Object.fromEntries(readScores(text, { repeats: 'sum' }).scores)).toMatchObject({
    a: { value: 7777, text: '2:09:37' },
    b: { value: 59.8, text: '59.80' },
    c: { value: 62.35, text: '1:02.35' },
    d: { value: 62.35, text: '62.35' },
    e: { value: 3610.5, text: '1:00:10.5' },
  });
});

test("a marathon's results are ranked by the official time, among splits and places", () => {
  const text = [
    ',Bib,Name,Age,M/F,5K,Half,Pace,Proj Time,Official Time,Overall',
    '0,11,"Otter, A",24,M,0:15:25,1:04:35,0:04:57,-,2:09:37,1',
    '1,F2,"Heron, B",30,F,-,1:04:35,0:04:58,-,2:09:58,2',
  ].join('\n');
  expect(read(text)).toEqual({ 'Otter, A': 7777, 'Heron, B': 7798 });
});
