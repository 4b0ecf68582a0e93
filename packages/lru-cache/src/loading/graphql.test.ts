import DataLoader from 'dataloader';
import { buildSchema, graphql } from 'graphql';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { LRUCache } from '../index.js';

const schema = buildSchema(`
  type Query { posts: [Post] }
  type Post { author: User }
  type User { id: Int, team: Team }
  type Team { id: Int, lead: User }
`);
const source = '{ posts { author { id team { id lead { id } } } } }';
const FORBIDDEN = 13;
const MISSING = 17;

/** Two tables behind a database that counts its queries, and a service on loaders from `connect`. */
function createService(connect) {
  const database = { queries: [], isDown: false };
  const table = (name, rowOf) =>
    connect(async (ids) => {
      database.queries.push(`${name} ${ids.length}`);
      await setTimeout(1);
      if (database.isDown) throw new Error('The database is down');
      return ids.map((id) =>
        id === FORBIDDEN ? new Error('Forbidden') : id === MISSING ? undefined : rowOf(id),
      );
    });
  const user = table('users', (id) => ({ id, team: () => team(200 + (id % 10)) }));
  const team = table('teams', (id) => ({ id, lead: () => user(id - 100) }));
  async function ask(authors) {
    database.queries = [];
    const posts = authors.map((id) => ({
      async author() {
        // Resolvers check permissions and the like before they load.
        for (let step = 0; step < id % 4; step++) await undefined;
        return user(id);
      },
    }));
    const { data, errors = [] } = await graphql({ schema, source, rootValue: { posts } });
    return { data, errors: errors.map(({ message }) => message), queries: database.queries };
  }
  return { database, ask };
}

const onDataloader = () =>
  createService((query) => {
    const loader = new DataLoader(query);
    return (id) => loader.load(id);
  });

const onOrdkit = (options = {}) =>
  createService((query) =>
    new LRUCache({ capacity: 1000, ...options }).batched(async (ids) =>
      (await query(ids)).flatMap((row, at) => (row ? [[ids[at], row]] : [])),
    ),
  );

const range = (count, step = 1) => Array.from({ length: count }, (_, at) => at * step);

test.each([
  ['a cold cache', [], ['users 50', 'teams 10', 'users 10']],
  ['some hits at each level', range(3, 2), ['users 47', 'teams 7', 'users 7']],
  ['only hits', range(50).filter((id) => id !== FORBIDDEN && id !== MISSING), ['users 2']],
])('with %s, the answer and the queries are those of dataloader', async (_name, warm, queries) => {
  const answers = [];
  for (const { ask } of [onOrdkit(), onDataloader()]) {
    await ask(warm);
    answers.push(await ask(range(50)));
  }
  expect(answers[0]).toEqual(answers[1]);
  expect(answers[0].queries).toEqual(queries);
  expect(answers[0].errors).toEqual(['Forbidden']);
  expect(answers[0].data.posts[MISSING].author).toBeNull();
});

test('in an outage, only the keys without a stale value fail, and they recover with the database', async () => {
  let now = 0;
  const { ask, database } = onOrdkit({ ttl: 10, staleIfError: 100, now: () => now });
  const before = await ask([1, 2]);
  now = 20;
  database.isDown = true;
  const during = await ask([1, 2, 3]);
  expect(during.data.posts).toEqual([...before.data.posts, { author: null }]);
  expect(during.errors).toEqual(['The database is down']);
  expect(during.queries).toEqual(['users 3', 'teams 2', 'users 2']);
  database.isDown = false;
  expect((await ask([1, 2, 3])).errors).toEqual([]);
});
