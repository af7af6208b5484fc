// Usage: node startup.mjs <command of the JVM's store> <command of the native store> <flags for both>...
// Prints the time from starting each to its first answer, and its resident memory then and after a workload.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createInterface } from "node:readline";

const [jvm, native, ...flags] = process.argv.slice(2);
const RUNS = 5;
const ROUNDS = 300;
const QUERIES = [
  "{ track(id: 1) { name album { title artist { name } } genre { name } } }",
  "{ tracks(pagination: {limit: 100}) { name album { title artist { name } } genre { name } } }",
  "{ artists(pagination: {limit: 50}) { name albums { title tracks { name } } } }",
];

async function ask(url, query) {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ query }),
    signal: AbortSignal.timeout(20_000),
  });
  const { data, errors } = await response.json();
  assert.equal(errors?.[0].message, undefined);
  assert.ok(Object.values(data)[0]);
}

async function addressOf(store) {
  for await (const line of createInterface(store.stdout)) {
    if (line.startsWith("GraphiQL is at ")) return line.split(" ").at(-1);
  }
  assert.fail("The store stopped before it served.");
}

// Pages of files, the executable's above all, are shared between processes and can be dropped.
async function memory(store, when) {
  const status = await readFile(`/proc/${store.pid}/status`, "utf8");
  const megabytes = (name) => status.match(`${name}:\\s+(\\d+)`)[1] / 1024;
  return {
    [`Resident ${when}, MB`]: megabytes("VmRSS"),
    [`Resident ${when}, without pages of files, MB`]: megabytes("RssAnon"),
  };
}

async function measure(command) {
  const [program, ...args] = command.split(" ");
  const start = performance.now();
  const store = spawn(program, [...args, "--port", "0", ...flags], { stdio: ["ignore", "pipe", "inherit"] });
  const stopped = once(store, "exit");
  try {
    const url = await addressOf(store);
    await ask(url, QUERIES[0]);
    const figures = { "Start to first answer, ms": performance.now() - start, ...(await memory(store, "then")) };
    for (let round = 0; round < ROUNDS; round++) {
      for (const query of QUERIES) await ask(url, query);
    }
    return { ...figures, ...(await memory(store, `after ${ROUNDS * QUERIES.length} queries`)) };
  } finally {
    store.kill();
    await stopped;
  }
}

function summary(runs, figure) {
  const values = runs.map((run) => Math.round(run[figure])).sort((a, b) => a - b);
  const median = values[(RUNS - 1) / 2];
  return { median, text: `${median} (${values[0]} to ${values.at(-1)})` };
}

// This also loads Node's HTTP client, which would count against the first run.
await measure(native);
const runs = { jvm: [], native: [] };
for (let run = 0; run < RUNS; run++) {
  runs.jvm.push(await measure(jvm));
  runs.native.push(await measure(native));
}

console.log(`| Median (range) of ${RUNS} runs | JVM | Native | Native / JVM |\n|---|---|---|---|`);
for (const figure of Object.keys(runs.jvm[0])) {
  const [onJvm, compiled] = [summary(runs.jvm, figure), summary(runs.native, figure)];
  console.log(`| ${figure} | ${onJvm.text} | ${compiled.text} | ${(compiled.median / onJvm.median).toFixed(2)} |`);
}
