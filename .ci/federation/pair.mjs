// Two Tayberry subgraphs behind one gateway. Usage: node pair.mjs SHELVES_URL REVIEWS_URL
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { printSchema } from 'graphql';
import { ask, send, startGateway } from './supergraph.mjs';

const [shelves, reviews] = process.argv.slice(2);

// Asks for traces as Apollo's usage reporting would, but keeps them here.
let metrics;
const tracing = {
  async requestDidStart(context) {
    metrics = Object.assign(context.metrics, {
      captureTraces: context.request.query.startsWith('query Traced'),
      startHrTime: process.hrtime(),
    });
  },
};
const gateway = await startGateway({ shelves, reviews }, 0, [tracing]);
after(gateway.stop);

function statementsSoFar() {
  return Promise.all(
    [shelves, reviews].map(async (url) => Number((await send(url, '{ __typename }')).headers.get('statements-before'))),
  );
}

for (const parents of [10, 100]) {
  test(`a query across both takes five statements for ${parents} parents`, async () => {
    const before = await statementsSoFar();
    const { books } = await ask(
      gateway.url,
      `{ books(pagination: {limit: ${parents}}) {
           title champion { name } format { name guide } reviews { stars critic { name } book { title } } } }`,
    );
    const [inShelves, inReviews] = (await statementsSoFar()).map((count, index) => count - before[index]);

    const expected = Array.from({ length: parents }, (_, index) => index + 1).map((id) => ({
      title: `Book ${id}`,
      champion: { name: `Critic ${101 - id}` },
      format: id % 2 ? { name: 'Pocket', guide: '/guides/1' } : { name: 'Folio', guide: '/guides/2' },
      reviews: [2 * id - 1, 2 * id].map((review) => ({
        stars: review % 5,
        critic: { name: `Critic ${id}` },
        book: { title: `Book ${id}` },
      })),
    }));
    assert.deepEqual(books, expected);
    // Shelves: the page, and the reviews' books. Reviews: the champions, the batch method, and its selection.
    assert.deepEqual({ inShelves, inReviews }, { inShelves: 2, inReviews: 3 });
  });
}

test('connections, offset pages and lookups of both work in one query', async () => {
  const data = await ask(
    gateway.url,
    `{ booksConnection(first: 1, filters: {title: {endsWith: " 7"}}) {
         pageInfo { hasNextPage }
         edges { node { champion {
           reviewsConnection(first: 1) { pageInfo { hasNextPage } }
           reviewsPaginated(filters: {stars: {gt: 2}}) { totalCount } } } } }
       booksPaginated(pagination: {offset: 99, limit: 5}) { pageInfo { offset } results { id } }
       criticsPaginated(filters: {name: {iExact: "critic 3"}}, order: {name: DESC}) { pageInfo { offset } results { id } } }`,
  );

  assert.deepEqual(data, {
    booksConnection: {
      pageInfo: { hasNextPage: false },
      edges: [
        { node: { champion: { reviewsConnection: { pageInfo: { hasNextPage: true } }, reviewsPaginated: { totalCount: 1 } } } },
      ],
    },
    booksPaginated: { pageInfo: { offset: 99 }, results: [{ id: '100' }] },
    criticsPaginated: { pageInfo: { offset: 0 }, results: [{ id: '3' }] },
  });
});

test('both return errors as data, and a result leads into the other', async () => {
  const tooLong = 'x'.repeat(21);
  const data = await ask(
    gateway.url,
    `mutation {
       book: updateBook(data: {id: 1, title: "${tooLong}"}) { ... on OperationInfo { messages { field } } }
       critic: updateCritic(data: {id: 1, name: "${tooLong}"}) { ... on OperationInfo { messages { field } } }
       kept: updateBook(data: {id: 1, title: "Book 1"}) { ... on Book { champion { name } } } }`,
  );

  assert.deepEqual(data, {
    book: { messages: [{ field: 'title' }] },
    critic: { messages: [{ field: 'name' }] },
    kept: { champion: { name: 'Critic 100' } },
  });
});

test("an entity interface's implementations get the other subgraph's field", async () => {
  const { formats } = await ask(gateway.url, '{ formats { __typename guide ... on Paperback { grams } } }');

  assert.deepEqual(formats, [
    { __typename: 'Paperback', guide: '/guides/1', grams: 120 },
    { __typename: 'OtherFormat', guide: '/guides/2' },
  ]);
});

test('nothing inaccessible is named in what clients see', () => {
  const sdl = printSchema(gateway.schema);

  assert.match(sdl, /input BookFilter/);
  assert.deepEqual(sdl.match(/.*(\bcost\b|\bfee\b|invoice|complaint).*/gi), null);
});

test('the gateway reads the traces of both', async () => {
  await ask(gateway.url, 'query Traced { book(id: 1) { champion { name } } }');

  const [first, second] = metrics.queryPlanTrace.sequence.nodes;
  assert.deepEqual(
    [first.fetch, second.flatten.node.fetch].map(({ serviceName, trace }) => [serviceName, trace.root.child[0].responseName]),
    [
      ['shelves', 'book'],
      ['reviews', '_entities'],
    ],
  );
});
