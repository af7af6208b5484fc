package io.github.tayberry.it.subscriptions;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.Caller;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLSubscription;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Permission;
import io.github.tayberry.RequestContext;
import io.github.tayberry.Result;
import io.github.tayberry.RowRule;
import io.github.tayberry.Transactions;
import io.github.tayberry.Transactions.Mode;
import io.github.tayberry.WriteKind;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.it.support.Listener;
import io.github.tayberry.query.Condition;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Permissions and rules are decided anew for each event, as they would be for a query. */
class EventAccessTest {
  private static final ThreadLocal<String> USER = new ThreadLocal<>();
  private static volatile boolean open;
  private static volatile SubmissionPublisher<Optional<String>> news;

  @GraphQLApi(types = Memo.class)
  static class Office {
    @GraphQLSubscription
    @Permission(check = "isOpen")
    static Flow.Publisher<Optional<String>> news() {
      return news;
    }

    static boolean isOpen() {
      return open;
    }

    @GraphQLSubscription
    @Permission(check = "isForUser")
    static Flow.Publisher<Optional<String>> mail() {
      return news;
    }

    static boolean isForUser(@Result Optional<String> to) {
      return to != null && to.isPresent() && to.get().equals(USER.get());
    }
  }

  @Entity(name = "Memo")
  @GraphQLType(allFields = true, subscriptions = WriteKind.CREATE)
  @Permission(check = "isOpen")
  static class Memo {
    @Id @GeneratedValue Long id;
    String reader;

    @Permission(roles = "admin", silent = true)
    @GraphQLField
    String secret = "secret";

    static boolean isOpen() {
      return open;
    }

    @RowRule
    static Condition own(MemoPaths memo) {
      return USER.get() == null ? Condition.always() : memo.reader().eq(USER.get());
    }
  }

  @RegisterExtension static final Fixture db = new Fixture(OfficeApi::builder, Memo.class);

  @BeforeEach
  void reset() {
    open = true;
    news = new SubmissionPublisher<>(Runnable::run, 8);
  }

  @Test
  void aWithdrawnPermissionEndsTheSubscription() {
    Listener custom = Listener.to(db.api(), Board.as("ann", "subscription { news }"));
    Listener generated =
        Listener.to(db.api(), Board.as("ann", "subscription { memoCreated { reader } }"));
    news.submit(Optional.of("before"));
    custom.next().hasData("{news: 'before'}");

    open = false;
    news.submit(Optional.of("after"));
    create(db.api(), "ann");

    assertThat(custom.failure().code()).isEqualTo("FORBIDDEN");
    assertThat(generated.failure().code()).isEqualTo("FORBIDDEN");
    Listener.awaitNoneOn(news);
  }

  @Test
  void callersWithOtherRolesShareNoRead() {
    GraphQLRequest plain = Board.as("ann", "subscription { memoCreated { secret } }");
    GraphQLRequest admin = plain.withContext(plain.context().withCaller(Caller.of("ann", "admin")));
    try (Listener first = Listener.to(db.api(), admin);
        Listener second = Listener.to(db.api(), plain)) {
      create(db.api(), "ann");

      first.next().hasData("{memoCreated: {secret: 'secret'}}");
      second.next().hasData("{memoCreated: {secret: null}}");
    }
  }

  @Test
  void rulesAndChecksSeeTheThreadLocalsThatTheHostRestores() {
    Api api = OfficeApi.builder(new RestoringUser()).build();
    try (Listener memos =
            Listener.to(api, Board.as("ann", "subscription { memoCreated { reader } }"));
        Listener mail = Listener.to(api, Board.as("ann", "subscription { mail }"))) {
      news.submit(Optional.empty());
      for (String reader : List.of("bob", "ann")) {
        create(api, reader);
        news.submit(Optional.of(reader));
      }

      memos.next().hasData("{memoCreated: {reader: 'ann'}}");
      mail.next().hasData("{mail: 'ann'}");
    }
  }

  private static void create(Api api, String reader) {
    api.write(
        RequestContext.empty(),
        (entityManager, changes) -> {
          Memo memo = new Memo();
          memo.reader = reader;
          entityManager.persist(memo);
          changes.created(memo);
          return memo;
        });
  }

  private static final class RestoringUser implements Transactions {
    @Override
    public <R> R run(Mode mode, RequestContext request, Function<EntityManager, R> work) {
      return Transactions.local(db.factory()).run(mode, request, work);
    }

    @Override
    public <R> R onBehalfOf(RequestContext subscriber, Supplier<R> work) {
      USER.set(subscriber.caller().name().orElseThrow());
      try {
        return work.get();
      } finally {
        USER.remove();
      }
    }
  }
}
