// Subscribers through each npm client, and the writes that they listen for.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { createClient as createSseClient } from "graphql-sse";
import { createClient as createSocketClient } from "graphql-ws";
import { SubscriptionClient } from "subscriptions-transport-ws";
import WebSocket from "ws";

const socketWith = (headers) =>
  class extends WebSocket {
    constructor(url, protocols) {
      super(url, protocols, { headers });
    }
  };

// No client retries, so a lost connection shows. Each returns what closes it.
const CLIENTS = {
  "graphql-ws"(url, headers, query, sink) {
    const webSocketImpl = socketWith(headers);
    const client = createSocketClient({ url: socketUrl(url), webSocketImpl, retryAttempts: 0 });
    return client.subscribe({ query }, sink);
  },
  "subscriptions-transport-ws"(url, headers, query, sink) {
    const client = new SubscriptionClient(socketUrl(url), {}, socketWith(headers));
    client.onDisconnected(() => sink.error("disconnected"));
    client.onError(sink.error);
    client.request({ query }).subscribe(sink);
    return () => client.close();
  },
  "graphql-sse"(url, headers, query, sink) {
    return createSseClient({ url, headers, retryAttempts: 0 }).subscribe({ query }, sink);
  },
};

export const CLIENT_NAMES = Object.keys(CLIENTS);
export const socketUrl = (url) => url.replace(/^http/, "ws");

/** Collects `responses` until `close()`. `ended` says why the stream ended. */
export function subscribe(client, url, query, user) {
  const subscriber = { client, query, responses: [], ended: undefined };
  subscriber.close = CLIENTS[client](url, user ? { authorization: `Bearer ${user}` } : {}, query, {
    next: (response) => subscriber.responses.push(response),
    error: (reason) => (subscriber.ended ??= reason),
    complete: () => (subscriber.ended ??= "complete"),
  });
  return subscriber;
}

export async function mutate(url, query, variables) {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json", authorization: "Bearer employee-1" },
    body: JSON.stringify({ query, variables }),
    signal: AbortSignal.timeout(20_000),
  });
  const answer = await response.json();
  assert.equal(answer.errors?.[0].message, undefined);
  return answer.data;
}

/** Creates an artist, and returns its id. */
export async function create(url, name) {
  const query = "mutation ($name: String) { createArtists(data: [{name: $name}]) { id } }";
  return (await mutate(url, query, { name })).createArtists[0].id;
}

export function rename(url, id, name) {
  const query = "mutation ($id: ID!, $name: String) { updateArtists(data: [{id: $id, name: $name}]) { id } }";
  return mutate(url, query, { id, name });
}

export function remove(url, id) {
  return mutate(url, "mutation ($id: ID!) { deleteArtists(data: [{id: $id}]) { id } }", { id });
}

/** Repeats a check until it stops throwing, and throws its last error when the time is up. */
export async function eventually(check, seconds = 20) {
  const deadline = performance.now() + seconds * 1000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

/** The artists that a subscriber has heard of, from a field with the alias `artist`. */
export function artistsOf(subscriber, prefix) {
  assert.equal(subscriber.ended, undefined);
  return subscriber.responses.map(({ data }) => data?.artist).filter((artist) => artist?.name.startsWith(prefix));
}

/**
 * Creates, renames and deletes an artist, and waits until each subscriber has heard of its part.
 * An event is read after its commit, so each write waits for the events of the one before.
 */
export async function liveOneLife(url, subscribers, name, seconds) {
  const heard = (field, expected) =>
    eventually(() => {
      for (const subscriber of subscribers.filter(({ query }) => query.includes(field))) {
        const names = artistsOf(subscriber, `${name}:`).map((artist) => artist.name);
        assert.deepEqual(names, [expected], `${subscriber.client}: ${subscriber.query} got [${names}]`);
      }
    }, seconds);
  const id = await create(url, `${name}: new`);
  await heard("artistCreated", `${name}: new`);
  await rename(url, id, `${name}: renamed`);
  await heard("artistUpdated", `${name}: renamed`);
  await remove(url, id);
  await heard("artistDeleted", `${name}: renamed`);
}

let probes = 0;

/** No protocol says when a subscription has started, so this writes until all of them answer. */
export function untilListening(url, subscribers, prefix) {
  return eventually(() => liveOneLife(url, subscribers, `${prefix} probe ${probes++}`, 2), 30);
}
