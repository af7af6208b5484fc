// Usage: node http-audits.mjs <address of a server>
import assert from "node:assert/strict";
import { auditServer } from "graphql-http";

const AUDITS = 61;

const results = await auditServer({ url: process.argv[2] });
const failures = results
  .filter((result) => result.status !== "ok")
  .map((result) => `${result.id} ${result.name}: ${result.reason}`);

assert.deepEqual(failures, []);
assert.equal(results.length, AUDITS);
console.log(`All ${results.length} audits of graphql-http are ok.`);
