const url = location.origin + location.pathname;
const fetchOnce = GraphiQL.createFetcher({ url, enableIncrementalDelivery: false });

function isSubscription({ operationName }, options) {
  const operations = (options?.documentAST?.definitions ?? []).filter((each) => each.operation);
  const chosen = operations.find((each) => each.name?.value === operationName) ?? operations[0];
  return chosen?.operation === "subscription";
}

// Server-sent events carry the headers in GraphiQL's editor, which a WebSocket could not.
async function readEvents(parameters, extraHeaders, signal, onResult) {
  const headers = new Headers(extraHeaders);
  headers.set("Accept", "text/event-stream");
  headers.set("Content-Type", "application/json");
  const body = JSON.stringify(parameters);
  const response = await fetch(url, { method: "POST", headers, body, signal });
  if (!response.ok) return onResult(await response.json());

  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const events = (unfinished + chunk.value).split("\n\n");
    unfinished = events.pop();
    for (const [kind, ...lines] of events.map((event) => event.split("\n"))) {
      if (/^event: ?next$/.test(kind)) {
        onResult(JSON.parse(lines.map((line) => line.slice("data:".length)).join("\n")));
      }
    }
  }
}

function fetcher(parameters, options) {
  if (!isSubscription(parameters, options)) return fetchOnce(parameters, options);
  return {
    subscribe(observer) {
      const stop = new AbortController();
      readEvents(parameters, options.headers, stop.signal, observer.next).then(
        observer.complete,
        (failure) => stop.signal.aborted || observer.error(failure),
      );
      return { unsubscribe: () => stop.abort() };
    },
  };
}

ReactDOM.createRoot(document.getElementById("graphiql")).render(
  React.createElement(GraphiQL, { fetcher }),
);
