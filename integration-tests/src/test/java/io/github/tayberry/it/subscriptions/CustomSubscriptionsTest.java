package io.github.tayberry.it.subscriptions;

import static org.assertj.core.api.Assertions.assertThat;

import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import io.github.tayberry.Api;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.it.support.Listener;
import java.util.List;
import java.util.concurrent.SubmissionPublisher;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CustomSubscriptionsTest {
  private static final Board board = new Board();

  @RegisterExtension static final Fixture db = Board.fixture(board);

  @Test
  void theSchemaHasTheFields() {
    assertThat(Fixture.sdl(Board.class))
        .contains(
            "subscription: Subscription",
            "noteDeleted(filters: NoteFilter): Note\n",
            "count(to: Int!): Int\n",
            "feed: Note\n")
        .doesNotContain("pinUpdated", "folderCreated");
  }

  @Test
  void itemsComeInOrderAndThenTheEnd() {
    Listener listener = listen("count(to: 2)");

    listener.next().hasData("{count: 1}");
    listener.next().hasData("{count: 2}");
    listener.completes();
  }

  @Test
  void entitiesAreReadByKeyAndHiddenOnesGiveNoEvent() {
    SubmissionPublisher<Board.Note> notes = new SubmissionPublisher<>(Runnable::run, 8);
    board.feed = notes;
    Listener listener = listen("feed { text folder { owner } }");

    notes.submit(stored(2, "hidden"));
    notes.submit(stored(1, "seen"));
    listener.next().hasData("{feed: {text: 'seen', folder: {owner: 'ann'}}}");

    listener.close();
    Listener.awaitNoneOn(notes);
  }

  @Test
  void aCheckOnTheResultDecidesForEachItemThatACommitSent() {
    try (Listener listener = listen("pinged { text }")) {
      for (Board.Note note : List.of(stored(2, "bob's"), stored(1, "undone"), stored(1, "mine"))) {
        db.run("mutation { shout(id: " + note.id + ", fail: " + note.text.equals("undone") + ") }");
      }

      listener.next().hasData("{pinged: {text: 'mine!'}}");
    }
  }

  @Test
  void aPublishersFailureIsMasked() {
    SubmissionPublisher<Board.Note> notes = new SubmissionPublisher<>(Runnable::run, 8);
    board.feed = notes;
    Listener listener = listen("feed { text }");

    notes.closeExceptionally(new IllegalStateException("secret"));

    assertThat(listener.failure())
        .hasMessageContaining("Reference")
        .hasMessageNotContaining("secret");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatCannotStartIsRefusedWithNoData(boolean onExecutor) {
    Api api =
        db.api(
            builder ->
                onExecutor
                    ? builder.instrumentation(SimplePerformantInstrumentation.INSTANCE)
                    : builder);
    Function<String, Answer> refusal =
        field -> Listener.to(api, Board.as("ann", "subscription { " + field + " }")).refusal();

    refusal.apply("audit").hasError("FORBIDDEN");
    refusal.apply("count(to: -1)").hasError("BAD_USER_INPUT", "upwards");
    refusal.apply("noteCreated(filters: {id: {exact: \"x\"}}) { id }").hasError("BAD_USER_INPUT");
    refusal
        .apply("noteCreated { folder { notes(pagination: {limit: 5000}) { id } } }")
        .hasError("LIMIT_EXCEEDED");
    refusal.apply("noteCreated { id } noteUpdated { id }").hasError("GRAPHQL_VALIDATION_FAILED");
    refusal.apply("count(to: 1) @skip(if: true)").hasError("GRAPHQL_VALIDATION_FAILED");
  }

  @Test
  void aQueryIsAStreamOfOneAndASubscriptionNeedsAStream() {
    Listener listener = Listener.to(db.api(), GraphQLRequest.of("{ folder(id: 1) { owner } }"));
    listener.next().hasData("{folder: {owner: 'ann'}}");
    listener.completes();

    db.run("subscription { count(to: 1) }").hasError("BAD_USER_INPUT", "WebSocket");
  }

  @Test
  void explainShowsWhatAnEventCosts() {
    assertThat(
            db.api()
                .explain(
                    Board.as("ann", "subscription { noteDeleted { folder { notes { id } } } }"))
                .statementCount())
        .isEqualTo(2);
  }

  private static Listener listen(String field) {
    return Listener.to(db.api(), Board.as("ann", "subscription { " + field + " }"));
  }

  private static Board.Note stored(int folder, String text) {
    Board.Note note = new Board.Note();
    note.text = text;
    db.write(
        entityManager -> {
          note.folder = entityManager.find(Board.Folder.class, folder);
          entityManager.persist(note);
        });
    return note;
  }
}
