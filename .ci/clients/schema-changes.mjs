// Fails unless graphql-js finds exactly the breaking and dangerous changes that a table lists.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import {
  BreakingChangeType,
  DangerousChangeType,
  buildSchema,
  findBreakingChanges,
  findDangerousChanges,
} from 'graphql';

// graphql-js describes a change in prose. For each kind: how to read its coordinate from that.
const coordinates = {
  TYPE_REMOVED: [/(\w+) was removed/, '$1'],
  TYPE_CHANGED_KIND: [/^(\w+) changed/, '$1'],
  TYPE_REMOVED_FROM_UNION: [/union type (\w+)/, '$1'],
  TYPE_ADDED_TO_UNION: [/union type (\w+)/, '$1'],
  VALUE_REMOVED_FROM_ENUM: [/^(\w+) .* enum type (\w+)/, '$2.$1'],
  VALUE_ADDED_TO_ENUM: [/^(\w+) .* enum type (\w+)/, '$2.$1'],
  REQUIRED_INPUT_FIELD_ADDED: [/field (\w+) on input type (\w+)/, '$2.$1'],
  OPTIONAL_INPUT_FIELD_ADDED: [/field (\w+) on input type (\w+)/, '$2.$1'],
  IMPLEMENTED_INTERFACE_REMOVED: [/^(\w+) no longer/, '$1'],
  IMPLEMENTED_INTERFACE_ADDED: [/implemented by (\w+)/, '$1'],
  FIELD_REMOVED: [/^(\w+\.\w+)/, '$1'],
  FIELD_CHANGED_KIND: [/^(\w+\.\w+)/, '$1'],
  REQUIRED_ARG_ADDED: [/arg (\w+) on (\w+\.\w+)/, '$2($1:)'],
  OPTIONAL_ARG_ADDED: [/arg (\w+) on (\w+\.\w+)/, '$2($1:)'],
  ARG_REMOVED: [/^(\S+) arg (\w+)/, '$1($2:)'],
  ARG_CHANGED_KIND: [/^(\S+) arg (\w+)/, '$1($2:)'],
  ARG_DEFAULT_VALUE_CHANGE: [/^(\S+) arg (\w+)/, '$1($2:)'],
  DIRECTIVE_REMOVED: [/^(\w+) was/, '@$1'],
  DIRECTIVE_ARG_REMOVED: [/^(\w+) was removed from (\w+)/, '@$2($1:)'],
  REQUIRED_DIRECTIVE_ARG_ADDED: [/arg (\w+) on directive (\w+)/, '@$2($1:)'],
  DIRECTIVE_REPEATABLE_REMOVED: [/removed from (\w+)/, '@$1'],
  DIRECTIVE_LOCATION_REMOVED: [/removed from (\w+)/, '@$1'],
};

const unseen = new Set(Object.keys({ ...BreakingChangeType, ...DangerousChangeType }));

function coordinateOf({ type, description }) {
  unseen.delete(type);
  const [pattern, template] = coordinates[type];
  return description.match(pattern)[0].replace(pattern, template);
}

const table = JSON.parse(readFileSync(process.argv[2], 'utf8'));
for (const { name, before, after, breaking = [], dangerous = [] } of table) {
  // A subgraph uses directives that it does not define.
  const schemas = [before, after].map((sdl) => buildSchema(sdl, { assumeValidSDL: true }));
  assert.deepEqual(
    {
      name,
      breaking: findBreakingChanges(...schemas).map(coordinateOf).sort(),
      dangerous: findDangerousChanges(...schemas).map(coordinateOf).sort(),
    },
    { name, breaking: breaking.toSorted(), dangerous: dangerous.toSorted() },
  );
}
assert.deepEqual([...unseen], [], 'The table has no case for some kinds of change.');
console.log(`graphql-js agrees on all ${table.length} cases.`);
