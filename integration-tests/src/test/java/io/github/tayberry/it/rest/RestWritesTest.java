package io.github.tayberry.it.rest;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.http.Reply;
import io.github.tayberry.it.support.Answer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RestWritesTest extends Served {
  @Test
  void aRowIsCreatedPatchedAndDeletedAtItsLocation() {
    Reply created =
        send(
                "staff",
                "POST",
                "/api/paintings",
                "{title: 'New', painterId: 'ida', visits: 1, frame: {width: 1, height: 2}, notes: {a: {b: 1, c: 2}, d: 3}}")
            .is(201);
    String location = created.header("Location");
    assertThat(get("staff", location).body()).isEqualTo(created.body());

    Reply patched =
        send(
                "staff",
                "PATCH",
                location,
                "{visits: null, frame: {height: 9}, notes: {a: {b: null, e: 4}}}")
            .is(200);
    assertThat(
            Stream.of("title", "visits", "frame", "notes")
                .map(name -> Answer.parse(patched.body().get(name).toString())))
        .containsExactly(
            "New",
            null,
            Answer.parse("{width: 1, height: 9}"),
            Answer.parse("{a: {c: 2, e: 4}, d: 3}"));
    assertThat(patched.header("ETag")).isEqualTo("\"1\"");

    send("staff", "DELETE", location, null).is(204);
    send("staff", "DELETE", location, null).is(404);
    send("staff", "PATCH", location, "{title: 'Gone'}").is(404);
  }

  @Test
  void ifMatchGuardsAgainstLostUpdates() {
    String location = send("staff", "POST", "/api/paintings", "{title: 'v0'}").header("Location");

    send("staff", "PATCH", location, "{title: 'v1'}", "If-Match", "\"0\"").is(200);
    send("staff", "PATCH", location, "{title: 'lost'}", "If-Match", "\"0\"").is(412);
    send("staff", "PATCH", location, "{title: 'lost'}", "If-Match", "\"nonsense\"").is(412);
    send("staff", "PATCH", location, "{title: 'lost'}", "If-Match", "\"7\", \"8\"").is(412);
    send("staff", "PATCH", location, "{title: 'lost', version: 0}").is(409);
    send("staff", "DELETE", location, null, "If-Match", "\"0\"").is(412);
    assertThat(get("staff", location).all("title")).containsExactly("v1");

    send("staff", "PATCH", location, "{title: 'v2'}", "If-Match", "\"0\", W/\"1\"").is(200);
    send("staff", "PATCH", location, "{title: 'v3'}", "If-Match", "*").is(200);
    send("staff", "DELETE", location, null, "If-Match", "\"3\"").is(204);
    send("staff", "PATCH", "/api/painters/ida", "{name: 'Lost'}", "If-Match", "\"0\"").is(412);
  }

  @Test
  void aRequiredVersionHasToBeSent() {
    String location =
        send("staff", "POST", "/api/back-rooms", "{name: 'A'}").is(201).header("Location");

    send("staff", "PATCH", location, "{name: 'B'}").is(428);
    send("staff", "DELETE", location, null).is(428);
    send("staff", "PATCH", location, "{name: 'B'}", "If-Match", "\"0\"").is(200);
    send("staff", "DELETE", location, null, "If-Match", "*").is(204);
  }

  @Test
  void everyViolationNamesItsField() {
    Reply misfits =
        send(
                "staff",
                "POST",
                "/api/paintings",
                "{colour: 'red', visits: 'many', medium: 'CLAY', frame: {width: 1.5, depth: 1}, price: 'dear'}")
            .blames("colour", "title", "visits", "medium", "frame.width", "frame.depth", "price");
    assertThat(misfits.body().findValuesAsText("pointer")).contains("#/frame/width");

    send("staff", "POST", "/api/paintings", "{title: 'x', visits: -1}").blames("title", "visits");
    send("staff", "POST", "/api/paintings", "{title: 'ok', painterId: 'nobody'}")
        .blames("painterId");
    send("staff", "PATCH", "/api/paintings/1", "{painterId: 'nobody'}").blames("painterId");
    send("staff", "PATCH", "/api/paintings/1", "{title: null}").blames("title");
    send("staff", "PATCH", "/api/paintings/1", "{id: '2'}").blames("id");
    send("staff", "PATCH", "/api/paintings/x", "{}").blames("id");
    send("staff", "PATCH", "/api/paintings/1?force=1", "{}").blames("force");
    assertThat(get("staff", "/api/paintings/1").header("ETag")).isEqualTo("\"0\"");
  }

  @Test
  void aMutationWithErrorsAsDataInANamespaceServesToo() {
    String location =
        send("", "POST", "/api/painters", "{id: 'n/w ü', name: 'New'}").is(201).header("Location");

    assertThat(location).isEqualTo("/api/painters/n%2Fw%20%C3%BC");
    send("", "PATCH", location, "{name: '" + "x".repeat(21) + "'}").blames("name");
    send("", "PATCH", location, "{name: 'Ida'}").is(409);
    send("", "DELETE", "/api/painters/ida", null).is(409);
    send("", "DELETE", location, null).is(204);
  }

  @Test
  void permissionsAndRulesHold() {
    send("", "POST", "/api/paintings", "{title: 'Mine'}").is(401);
    send("guest", "DELETE", "/api/paintings/1", null).is(403);
    send("", "PATCH", "/api/painters/x", "{name: 'Found'}").is(404);
    send(
            "",
            "POST",
            "/api/painters",
            "{id: 'y', name: 'Anon'}",
            "Origin",
            "http://127.0.0.1",
            "Content-Type",
            "text/plain")
        .is(415);
  }

  @Test
  void aBodyThatCannotBeReadIsAProblemToo() {
    assertThat(
            send("staff", "POST", "/api/paintings", "raw:{\"title\":")
                .is(400)
                .body()
                .get("detail")
                .asText())
        .contains("not valid JSON");
    send("staff", "POST", "/api/paintings", "[]").is(400);
    send("staff", "POST", "/api/paintings", "{title: '" + "x".repeat(3_000) + "'}").is(413);
    send(
            "staff",
            "POST",
            "/api/paintings",
            "raw:\uFEFF{\"title\": \"Marked\"}\r\n",
            "Content-Type",
            "Application/JSON; charset=UTF-8")
        .is(201);
  }
}
