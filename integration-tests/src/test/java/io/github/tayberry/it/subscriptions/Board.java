package io.github.tayberry.it.subscriptions;

import io.github.tayberry.ApiException;
import io.github.tayberry.Caller;
import io.github.tayberry.Changes;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLMutation;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLSubscription;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.Permission;
import io.github.tayberry.RequestContext;
import io.github.tayberry.Result;
import io.github.tayberry.RowRule;
import io.github.tayberry.WriteKind;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.Condition;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.atomic.AtomicInteger;
import org.reactivestreams.FlowAdapters;

/** Notes that only their folder's owner sees, with every kind of subscription. */
@GraphQLApi(types = {Board.Folder.class, Board.Note.class, Board.Pin.class})
final class Board {
  /** What the subscription {@code feed} returns next. */
  volatile Flow.Publisher<Note> feed;

  final SubmissionPublisher<Ping> pings = new SubmissionPublisher<>(Runnable::run, 8);

  static Fixture fixture(Board board) {
    return new Fixture(
            factory -> BoardApi.builder(factory).resolvers(board),
            Folder.class,
            Note.class,
            Pin.class)
        .withData(
            entityManager -> {
              entityManager.persist(new Folder(1, "ann"));
              entityManager.persist(new Folder(2, "bob"));
            });
  }

  static GraphQLRequest as(String caller, String document) {
    return GraphQLRequest.of(document)
        .withContext(RequestContext.empty().withCaller(Caller.of(caller)));
  }

  @GraphQLSubscription
  Flow.Publisher<Note> feed() {
    return feed;
  }

  @GraphQLSubscription
  @Permission(check = "isFor")
  org.reactivestreams.Publisher<Ping> pinged() {
    return FlowAdapters.toPublisher(pings);
  }

  static boolean isFor(@Result Ping ping, Caller caller) {
    return caller.name().equals(Optional.of(ping.to()));
  }

  @GraphQLSubscription
  @Permission(roles = "admin")
  static Flow.Publisher<String> audit() {
    return new SubmissionPublisher<>();
  }

  /** Counts from one, as fast as it is asked. */
  @GraphQLSubscription
  static Flow.Publisher<Integer> count(int to) {
    if (to < 0) {
      throw new ApiException(ErrorCode.BAD_USER_INPUT, "Counting goes upwards.");
    }
    return subscriber ->
        subscriber.onSubscribe(
            new Flow.Subscription() {
              private final AtomicInteger last = new AtomicInteger();

              @Override
              public void request(long one) {
                int next = last.incrementAndGet();
                if (next <= to) {
                  subscriber.onNext(next);
                } else if (next == to + 1) {
                  subscriber.onComplete();
                }
              }

              @Override
              public void cancel() {}
            });
  }

  @GraphQLMutation
  boolean shout(long id, boolean fail, EntityManager entityManager, Changes changes) {
    Note note = entityManager.find(Note.class, id);
    note.text += "!";
    changes.updated(note);
    changes.afterCommit(() -> pings.submit(new Ping(note.folder.owner(), note.text)));
    if (fail) {
      throw new ApiException(ErrorCode.CONFLICT, "Undone.");
    }
    return true;
  }

  @GraphQLType(allFields = true)
  record Ping(String to, String text) {}

  @Entity(name = "Folder")
  @GraphQLType(allFields = true)
  static class Folder {
    @Id Integer id;
    String owner;

    @OneToMany(mappedBy = "folder")
    List<Note> notes = new ArrayList<>();

    Folder() {}

    Folder(int id, String owner) {
      this.id = id;
      this.owner = owner;
    }

    String owner() {
      return owner;
    }

    List<Note> getNotes() {
      return notes;
    }
  }

  @Entity(name = "Note")
  @GraphQLType(
      allFields = true,
      subscriptions = {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE})
  @GraphQLWrites(
      fields = {"text", "folder"},
      mutations = {
        GraphQLWrites.Mutation.CREATE,
        GraphQLWrites.Mutation.CREATE_MANY,
        GraphQLWrites.Mutation.UPDATE,
        GraphQLWrites.Mutation.DELETE,
        GraphQLWrites.Mutation.DELETE_WHERE
      })
  static class Note {
    @Id @GeneratedValue Long id;
    String text;

    @ManyToOne(optional = false)
    Folder folder;

    @RowRule
    static Condition own(NotePaths note, Caller caller) {
      return note.folder().owner().eq(caller.name().orElse(""));
    }

    void setText(String text) {
      this.text = text;
    }

    Folder getFolder() {
      return folder;
    }

    void setFolder(Folder folder) {
      this.folder = folder;
    }
  }

  @Embeddable
  record Spot(int wall, String corner) implements Serializable {}

  @Entity(name = "Pin")
  @GraphQLType(
      fields = {"spot", "label"},
      subscriptions = {WriteKind.CREATE, WriteKind.DELETE})
  static class Pin {
    @EmbeddedId Spot spot;
    String label;

    Pin() {}

    Pin(Spot spot, String label) {
      this.spot = spot;
      this.label = label;
    }
  }
}
