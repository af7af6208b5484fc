// Apollo's composition and gateway, for the checks in this folder.
import assert from 'node:assert/strict';
import { composeServices } from '@apollo/composition';
import { ApolloGateway } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { parse } from 'graphql';

export function send(url, query) {
  return fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query }),
  });
}

/** The data of a query that has no errors. */
export async function ask(url, query) {
  const { data, errors } = await (await send(url, query)).json();
  assert.equal(errors, undefined, JSON.stringify(errors));
  return data;
}

/** Composes `{name, sdl, url}` subgraphs, and fails on any error. */
export function compose(subgraphs) {
  const result = composeServices(subgraphs.map(({ name, sdl, url }) => ({ name, url, typeDefs: parse(sdl) })));
  assert.deepEqual(result.errors?.map((error) => error.message) ?? [], []);
  return result;
}

/** Serves the supergraph of some running subgraphs, given as `{name: url}`, on loopback. */
export async function startGateway(urls, port, plugins = []) {
  const subgraphs = await Promise.all(
    Object.entries(urls).map(async ([name, url]) => {
      const { _service } = await ask(url, '{ _service { sdl } }');
      return { name, url, sdl: _service.sdl };
    }),
  );
  const { supergraphSdl, schema } = compose(subgraphs);
  const server = new ApolloServer({ gateway: new ApolloGateway({ supergraphSdl }), plugins });
  const { url } = await startStandaloneServer(server, { listen: { host: '127.0.0.1', port } });
  return { url, schema: schema.toAPISchema().toGraphQLJSSchema(), stop: () => server.stop() };
}
