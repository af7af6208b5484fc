// Composes each subgraph of the integration tests. Usage: node schemas.mjs FOLDER_OF_GENERATED_SCHEMAS
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { compose } from './supergraph.mjs';

const folder = process.argv[2];
const prefix = 'io.github.tayberry.it.federation.';

const neighbours = {
  Depot: readFileSync(new URL('depot-neighbour.graphqls', import.meta.url), 'utf8'),
  'SubgraphSdlTest.Renamed': 'type Query { node(id: ID!): Node } interface Node { id: ID! } type Bay implements Node { id: ID! }',
  'SubgraphSdlTest.Gradual': 'type Query { one: Int! }',
};

// What has to reach the supergraph. Apollo drops in silence a directive that it does not recognise.
const expected = {
  Depot: /cost: Int @inaccessible/,
  Vault: /type Coin implements Asset[^{]*@authenticated/,
  'SubgraphSdlTest.Plainest': /type Guest\s+@join__type\(graph: OWN, key: "id"\)/,
  'SubgraphSdlTest.Scoped': /one: Int!.*@authenticated @requiresScopes\(scopes: \[\["a", "b"\], \["c"\]\]\)/,
  'SubgraphSdlTest.Policed': /one: Int!(?=.*@tag\(name: "y"\))(?=.*@policy\(policies: \[\["p"\]\]\))/,
  'SubgraphSdlTest.Gradual': /override: "old", overrideLabel: "percent\(5\)"/,
  'SubgraphSdlTest.Composed': /one: Int!.*@cached/,
};

const found = readdirSync(folder)
  .filter((name) => name.startsWith(prefix))
  .map((name) => name.slice(prefix.length));

for (const name of new Set([...Object.keys(expected), ...found])) {
  test(`${name} composes`, () => {
    const { supergraphSdl } = compose([
      { name: 'own', sdl: readFileSync(`${folder}/${prefix}${name}/schema.graphqls`, 'utf8') },
      { name: 'old', sdl: neighbours[name] ?? 'type Query { other: Int }' },
    ]);

    if (name in expected) {
      assert.match(supergraphSdl, expected[name]);
    }
  });
}
