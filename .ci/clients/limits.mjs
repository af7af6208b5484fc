// Passes each limit by ten times, and stays just under it, against a music store with --demo-users.
import assert from "node:assert/strict";

const url = process.argv[2];
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nest = (count, open, middle, close) => open.repeat(count) + middle + close.repeat(count);
const numbers = (count) => times(count, (index) => index + 1);

async function send(query, variables) {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json", authorization: "Bearer employee-1" },
    body: JSON.stringify({ query, variables }),
    // Well under the deadline of 30 s, so that running into that cannot pass for a refusal.
    signal: AbortSignal.timeout(20_000),
  });
  return response.json();
}

async function data(query, variables) {
  const answer = await send(query, variables);
  assert.equal(answer.errors?.[0].message, undefined);
  return answer.data;
}

async function step(name, work) {
  const start = performance.now();
  try {
    await work();
    console.log(`ok   ${name} (${Math.round(performance.now() - start)} ms)`);
  } catch (failure) {
    console.log(`FAIL ${name}: ${failure.message.slice(0, 400)}`);
    process.exitCode = 1;
  }
  assert.deepEqual(await data("{ genre(id: 1) { name } }"), { genre: { name: "Folk" } });
}

const refused = (name, limit, query, variables) =>
  step(name, async () => {
    const error = (await send(query, variables)).errors?.[0];
    assert.equal(error?.extensions.code, "LIMIT_EXCEEDED");
    assert.match(error.message, new RegExp(`\\b${limit}\\b`));
  });

const fits = (name, objects, query, variables) =>
  step(name, async () => assert.equal(count(await data(query, variables)) - 1, objects));

function count(value) {
  if (value === null || typeof value !== "object") return 0;
  return Object.values(value).reduce((sum, each) => sum + count(each), Array.isArray(value) ? 0 : 1);
}

const CREATE = "mutation($rows: [TrackInput!]!) { createTracks(data: $rows) { id } }";
const tracks = (count) => ({
  rows: times(count, (index) => ({
    name: `Take ${index}`,
    milliseconds: index,
    unitPrice: "0.99",
    mediaTypeId: 1,
    albumId: 4,
  })),
});
await refused("10,000 rows written", "rowsWritten", CREATE, tracks(10_000));
await fits("1,000 rows written", 1_000, CREATE, tracks(1_000));

const padded = (bytes) => `{ genre(id: 1) { id } } #${"x".repeat(bytes - 100)}`;
await refused("a body of 10 MB", "maxBodyBytes", padded(10 << 20));
await fits("a body of 1 MB", 1, padded(1 << 20));

const deep = (levels) => `{ employee(id: 2) { ${nest(levels - 2, "manager { ", "id", " }")} } }`;
await refused("depth 200", "depth", deep(200));
await refused("depth 20,000", "depth", deep(20_000));
await fits("depth 20", 2, deep(20));

const negated = (levels) => nest(levels - 2, '{"NOT": ', '{"id": {"exact": 1}}', "}");
const inline = (json) => `{ genres(filters: ${json.replaceAll('"', "")}) { id } }`;
const FILTERED = "query($f: GenreFilter) { genres(filters: $f) { id } }";
await refused("input nesting 320", "inputDepth", inline(negated(320)));
await refused("input nesting 320, in a variable", "inputDepth", FILTERED, { f: JSON.parse(negated(320)) });
await fits("input nesting 32", 1, inline(negated(32)));
await fits("input nesting 32, in a variable", 1, FILTERED, { f: JSON.parse(negated(32)) });
await fits(
  "input nesting 32, through relations",
  1,
  `{ employees(filters: {OR: ${nest(29, "{manager: ", "{id: {exact: 1}}", "}")}, id: {exact: 1}}) { id } }`,
);

const aliases = (count) => `{ genre(id: 1) { ${times(count - 1, (index) => `a${index}: name`)} } }`;
const doubling = (steps) =>
  `{ genre(id: 1) { ...f0 } } fragment f${steps} on Genre { id } ` +
  times(steps, (index) => `fragment f${index} on Genre { ...f${index + 1} ...f${index + 1} }`);
await refused("10,000 aliases", "fields", aliases(10_000));
await refused("fragments that double 60 times", "fields", doubling(60));
await fits("1,000 fields", 1, aliases(1_000));
await fits("fragments that double 9 times", 1, doubling(9));

const among = (count) => ({ id: { inList: numbers(count) } });
const anyOf = (count) => ({ ANY: numbers(count).map((id) => ({ id: { exact: id } })) });
await refused("100,000 values", "listValues", inline(JSON.stringify(among(100_000))));
await refused("100,000 values, in a variable", "listValues", FILTERED, { f: among(100_000) });
await fits("10,000 values", 3, inline(JSON.stringify(among(10_000))));
await fits("10,000 values, in a variable", 3, FILTERED, { f: among(10_000) });
await refused("10,000 conditions", "conditions", FILTERED, { f: anyOf(10_000) });
await fits("1,000 conditions", 3, FILTERED, { f: anyOf(1_000) });
await refused(
  "a long list that a variable repeats",
  "listValues",
  `query($f: GenreFilter!) { genres(filters: {ANY: [${times(900, () => "$f")}]}) { id } }`,
  { f: among(10_000) },
);

// Album 4 now has 1,002 tracks.
const COLUMNS = "id name milliseconds unitPrice";
const fan = (outer, inner, fields = COLUMNS) =>
  `{ album(id: 4) { tracks(pagination: {limit: ${outer}}) { album { tracks(pagination: {limit: ${inner}}) { ${fields} } } } } }`;
await refused(
  "a billion objects",
  "responseObjects",
  "{ album(id: 4) { tracks { album { tracks { album { tracks { id } } } } } } }",
);
await fits("199,921 objects that share rows", 199_921, fan(204, 978));
await fits(
  "199,950 objects that share none",
  199_950,
  `{ ${times(200, (index) => `a${index}: tracks(pagination: {limit: ${index ? 1000 : 950}}) { ${COLUMNS} }`)} }`,
);
await refused("199,921 wide objects", "responseBytes", fan(204, 978, times(900, (index) => `a${index}: name`)));
await refused("199,921 long aliases", "responseBytes", fan(204, 978, `${"a".repeat(50_000)}: id`));

await step("100 distinct documents of 40 KB", async () => {
  for (let round = 0; round < 100; round++) {
    await data(`{ genre(id: 1) { ${times(900, (index) => `round${round}_${index}_${"x".repeat(25)}: id`)} } }`);
  }
});

// Each has another shape, so that Hibernate sees a new statement every time.
await step("250 distinct statements of 1,000 conditions", async () => {
  for (let round = 0; round < 250; round++) {
    const ANY = times(1_000, (index) => ({ milliseconds: { [index === round ? "lt" : "exact"]: -1 } }));
    await data("query($f: TrackFilter) { tracks(filters: $f) { id } }", { f: { ANY } });
  }
});
