// PostGraphile with its production settings, and a worker for each core as its cluster mode has.
// Usage: node server.js <port> <postgresql://...>
const cluster = require("node:cluster");
const http = require("node:http");
const os = require("node:os");

const CONNECTIONS = 10;
const workers = Math.min(os.availableParallelism(), CONNECTIONS / 2);
const [port, connectionString] = process.argv.slice(2);

if (cluster.isPrimary) {
  cluster.setupPrimary({ stdio: ["ignore", "inherit", "inherit", "ipc"] });
  for (let worker = 0; worker < workers; worker++) {
    cluster.fork({ NODE_ENV: "production", GRAPHILE_TURBO: "1" });
  }
  // Workers end with this process, which ends with the benchmark.
  cluster.on("exit", () => process.exit(1));
  process.stdin.on("end", () => process.exit(0)).resume();
} else {
  const { postgraphile } = require("postgraphile");
  // Idle connections are kept, or each turn would begin by connecting and preparing again.
  const pool = { connectionString, max: Math.ceil(CONNECTIONS / workers), idleTimeoutMillis: 0 };
  const handler = postgraphile(pool, "public", {
    appendPlugins: [
      require("@graphile-contrib/pg-simplify-inflector"),
      require("postgraphile-plugin-connection-filter"),
    ],
    disableQueryLog: true,
    dynamicJson: true,
    legacyRelations: "omit",
    setofFunctionsContainNulls: false,
    simpleCollections: "both",
  });
  http.createServer(handler).listen(Number(port), "127.0.0.1");
}
