// Usage: node graphiql.mjs <address of the music store on its own catalogue> <screenshot.png>
import assert from "node:assert/strict";
import { chromium } from "playwright-core";
import { create, eventually } from "./subscribers.mjs";

const [address, screenshot] = process.argv.slice(2);
const QUERY = `{
  artist(id: 2) {
    name
    albums {
      title
      tracks {
        name
        unitPrice
      }
    }
  }
}`;
const EXPECTED = {
  data: {
    artist: {
      name: "Señor Membrillo",
      albums: [
        {
          title: "Dulce y Ácido",
          tracks: [
            { name: "Siesta en el Huerto", unitPrice: "1.99" },
            { name: "Almíbar", unitPrice: "0.99" },
          ],
        },
      ],
    },
  },
};

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
});
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 640 } });
  const problems = [];
  await page.route(
    (url) => url.origin !== new URL(address).origin,
    (route) => {
      problems.push(`request to another server: ${route.request().url()}`);
      return route.abort();
    },
  );
  page.on("websocket", (socket) => problems.push(`unexpected WebSocket: ${socket.url()}`));
  page.on("pageerror", (error) => problems.push(`script error: ${error.message}`));
  // A request that the page's Content-Security-Policy stops shows up only here.
  page.on("console", (message) => {
    if (message.type() === "error") problems.push(`console error: ${message.text()}`);
  });

  await page.goto(address);

  // The documentation pane can show a type only when introspection has worked.
  await page.getByRole("button", { name: "Show Documentation Explorer" }).click();
  const docs = page.locator(".graphiql-doc-explorer");
  await docs.getByRole("link", { name: "Query", exact: true }).first().click();
  await docs.getByRole("link", { name: "Artist", exact: true }).first().click();
  await docs.getByText("A musician or band.").waitFor();

  await page.locator(".graphiql-query-editor .CodeMirror").click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(QUERY);
  await page.locator(".graphiql-execute-button").click();

  const result = page.locator(".result-window .CodeMirror");
  await result.getByText(/"(data|errors)"/).first().waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: screenshot });

  const shown = await result.evaluate((editor) => editor.CodeMirror.getValue());
  assert.deepEqual(JSON.parse(shown), EXPECTED);

  await page.locator(".graphiql-query-editor .CodeMirror").click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText("subscription { artistCreated { name } }");
  // GraphiQL parses the editor's text a moment after it changes, and then writes it to storage.
  await page.waitForFunction(() => localStorage.getItem("graphiql:query")?.startsWith("subscription"));
  await page.locator(".graphiql-execute-button").click();
  await eventually(async () => {
    await create(address, "Newcomer");
    await result.getByText("Newcomer").waitFor({ timeout: 1000 });
  });

  assert.deepEqual(problems, []);
  console.log(`GraphiQL ran a query and a subscription with no outside request. Screenshot: ${screenshot}`);
} finally {
  await browser.close();
}
