// Usage: node subscriptions.mjs <store to write to> <store to subscribe to>, both with --demo-users
import assert from "node:assert/strict";
import { CLIENT_NAMES, artistsOf, create, eventually, liveOneLife, subscribe, untilListening } from "./subscribers.mjs";

const [writer, reader] = process.argv.slice(2);
const NAME = 'Live "Señor" \\ 🍇';

for (const client of CLIENT_NAMES) {
  const subscribers = ["artistCreated", "artistUpdated", "artistDeleted"].map((field) =>
    subscribe(client, reader, `subscription { artist: ${field}(filters: {name: {startsWith: "Live"}}) { name } }`),
  );
  await untilListening(writer, subscribers, "Live");
  await create(writer, "Filtered out");
  await liveOneLife(writer, subscribers, NAME);
  for (const subscriber of subscribers) {
    assert.deepEqual(artistsOf(subscriber, "Filtered"), []);
    assert.deepEqual(subscriber.responses.filter((response) => response.errors), []);
    subscriber.close();
  }

  const mutation = subscribe(client, reader, 'mutation { createArtists(data: [{name: "Sent"}]) { name } }', "employee-1");
  await eventually(() => assert.equal(mutation.ended, "complete"));
  assert.deepEqual(mutation.responses, [{ data: { createArtists: [{ name: "Sent" }] } }]);
  mutation.close();

  const invalid = subscribe(client, reader, "subscription { artistCreated { colour } }");
  await eventually(() => assert.match(JSON.stringify([invalid.ended, invalid.responses]), /colour/));
  invalid.close();
  console.log(`ok   ${client} got a creation, an update and a deletion`);
}
