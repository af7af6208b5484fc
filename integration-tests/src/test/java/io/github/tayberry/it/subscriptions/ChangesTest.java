package io.github.tayberry.it.subscriptions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tayberry.Api;
import io.github.tayberry.RequestContext;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.it.support.Listener;
import jakarta.persistence.PersistenceException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** That an event did not come is shown by the next one coming first. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ChangesTest {
  final Fixture db = Board.fixture(new Board()).open(getClass().getSimpleName());

  @AfterAll
  void closeDatabase() {
    db.close();
  }

  /** The API that takes the writes. */
  Api writer() {
    return db.api();
  }

  /** The API that has the subscribers. */
  Api reader() {
    return db.api();
  }

  /** How many times an event is read for some equal subscribers. */
  int readsFor(int subscribers) {
    return 1;
  }

  @Test
  void eachKindOfWriteGivesAnEventWithItsSelection() {
    try (Listener created = listen("ann", "noteCreated { text folder { owner } }");
        Listener updated = listen("ann", "now: noteUpdated { __typename text }");
        Listener deleted = listen("ann", "noteDeleted { text folder { id } }")) {
      String id = create("ann", 1, "a");
      created.next().hasData("{noteCreated: {text: 'a', folder: {owner: 'ann'}}}");
      write("ann", "updateNote(data: {id: " + id + ", text: \"b\"}) { id }").hasNoErrors();
      updated.next().hasData("{now: {__typename: 'Note', text: 'b'}}");
      write("ann", "deleteNote(data: {id: " + id + "}) { id }").hasNoErrors();
      deleted.next().hasData("{noteDeleted: {text: 'b', folder: {id: '1'}}}");
    }
  }

  @Test
  void aSubscriberHearsOnlyOfRowsThatTheirRuleAndFilterAllow() {
    String filtered = "(filters: {text: {startsWith: \"x\"}}) { text }";
    try (Listener created = listen("ann", "noteCreated" + filtered);
        Listener deleted = listen("ann", "noteDeleted" + filtered);
        Listener bobs = listen("bob", "noteDeleted" + filtered)) {
      String hidden = create("bob", 2, "x hidden");
      String unmatched = create("ann", 1, "unmatched");
      String seen = create("ann", 1, "x seen");
      created.next().hasData("{noteCreated: {text: 'x seen'}}");

      write("bob", "deleteNote(data: {id: " + hidden + "}) { id }").hasNoErrors();
      write(
              "ann",
              "deleteNotesWhere(filters: {id: {inList: [" + unmatched + "," + seen + "]}}) { id }")
          .hasNoErrors();
      deleted.next().hasData("{noteDeleted: {text: 'x seen'}}");
      bobs.next().hasData("{noteDeleted: {text: 'x hidden'}}");
    }
  }

  @Test
  void aWriteThatIsRolledBackGivesNoEvent() {
    String undone = create("ann", 1, "undone");
    String kept = create("ann", 1, "kept");
    try (Listener updated = listen("ann", "noteUpdated { text }");
        Listener deleted = listen("ann", "noteDeleted { text }")) {
      write("ann", "shout(id: " + undone + ", fail: true)").hasError("CONFLICT");
      assertThatThrownBy(
              () ->
                  writer()
                      .write(
                          RequestContext.empty(),
                          (entityManager, changes) -> {
                            Board.Note note =
                                entityManager.find(Board.Note.class, Long.valueOf(undone));
                            changes.deleted(note);
                            entityManager.remove(note);
                            entityManager.getTransaction().setRollbackOnly();
                            return null;
                          }))
          .isInstanceOf(IllegalStateException.class);

      write("ann", "shout(id: " + kept + ", fail: false)").hasNoErrors();
      updated.next().hasData("{noteUpdated: {text: 'kept!'}}");
      write("ann", "deleteNote(data: {id: " + kept + "}) { id }").hasNoErrors();
      deleted.next().hasData("{noteDeleted: {text: 'kept!'}}");
    }
  }

  @Test
  void theApplicationAnnouncesItsOwnWritesWhateverTheKey() {
    Board.Spot spot = new Board.Spot(7, "nör\"th");
    try (Listener created = listen("ann", "pinCreated { label }");
        Listener deleted = listen("ann", "pinDeleted { label }")) {
      writer()
          .write(
              RequestContext.empty(),
              (entityManager, changes) -> {
                Board.Pin pin = new Board.Pin(spot, "red");
                entityManager.persist(pin);
                changes.created(pin);
                return pin;
              });
      created.next().hasData("{pinCreated: {label: 'red'}}");

      writer()
          .write(
              RequestContext.empty(),
              (entityManager, changes) -> {
                Board.Pin pin = entityManager.getReference(Board.Pin.class, spot);
                changes.deleted(pin);
                entityManager.remove(pin);
                return null;
              });
      deleted.next().hasData("{pinDeleted: {label: 'red'}}");
    }
  }

  @Test
  void aBatchIsReadInFixedStatementsForAllEqualSubscribersAndComesInOrder() {
    List<String> texts = IntStream.range(0, 400).mapToObj(n -> "n" + n).toList();
    List<Listener> listeners =
        IntStream.range(0, 20)
            .mapToObj(
                n ->
                    listen(
                        "bob",
                        "noteCreated { text folder { notes(pagination: {limit: 1}) { id } } }"))
            .toList();
    AtomicInteger reads = new AtomicInteger();
    db.beforeEachStatement(
        sql -> reads.addAndGet(Thread.currentThread().getName().equals("tayberry-events") ? 1 : 0));

    write(
            "bob",
            "createNotes(data: "
                + texts.stream().map(text -> "{text: \"" + text + "\", folderId: 2}").toList()
                + ") { id }")
        .hasNoErrors();

    for (Listener listener : listeners) {
      texts.forEach(text -> assertThat(listener.next().all("text")).containsExactly(text));
      listener.close();
    }
    db.beforeEachStatement(sql -> {});
    assertThat(reads).hasValue(2 * readsFor(listeners.size()));
  }

  @Test
  void aFailedReadIsAnErrorEventAndTheSubscriptionGoesOn() {
    try (Listener created = listen("ann", "noteCreated { text }")) {
      db.beforeEachStatement(
          sql -> {
            if (Thread.currentThread().getName().equals("tayberry-events")) {
              throw new PersistenceException("secret");
            }
          });
      create("ann", 1, "lost");
      assertThat(created.next().hasError("INTERNAL_SERVER_ERROR").json()).doesNotContain("secret");
      db.beforeEachStatement(sql -> {});

      create("ann", 1, "next");
      created.next().hasData("{noteCreated: {text: 'next'}}");
    }
  }

  Listener listen(String caller, String field) {
    return Listener.to(reader(), Board.as(caller, "subscription { " + field + " }"));
  }

  String create(String caller, int folder, String text) {
    return write(
            caller, "createNote(data: {text: \"" + text + "\", folderId: " + folder + "}) { id }")
        .all("id")
        .get(0);
  }

  Answer write(String caller, String field) {
    return db.run(writer(), Board.as(caller, "mutation { " + field + " }"));
  }
}
