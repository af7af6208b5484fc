package io.github.tayberry.internal.request;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.RequestContext;
import io.github.tayberry.internal.hql.Database;
import io.github.tayberry.internal.hql.Environment;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.spi.plan.Call;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import jakarta.persistence.TypedQuery;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The work on one root field: first its statements are planned, then run in one transaction. */
public final class Session implements Environment {
  private final Request request;
  private final Call plainCall = new Call(this);
  private @Nullable EntityManager entityManager;
  private boolean needsDatabase;

  public Session(Request request) {
    this.request = request;
  }

  /** Runs {@code work}, in a transaction if anything that was planned needs one. */
  public void read(Runnable work) {
    if (!needsDatabase) {
      work.run();
      return;
    }
    request.services().transactions().read(request.context(), opened -> within(opened, work));
  }

  public void needDatabase() {
    needsDatabase = true;
  }

  @Override
  public EntityManager entityManager() {
    return requireNonNull(entityManager, "There is no transaction here.");
  }

  /** A query with its parameters bound and the request's deadline set. */
  public <R> TypedQuery<R> query(String hql, Class<R> type, List<Object> parameters) {
    TypedQuery<R> query = entityManager().createQuery(hql, type);
    for (int index = 0; index < parameters.size(); index++) {
      query.setParameter(index + 1, parameters.get(index));
    }
    limitTime(query);
    return query;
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

  @Override
  public RequestContext request() {
    return request.context();
  }

  @Override
  public <T> T instance(Class<T> type) {
    return request.services().instance(type);
  }

  @Override
  public Database database() {
    return services()
        .database(
            () ->
                entityManager != null
                    ? Database.behind(entityManager)
                    : services().transactions().read(request(), Database::behind));
  }

  @Override
  public Term rule(Source.Rows rows) {
    return services().catalog().rule(rows, plainCall);
  }

  private Session within(EntityManager opened, Runnable work) {
    entityManager = opened;
    try {
      work.run();
      return this;
    } finally {
      entityManager = null;
    }
  }

  private void limitTime(Query query) {
    // JDBC counts whole seconds, and rounding down to zero would mean no limit at all.
    long seconds = budget().timeLeft().plusMillis(999).toSeconds();
    query.setHint(
        "jakarta.persistence.query.timeout",
        (int) Math.min(Math.max(seconds, 1) * 1000, Integer.MAX_VALUE));
  }
}
