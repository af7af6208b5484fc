// What a running store holds: threads, sockets, database connections and objects.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readdir, readlink } from "node:fs/promises";
import { promisify } from "node:util";

export const run = async (command, ...args) => (await promisify(execFile)(command, args, { maxBuffer: 1 << 26 })).stdout;

// Jetty keeps idle threads in its bounded pool, and the JVM starts its own as it likes.
const POOLED = /^"(qtp\d+|tayberry-http)-\d+"/;
const JVM_OWN = /^"(C\d CompilerThread|Attach Listener)/;
const FOR_EACH_SUBSCRIBER = /\.(SocketConnection|SocketOperation|WebSocketConnection|subscription\.(Outbox|Watch))$/;

export async function footprint(pid) {
  const threads = (await run("jcmd", pid, "Thread.print")).split("\n\n").filter((text) => /^".*" #\d+/.test(text));
  const idle = (text) => POOLED.test(text) && !text.includes("io.github.tayberry");
  const files = await Promise.all(
    (await readdir(`/proc/${pid}/fd`)).map((fd) => readlink(`/proc/${pid}/fd/${fd}`).catch(() => "")),
  );
  const states = await run("psql", "-Atc", `select state from pg_stat_activity
    where backend_type = 'client backend' and pid <> pg_backend_pid()`, "postgres");
  const classes = (await run("jcmd", pid, "GC.class_histogram")).split("\n").map((line) => line.trim().split(/\s+/));
  return {
    idleThreads: threads.filter(idle).length,
    threads: threads
      .filter((text) => !idle(text) && !JVM_OWN.test(text))
      .map((text) => text.split('"')[1].replace(/\d+/g, "N"))
      .sort(),
    sockets: files.filter((file) => file.startsWith("socket:")).length,
    connections: states.trim().split("\n"),
    subscriberObjects: classes
      .filter((row) => FOR_EACH_SUBSCRIBER.test(row[3] ?? ""))
      .reduce((sum, row) => sum + Number(row[1]), 0),
    heapMegabytes: Math.round(classes.find((row) => row[0] === "Total")[2] / 2 ** 20),
  };
}

export function describe({ threads, idleThreads, sockets, connections, subscriberObjects, heapMegabytes }) {
  return `${threads.length} threads and ${idleThreads} idle in the pool, ${sockets} sockets,` +
    ` ${connections.length} database connections, ${subscriberObjects} objects of subscribers, ${heapMegabytes} MB live`;
}

export function assertNoLeak(before, after) {
  const added = [...after.threads];
  for (const name of before.threads) {
    if (added.includes(name)) added.splice(added.indexOf(name), 1);
  }
  assert.deepEqual(added, [], `New threads: ${added}`);
  // The pool replaces a connection that the restart broke only when it next lends it.
  assert.ok(after.connections.length <= before.connections.length, `${after.connections.length} database connections`);
  assert.deepEqual(after.connections.filter((state) => state !== "idle"), []);
  assert.ok(after.sockets <= before.sockets, `${after.sockets} sockets, from ${before.sockets}`);
  assert.equal(after.subscriberObjects, 0);
}
