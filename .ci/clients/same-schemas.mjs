// same-schemas.mjs RELEASED TODAY: fails unless two builds of the same sources generated the same
// schemas. Today's may add to the descriptions.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parse, print, visit } from 'graphql';

const [released, today] = process.argv.slice(2);

const schemasIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => /\/target\/.*META-INF\/tayberry\/.*schema\.graphqls$/.test(path))
    .sort();

/** A schema's text without descriptions, and those by the coordinate of what they describe. */
function read(file) {
  const descriptions = new Map();
  const bare = visit(parse(readFileSync(file, 'utf8')), {
    enter(node, _key, _parent, _path, ancestors) {
      if (!node.description) return undefined;
      const names = [...ancestors, node].flatMap((each) => each.name?.value ?? []);
      descriptions.set(names.join('.'), node.description.value);
      return { ...node, description: undefined };
    },
  });
  return { text: print(bare), descriptions };
}

const paths = schemasIn(released);
assert.notEqual(paths.length, 0, `There is no generated schema in ${released}.`);
assert.deepEqual(schemasIn(today), paths);
for (const path of paths) {
  const [before, after] = [released, today].map((folder) => read(join(folder, path)));
  assert.equal(after.text, before.text);
  for (const [coordinate, text] of before.descriptions) {
    assert.ok(after.descriptions.get(coordinate)?.startsWith(text), `${coordinate} is described differently in ${path}.`);
  }
}
console.log(`${paths.length} schemas are the same.`);
