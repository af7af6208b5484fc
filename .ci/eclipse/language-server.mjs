// A client of Eclipse's Java language server, with as much of the protocol as the check needs.
import { spawn } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import rpc from "vscode-jsonrpc/node.js";

export const uriOf = (path) => pathToFileURL(path).href;

/** Starts the server in `work`, and resolves when it has imported the Maven project. */
export async function importProject({ java, home, work, project, mavenSettings }) {
  const launcher = readdirSync(`${home}/plugins`).find((jar) => jar.startsWith("org.eclipse.equinox.launcher_"));
  // The server writes into its configuration.
  cpSync(`${home}/config_linux`, `${work}/configuration`, { recursive: true });
  // A fresh list of Gradle's versions keeps the server from fetching one.
  mkdirSync(`${work}/cache/tooling/gradle`, { recursive: true });
  writeFileSync(`${work}/cache/tooling/gradle/versions.json`, "[]");
  const server = spawn(
    java,
    [
      "-XX:TieredStopAtLevel=1",
      "-XX:+UseSerialGC",
      "-Declipse.application=org.eclipse.jdt.ls.core.id1",
      "-Declipse.product=org.eclipse.jdt.ls.core.product",
      "-Dosgi.bundles.defaultStartLevel=4",
      "--add-modules=ALL-SYSTEM",
      "--add-opens=java.base/java.util=ALL-UNNAMED",
      "--add-opens=java.base/java.lang=ALL-UNNAMED",
      ...["-jar", `${home}/plugins/${launcher}`, "-configuration", `${work}/configuration`, "-data", `${work}/workspace`],
    ],
    { stdio: ["pipe", "pipe", "ignore"], env: { ...process.env, XDG_CACHE_HOME: `${work}/cache` } },
  );
  process.on("exit", () => server.kill("SIGKILL"));

  const connection = rpc.createMessageConnection(server.stdout, server.stdin);
  const problemsByFile = new Map();
  const imported = new Promise((resolve, reject) => {
    connection.onNotification("language/status", ({ type }) => type === "ServiceReady" && resolve());
    server.on("exit", (code) => reject(new Error(`The language server stopped with ${code}`)));
  });
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => problemsByFile.set(uri, diagnostics));
  connection.onRequest(() => null);
  connection.listen();

  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: uriOf(project),
    capabilities: { textDocument: { hover: { contentFormat: ["markdown"] } } },
    initializationOptions: {
      settings: {
        java: {
          autobuild: { enabled: false },
          import: { maven: { offline: { enabled: true } }, gradle: { enabled: false } },
          configuration: { maven: { userSettings: mavenSettings } },
          completion: { maxResults: 0 },
          telemetry: { enabled: false },
        },
      },
    },
  });
  await connection.sendNotification("initialized", {});
  await imported;

  return {
    /** Tells of created (1), changed (2) and deleted (3) files, which the server reads a moment later. */
    notify: (changes) => connection.sendNotification("workspace/didChangeWatchedFiles", { changes }),

    /** Builds what has changed, and says whether the project is free of errors. */
    buildIncrementally: async () => (await connection.sendRequest("java/buildWorkspace", false)) === 1,

    /** The errors, and Tayberry's warnings, with lines that count from one. */
    problems: () =>
      [...problemsByFile].flatMap(([uri, problems]) =>
        problems
          .filter(({ severity, message }) => severity === 1 || message.startsWith("["))
          .map(({ range, message }) => `${uri.split("/").pop()}:${range.start.line + 1}: ${message}`),
      ),

    /** Asks about the place that "|" marks in a file's unsaved text. */
    async askAt(method, path, marked) {
      const textDocument = { uri: uriOf(path) };
      const lines = marked.slice(0, marked.indexOf("|")).split("\n");
      await connection.sendNotification("textDocument/didOpen", {
        textDocument: { ...textDocument, languageId: "java", version: 1, text: marked.replace("|", "") },
      });
      const position = { line: lines.length - 1, character: lines.at(-1).length };
      const answer = await connection.sendRequest(method, { textDocument, position });
      await connection.sendNotification("textDocument/didClose", { textDocument });
      return answer;
    },
  };
}
