package io.github.tayberry.internal.request;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.InputValidator;
import io.github.tayberry.RequestContext;
import io.github.tayberry.Transactions;
import io.github.tayberry.internal.hql.Database;
import io.github.tayberry.internal.hql.Environment;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.spi.plan.Call;
import jakarta.persistence.CacheStoreMode;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.TypedQuery;
import java.time.Duration;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The work on one root field: first its statements are planned, then run with one entity manager.
 */
public final class FieldExecution implements Environment {
  private static final int LONGEST_PLANNED = 8_000;

  private final OperationExecution request;
  private final Call plainCall = new Call(this);
  private final Map<Class<?>, Object> provided = new HashMap<>();

  private @Nullable IdentityHashMap<Object, Map<?, ?>> representations;
  private @Nullable EntityManager entityManager;
  private int statements;
  private boolean needsTransaction;
  private boolean locksSelects;
  private int rowsWritten;

  public FieldExecution(OperationExecution request) {
    this.request = request;
  }

  /** Notes that a select has been planned. */
  public void needDatabase() {
    statements++;
  }

  /** Notes something that selects alone cannot serve: the application's code, or a large object. */
  public void needTransaction() {
    needsTransaction = true;
  }

  /** Runs {@code work} with no more of a transaction than what was planned needs. */
  public void read(Runnable work) {
    if (services().snapshotReads() && (needsTransaction || statements > 1)) {
      Database database = database();
      run(Transactions.Mode.READ, () -> database.inSnapshot(entityManager(), work));
    } else if (needsTransaction || statements > 0) {
      run(needsTransaction ? Transactions.Mode.READ : Transactions.Mode.PLAIN_READ, work);
    } else {
      work.run();
    }
  }

  /** Runs {@code work} in a state of the database that the change feed kept. */
  public void readAt(String state, Runnable work) {
    run(
        Transactions.Mode.READ,
        () -> {
          services().feed().readAt(entityManager(), state);
          work.run();
        });
  }

  /** Runs work on rows that may be gone by now, which must not reach the second-level cache. */
  public void withoutCaching(Runnable work) {
    String property = "jakarta.persistence.cache.storeMode";
    Object previous = entityManager().getProperties().getOrDefault(property, CacheStoreMode.USE);
    entityManager().setProperty(property, CacheStoreMode.BYPASS);
    try {
      work.run();
    } finally {
      entityManager().setProperty(property, previous);
    }
  }

  /** Runs {@code work} in a transaction, and commits it. */
  public void write(Runnable work) {
    run(Transactions.Mode.WRITE, work);
  }

  /** Counts rows against the limit for one mutation. */
  public void countWritten(int rows) {
    rowsWritten += rows;
    int most = services().limits().rowsWritten();
    if (rowsWritten > most) {
      throw new ApiException(
          ErrorCode.LIMIT_EXCEEDED,
          "One mutation may write at most " + most + " rows (limit: rowsWritten).");
    }
  }

  /** Notes what a federation router sent to ask for a row of the response. */
  public void represent(Object row, Map<?, ?> representation) {
    if (representations == null) {
      representations = new IdentityHashMap<>();
    }
    representations.put(row, representation);
  }

  /** What a router sent for a row, which is empty if the row was reached in another way. */
  public Map<?, ?> representationOf(Object row) {
    return representations == null ? Map.of() : representations.getOrDefault(row, Map.of());
  }

  /** Makes an object available to this field's resolvers. */
  public <T> void provide(Class<T> type, T value) {
    provided.put(type, value);
  }

  @Override
  public EntityManager entityManager() {
    return requireNonNull(entityManager, "There is no transaction here.");
  }

  /** Runs a select, with the request's deadline and whatever else {@code settings} sets on it. */
  public <R> List<R> select(
      String hql, Class<R> type, List<Object> parameters, Consumer<TypedQuery<R>> settings) {
    long start = System.nanoTime();
    boolean failed = true;
    try {
      TypedQuery<R> query = query(hql, type, parameters);
      settings.accept(query);
      List<R> rows = query.getResultList();
      failed = false;
      return rows;
    } finally {
      if (!services().listeners().isEmpty()) {
        Duration took = Duration.ofNanos(System.nanoTime() - start);
        services().listeners().onStatement(request(), hql, took, failed);
      }
    }
  }

  private <R> TypedQuery<R> query(String hql, Class<R> type, List<Object> parameters) {
    TypedQuery<R> query = entityManager().createQuery(hql, type);
    for (int index = 0; index < parameters.size(); index++) {
      query.setParameter(index + 1, parameters.get(index));
    }
    if (hql.length() > LONGEST_PLANNED) {
      // Hibernate bounds its cache by entries and not by size, and clients can vary a large filter.
      query.setHint("hibernate.query.plan.cacheable", false);
    }
    if (locksSelects) {
      query.setLockMode(LockModeType.PESSIMISTIC_READ);
    }
    return query.setHint("jakarta.persistence.query.timeout", secondsLeft() * 1000);
  }

  /** The time to the deadline. JDBC counts whole seconds, and zero would mean no limit at all. */
  public int secondsLeft() {
    long seconds = Math.max(1, budget().timeLeft().plusMillis(999).toSeconds());
    return (int) Math.min(seconds, Integer.MAX_VALUE / 1000);
  }

  /** Sets whether selects lock what they read, which lets them see past a snapshot. */
  public void lockSelects(boolean locking) {
    locksSelects = locking;
  }

  public Budget budget() {
    return request.budget();
  }

  public Services services() {
    return request.services();
  }

  public @Nullable Object root() {
    return request.root();
  }

  public Map<String, @Nullable Object> arguments(Selection selection) {
    return request.arguments().of(selection);
  }

  /** A call with a selection's arguments. */
  public Call call(Selection selection) {
    Map<String, @Nullable Object> arguments = arguments(selection);
    return arguments.isEmpty() ? plainCall : new Call(this, arguments);
  }

  /** A call whose arguments are the fields of a selection's one argument, {@code input}. */
  public Call foldedCall(Selection selection) {
    return new Call(this, (Map<?, ?>) requireNonNull(arguments(selection).get("input")));
  }

  @Override
  public RequestContext request() {
    return request.context();
  }

  @Override
  public <T> T instance(Class<T> type) {
    Object own = type == InputValidator.class ? services().validator() : provided.get(type);
    return type.cast(
        own != null ? own : requireNonNull(services().instances().get(type), type::getName));
  }

  @Override
  public Database database() {
    Database known = services().database().get();
    if (known == null) {
      known =
          entityManager != null
              ? Database.behind(entityManager)
              : services()
                  .transactions()
                  .run(Transactions.Mode.PLAIN_READ, request(), Database::behind);
      services().database().set(known);
    }
    return known;
  }

  @Override
  public boolean enforcesAccess() {
    return true;
  }

  @Override
  public Term rule(Source.Rows rows) {
    return services().catalog().rule(rows, plainCall);
  }

  private void run(Transactions.Mode mode, Runnable work) {
    services()
        .transactions()
        .run(
            mode,
            request(),
            budget().timeLeft(),
            opened -> {
              entityManager = opened;
              try {
                work.run();
                return this;
              } finally {
                entityManager = null;
              }
            });
  }
}
