package io.github.tayberry.samples.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;

class SubscriptionsTest extends Served {
  @Autowired HikariDataSource pool;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSubscriberHearsOfTheirOwnNotesAsThemselves(boolean webSocket) throws Exception {
    try (Events events = subscribe(webSocket, "subscription { noteCreated { title words } }")) {
      events.awaitStart(() -> create("ann", "Ready"));

      create("bob", "Secret");
      create("ann", "Water the figs");

      assertThat(events.upTo("{\"title\":\"Water the figs\",\"words\":3}"))
          .doesNotContain("Secret", "errors");
      await().until(() -> pool.getHikariPoolMXBean().getActiveConnections() == 0);
    }
  }

  @Test
  void aMutationThatIsRolledBackGivesNoEvent() throws Exception {
    try (Events events = subscribe(true, "subscription { noteUpdated { title } }")) {
      String ready = (String) all(create("ann", "Ready"), "$..id").get(0);
      events.awaitStart(
          () -> post("ann", "mutation { archiveNotes(ids: [" + ready + "]) { id } }"));

      post("ann", "mutation { archiveNotes(ids: [1, 3]) { id } }");
      post("ann", "mutation { archiveNotes(ids: [2]) { id } }");

      assertThat(events.upTo("Write the report")).doesNotContain("Buy figs");
    }
  }

  @Test
  void aDeletionShowsTheRowAsItWas() throws Exception {
    try (Events events = subscribe(false, "subscription { noteDeleted { title } }")) {
      events.awaitStart(
          () ->
              post(
                  "ann",
                  "mutation { deleteNote(data: {id: "
                      + all(create("ann", "Brief"), "$..id").get(0)
                      + "}) { id } }"));

      assertThat(events.upTo("Brief")).doesNotContain("errors");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRefusedSubscriptionHasItsCode(boolean webSocket) throws Exception {
    try (Events events =
        subscribe(
            webSocket, "subscription { noteCreated(filters: {id: {exact: \"x\"}}) { id } }")) {
      assertThat(events.upTo("BAD_USER_INPUT")).doesNotContain("classification");
    }
  }

  private Events subscribe(boolean webSocket, String document) throws Exception {
    return webSocket
        ? Events.overWebSocket(this, "ann", document)
        : Events.overSse(this, "ann", document);
  }

  private String create(String user, String title) throws Exception {
    return post(user, "mutation { createNote(data: {title: \"" + title + "\"}) { id } }");
  }
}
