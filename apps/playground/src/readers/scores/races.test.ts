import { expect, test } from 'vitest';
import { ranking } from '../../analysis/ranking';
import { fixture } from '../../testing/graphs';
import { readScores } from './read-scores';

const file = (name: string) => fixture(`files/${name}`).toString();

function race(text: string, options = {}) {
  const sheet = readScores(text, options);
  const standings = ranking(sheet);
  return { standings, names: standings.map(({ name }) => name), notes: sheet.leftOut.join(' ') };
}

test.each([
  [file('dnf-status.csv'), '"Heron" on line 4: "DNF". Left out "Stoat" on line 5: "DSQ".'],
  [file('dnf-place.csv'), '"Heron" on line 4: "DNF". Left out "Stoat" on line 5: "DSQ".'],
  [file('zero-time-tenths.csv'), '"0:00:00.0"'],
  [file('did-not-finish.csv'), '"Did not finish"'],
  ['Heron,Did not finish\nOtter,1:42\nNewt,1:55', '"Did not finish"'],
  ['Name,Time\nOtter,1:42\nNewt,1:55\nHeron,Aufgegeben', '"Aufgegeben"'],
  ['Name,Time\nOtter,1:42\nNewt,1:55\nHeron,0', '"0"'],
  ['Name,Time\nOtter,9.81\nNewt,9.95\nHeron,0.00', '"0.00"'],
  ['Name,Time\nOtter,1:42\nNewt,1:55\nHeron,0:48 DNF', '"0:48 DNF"'],
  ['Name,Time\nOtter,1:42\nNewt,1:55\nHeron (DNF),0:48', '"Heron (DNF)"'],
  ['Name,Time,Notes\nOtter,1:42,\nNewt,1:55,PB\nHeron,0:48,DQ - lane', '"DQ - lane"'],
  ['Name,Time,Status\nOtter,1:42,\nNewt,1:55,\nHeron,0:48,Retired', '"Retired"'],
  ['Pos,Name,Time\n1st,Otter,1:42\n2nd,Newt,1:55\nPulled,Heron,0:48', '"Pulled"'],
  ['Platz,Name,Time\n1,Otter,1:42\n2,Newt,1:55\nDNF,Heron,0:48', '"DNF"'],
  ['Name,Time\nOtter,1:42\nNewt,1:55\nHeron,--:--', '"--:--"'],
  ['Name,Time\nOtter,1:42\nNewt,1:55\nHeron,-1', '"-1"'],
  ['Name,Seconds\nOtter,102\nNewt,115\nHeron,0', '"0"'],
  ['Name,Time\nOtter,1:42\nNewt,1:55\nHeron (did not finish),0:48', 'did not finish'],
  ['Name,Time\nOtter,1:42\nNewt,1:55\nHeron (retired),0:48', '"Heron (retired)"'],
  ['Otter 1:42\nNewt 1:55\nHeron DNF 0:48', '"Heron DNF"'],
  ['Name,Time,Notes\nOtter,1:42,\nNewt,1:55,PB\nHeron,0:48,DNF*', '"DNF*"'],
  ['Name,Time,Notes\nOtter,1:42,\nNewt,1:55,PB\nHeron,0:48,Retired', '"Retired"'],
  ['Place,Name,Time\n1,Otter,1:42\n2,Newt,1:55\nDQ 163.3,Heron,0:48', '"DQ 163.3"'],
  ['Place,Name,Time\n1,Otter,1:42\n2,Newt,1:55\nDNF lap 3,Heron,0:48', '"DNF lap 3"'],
  ['Place,Name,Time\n1,Otter,1:42\n2,Newt,1:55\n,Heron,0:48', 'no place'],
  ['Place,Name,Time\n1,Otter,1:42\n2,Newt,1:55\n0,Heron,0:48', 'no place'],
  ['Name,Time,Overall\nOtter,1:42,1\nNewt,1:55,2\nHeron,0:48,DNF', '"DNF"'],
  ['Name,Time,DNF\nOtter,1:42,\nNewt,1:55,\nHeron,0:48,x', 'DNF: x'],
  ['Name,Time,Finished\nOtter,1:42,TRUE\nNewt,1:55,TRUE\nHeron,0:48,FALSE', 'Finished: FALSE'],
  ['Name,Swim,Run,Total\nOtter,0:42,1:00,1:42\nNewt,0:55,1:00,1:55\nHeron,0:48,DNF,0:48', '"DNF"'],
  [file('place-heading.csv'), '"Heron" on line 4: "DNF"'],
  [file('reason.csv'), '"Heron" on line 4: "DNF calf strain"'],
  [file('unheaded-column.csv'), '"Heron" on line 4'],
  [file('footer.csv'), '"Finishers" on line 4: "2" is no time. Left out "Starters"'],
  ['Name,Time\nOtter,35:10\nNewt,36:02\nHeron,14:20,DNF', '"DNF"'],
  ['Name,Time\nOtter,2:01\nNewt,2:05\nStarters,120', 'is no time'],
  ['Name,Time\nOtter,35:10\nNewt,36:02\nAverage,35:36', 'sums up'],
  [
    'Wer,Zeit,Hinweis\nOtter,35:10,\nNewt,36:02,\nHeron,14:20,"Calf strain, did not finish"',
    'Calf',
  ],
  ['Name,Gun,Chip Time\nOtter,35:12,35:10\nNewt,36:09,36:02\nHeron,DNF,14:20', '"DNF"'],
  ['Rang,Nom,Temps\n1,Otter,35:10\n2,Newt,36:02\nAbandon,Heron,14:20', '"Abandon"'],
  ['1. Otter 35:10\n2. Newt 36:02\nHeron DNF', '"DNF"'],
])('a race is not won by a runner without a result: %j', (text, note) => {
  expect(race(text).names).toEqual(['Otter', 'Newt']);
  expect(race(text).notes).toContain(note);
});

test.each([
  'Name,State,Time\nOtter,NC,1:42\nNewt,VA,1:55',
  'Name,Run 1,Run 2,Result\nOtter,DNF,1:42,1:42\nNewt,1:55,1:58,1:55',
  'Name,Score\nOtter,0\nNewt,-3',
  'Place,Name,Time\n1,Otter,1:42\n,Newt,1:55',
  'Place,Name,Time\n0,Otter,1:42\n1,Newt,1:55',
  'Name,Points,DNF\nOtter,5,1\nNewt,3,0',
  'Name,Club,Time\nOtter,DQ Runners,1:42\nNewt,Harriers,1:55',
  'Name,Time,Notes\nOtter,1:42,Retired teacher\nNewt,1:55,',
])('a race keeps everyone in %j', (text) => {
  expect(race(text).names).toEqual(['Otter', 'Newt']);
});

test('a race keeps a runner whose empty place stands for a tie', () => {
  const text = 'Place,Name,Time\n1,Newt,1:42\n,Otter,1:42\n3,Vole,1:55';
  expect(race(text).names).toEqual(['Newt', 'Otter', 'Vole']);
});

test('a race is refused if times follow a heading for those who gave up', () => {
  const text = 'Name,Time\nOtter,1:42\nNewt,1:55\nDid not finish\nHeron,';
  expect(() => race(`${text}0:48`)).toThrow('line 4: "Did not finish" may apply');
  expect(race(text).names).toEqual(['Otter', 'Newt']);
});

test('a race asks about a runaway winner with a remark that it does not know', () => {
  const text = 'Name,Time,Status\nOtter,1:42,OK\nNewt,1:55,OK\nHeron,0:48,Engine';
  expect(() => race(text)).toThrow(
    'line 4: "Heron" is the fastest, but unlike most rows it has "Engine"',
  );
  expect(race(text, { lowestFirst: true }).names[0]).toBe('Heron');
});

test('a race is not ranked by the time of day', () => {
  expect(race(file('start-finish.csv')).names).toEqual(['Otter', 'Newt', 'Heron']);
  expect(() => race('Name,Start,Finish Time\nOtter,9:10:00,10:00:00')).toThrow('--score-column');
});

test('every row that is left out is listed, however far down it is', () => {
  const rows = Array.from(
    { length: 600 },
    (_, n) => `Runner ${n},1:${10 + (n % 50)}:00,${n % 10 ? '' : 'DSQ'}`,
  );
  const text = `Name,Time,Info\n${rows.join('\n')}\nOtter,35:10,\nHeron,14:20,DNF calf strain`;
  expect(race(text).names[0]).toBe('Otter');
  expect(readScores(text).leftOut).toHaveLength(61);
});

test('a tie and a guest are ranked, and each row keeps its other cells', () => {
  expect(race(file('tied-and-guest.csv')).standings).toEqual([
    { rank: 1, name: 'Newt', score: '35:10', details: 'Pos: -' },
    { rank: 1, name: 'Otter', score: '35:10', details: 'Pos: 1' },
    { rank: 3, name: 'Stoat', score: '36:00', details: 'Pos: Guest' },
    { rank: 4, name: 'Heron', score: '39:20', details: 'Pos: 3' },
  ]);
});

test.each([
  file('sprint.csv'),
  'Platz,Wer,Sekunden\n2,Newt,11.40\n1,Otter,11.02\n3,Heron,12.15',
  'Platz,Wer,Punkte\n1,Otter,50\n2,Newt,40\n3,Heron,30',
  'Pos,Golfer,Score\n1,Otter,68\nT2,Newt,70\n4,Heron,71',
  'Place,Name,Time held\n1st,Otter,5:10\n2nd,Newt,4:02\n3rd,Heron,3:00',
  'id,Name,Points\n1,Heron,10\n2,Newt,20\n3,Otter,30',
  '1,Otter,35:10\n2,Newt,36:02\n3,Heron,39:20',
  'Platz,Wer,Alter,Zeit\n1,Otter,31,35:10\n2,Newt,58,36:02\n3,Heron,19,39:20',
  'Name,Time,Info\nOtter,35:10,PB\nNewt,36:02,\nHeron,39:20,',
  'Name,Time,Cat,Cat Pos\nOtter,38:10,SEN,\nNewt,43:00,V40,1\nHeron,44:00,V40,2',
  'Pos,Name,Time\nWinner,Otter,41:10\n2*,Newt,42:10\n3,Heron,43:00',
  'Name,Points\nHeron,10\nOtter,20\nNewt,15\nTotal points,45\nCount,3',
  'Name,Points\nHeron,10\nOtter,20\nSubtotal,30\nNewt,15\nSubtotal 2,15\nTotal,45',
  ',name,wins\n0,Heron,1\n1,Newt,2\n2,Otter,3',
  'Otter - 41:10\nNewt - 42:10\nHeron - 43:00',
])('the data gives the direction of %j', (text) => {
  expect(race(text).names).toEqual(['Otter', 'Newt', 'Heron']);
});

test('either direction can be asked for', () => {
  expect(race(file('sprint.csv'), { highestFirst: true }).names[0]).toBe('Heron');
  expect(race('a,1\nb,2', { lowestFirst: true }).names).toEqual(['a', 'b']);
});

test.each([
  [file('time-and-points.csv'), '3 ("Race Time"), 4 ("Points"); choose one with --score-column'],
  ['Nummer,Name,Points\n1,a,10\n2,b,20\n3,c,30', 'set --lowest-first or --highest-first'],
  ['name,wins,losses\na,1,5\nb,2,3', '--score-column'],
  ['S.No,Name,Marks\n1,a,10\n2,b,20\n3,c,30', 'set --lowest-first or --highest-first'],
  [
    'Pos,Name,Laps,Time\n1,a,10,41:10\n2,b,10,42:30\n3,c,9,40:00',
    '"c" has the best score, but "a"',
  ],
  ['Rank,Nation,Gold,Total\n1,a,10,14\n2,b,9,25\n3,c,5,15', '"b" has the best score, but "a"'],
  [
    'Name,Time,Status\na,41:10,Finished\nb,42:30,Finished\nc,40:00,Injured',
    '"Injured" in column 3',
  ],
  ['Name,Time,Info\na,41:10,\nb,42:30,\nc,20:00,Aufgegeben', '"Aufgegeben" in column 3'],
  ['Name,Laps,Time\na,10,41:10\nb,10,42:30\nc,7,35:00', '"7" in column 2'],
  ['Name,Swim,Run,Total\na,9:00,20:00,29:00\nb,9:30,,9:30\nc,9:00,21:00,30:00', '"" in column 3'],
])('asks about %j', (text, question) => {
  expect(() => race(text)).toThrow(question);
});

test('a column of places that is chosen as the score ranks lowest first', () => {
  const rows = '1,Otter,7,48:12\n2,Newt,7,48:40\n3,Lapped,6,47:55\nDNF,Heron,3,20:15';
  const laps = `Place,Name,Laps,Time\n${rows}`;
  expect(() => race(laps)).toThrow('choose the places');
  expect(race(laps, { scoreColumn: 'Place' })).toMatchObject({
    names: ['Otter', 'Newt', 'Lapped'],
    notes: expect.stringContaining('Heron'),
  });
  expect(race('Name,Rank\nNewt,2\nOtter,1', { scoreColumn: '2' }).names[0]).toBe('Otter');
});

test.each([
  ['Platz,Name,Zeit\n1,Otter,48:12\n2,Newt,48:40\n3,Lapped,47:55', 'Platz'],
  ['Name,Overall,Age\nOtter,95,31\nNewt,88,40', 'Overall'],
])('a chosen score that may be places or points is asked about: %j', (text, scoreColumn) => {
  expect(() => race(text, { scoreColumn })).toThrow('may hold places or points');
  expect(race(text, { scoreColumn, lowestFirst: true }).names).toContain('Otter');
});
