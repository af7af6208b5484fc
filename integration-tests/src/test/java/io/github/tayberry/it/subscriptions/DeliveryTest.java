package io.github.tayberry.it.subscriptions;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.ApiException;
import io.github.tayberry.ApiListener;
import io.github.tayberry.Caller;
import io.github.tayberry.Changes;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.Limits;
import io.github.tayberry.RequestContext;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.it.support.Listener;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Who gets events, and what happens to those who do not keep up. */
class DeliveryTest {
  private static final String CREATED = "subscription { noteCreated { text } }";

  @RegisterExtension static final Fixture db = Board.fixture(new Board());

  @Test
  void aSlowSubscriberIsDroppedWithAReasonAndTheOthersGoOn() {
    Api api = db.api(builder -> builder.limits(Limits.defaults().withSubscriberBytes(100)));
    Listener slow = Listener.stalled(api, Board.as("ann", CREATED));
    try (Listener quick = Listener.to(api, Board.as("ann", CREATED))) {
      for (int note = 0; note < 5; note++) {
        create(api, Board.as("ann", ""), "n" + note);
        quick.next().hasData("{noteCreated: {text: 'n" + note + "'}}");
      }
    }

    assertThat(slow.failure())
        .hasMessageContaining("subscriberBytes")
        .extracting(thrown -> ((ApiException) thrown).code())
        .isEqualTo("LIMIT_EXCEEDED");
  }

  @Test
  void aQuickPublisherWaitsForASubscriberThatKeepsReading() {
    Api api = db.api(builder -> builder.limits(Limits.defaults().withSubscriberBytes(1_000)));
    Listener listener = Listener.stalled(api, GraphQLRequest.of("subscription { count(to: 500) }"));

    for (int count = 1; count <= 500; count++) {
      listener.request(1);
      listener.next().hasData("{count: " + count + "}");
    }
    listener.completes();
  }

  @Test
  void aPublisherDoesNotWaitForOneThatHasStopped() {
    Api api =
        db.api(
            builder ->
                builder.limits(
                    Limits.defaults()
                        .withSubscriberBytes(1_000)
                        .withTimeout(Duration.ofMillis(200))));

    Listener stopped =
        Listener.stalled(api, GraphQLRequest.of("subscription { count(to: 2000000000) }"));

    assertThat(stopped.failure()).hasMessageContaining("did not catch up");
  }

  @Test
  void aWriteReachesOnlyItsOwnTenant() {
    Api api = db.api(builder -> builder.tenant(context -> context.get(String.class)));
    Function<String, GraphQLRequest> of =
        tenant ->
            GraphQLRequest.of(CREATED)
                .withContext(Board.as("ann", "").context().with(String.class, tenant));

    try (Listener north = Listener.to(api, of.apply("north"))) {
      create(api, of.apply("south"), "theirs");
      create(api, of.apply("north"), "ours");

      north.next().hasData("{noteCreated: {text: 'ours'}}");
    }
  }

  @Test
  void aCancelledSubscriptionReadsAndGetsNothingMore() {
    List<RequestContext> readers = new CopyOnWriteArrayList<>();
    Api api =
        db.api(
            builder ->
                builder.listener(
                    new ApiListener() {
                      @Override
                      public void onStatement(
                          RequestContext context, String hql, Duration took, boolean failed) {
                        readers.add(context);
                      }
                    }));
    Listener gone = Listener.to(api, Board.as("bob", CREATED));
    gone.close();

    try (Listener stays = Listener.to(api, Board.as("ann", CREATED))) {
      create(api, Board.as("ann", ""), "a");
      stays.next().hasNoErrors();
    }

    assertThat(gone.unread()).isZero();
    assertThat(readers).isNotEmpty().allMatch(context -> context.caller().equals(Caller.of("ann")));
  }

  @Test
  void aDeletionDoesNotWaitForAStuckSubscriberWhoIsToldOfTheGap() {
    String id = create(db.api(), Board.as("ann", ""), "a");
    CompletableFuture<Void> unstuck = new CompletableFuture<>();
    try (Listener stuck =
        Listener.to(db.api(), Board.as("ann", "subscription { noteDeleted { id } }"))) {
      db.beforeEachStatement(
          sql -> {
            if (Thread.currentThread().getName().equals("tayberry-events")) {
              unstuck.join();
            }
          });
      db.run(Board.as("ann", "mutation { deleteNote(data: {id: " + id + "}) { id } }"))
          .hasNoErrors();
      unstuck.complete(null);

      stuck.next().hasError("LIMIT_EXCEEDED", "may be missing");
    }
  }

  @Test
  void eventsThatAreTooLargeTogetherAreReadApart() {
    Api api = db.api(builder -> builder.limits(Limits.defaults().withResponseBytes(200)));
    List<String> texts =
        IntStream.range(0, 30).mapToObj(n -> n == 7 ? "x".repeat(240) : "n" + n).toList();
    try (Listener created = Listener.to(api, Board.as("ann", CREATED))) {
      announce(api, texts, Changes::created);

      for (String text : texts) {
        if (text.startsWith("x")) {
          created.next().hasError("LIMIT_EXCEEDED", "responseBytes");
        } else {
          created.next().hasData("{noteCreated: {text: '" + text + "'}}");
        }
      }
    }
  }

  @Test
  void rowsReadAheadOfTheirDeletionTakeNoMoreThanTheSubscribersLimit() {
    Api api = db.api(builder -> builder.limits(Limits.defaults().withSubscriberBytes(100)));
    try (Listener deleted =
        Listener.to(api, Board.as("ann", "subscription { noteDeleted { text } }"))) {
      announce(api, List.of("a", "b", "c", "d", "e"), Changes::deleted);

      deleted.next().hasData("{noteDeleted: {text: 'a'}}");
      deleted.next().hasData("{noteDeleted: {text: 'b'}}");
      deleted.next().hasError("LIMIT_EXCEEDED", "may be missing");
    }
  }

  @Test
  void aContextThatChangesIsLetGoWithItsSubscription() {
    List<String> cache = new ArrayList<>();
    List<RequestContext> readers = new CopyOnWriteArrayList<>();
    Api api =
        db.api(
            builder ->
                builder.listener(
                    new ApiListener() {
                      @Override
                      public void onStatement(
                          RequestContext context, String hql, Duration took, boolean failed) {
                        readers.add(context);
                      }
                    }));
    Function<List<String>, GraphQLRequest> with =
        list ->
            Board.as("ann", CREATED)
                .withContext(Board.as("ann", "").context().with(List.class, list));
    Listener gone = Listener.to(api, with.apply(cache));
    cache.add("filled");
    gone.close();
    cache.clear();

    List<String> fresh = new ArrayList<>();
    try (Listener next = Listener.to(api, with.apply(fresh))) {
      announce(api, List.of("a"), Changes::created);
      next.next().hasNoErrors();
    }

    assertThat(readers).singleElement().matches(context -> context.get(List.class) == fresh);
  }

  /** Stores notes, and announces them together. */
  private static void announce(Api api, List<String> texts, BiConsumer<Changes, Object> how) {
    List<Board.Note> notes = new ArrayList<>();
    db.write(
        entityManager -> {
          for (String text : texts) {
            Board.Note note = new Board.Note();
            note.text = text;
            note.folder = entityManager.find(Board.Folder.class, 1);
            entityManager.persist(note);
            notes.add(note);
          }
        });
    api.write(
        RequestContext.empty(),
        (entityManager, changes) -> {
          notes.forEach(note -> how.accept(changes, note));
          return null;
        });
  }

  private static String create(Api api, GraphQLRequest caller, String text) {
    return db.run(
            api,
            GraphQLRequest.of(
                    "mutation { createNote(data: {text: \"" + text + "\", folderId: 1}) { id } }")
                .withContext(caller.context()))
        .all("id")
        .get(0);
  }
}
