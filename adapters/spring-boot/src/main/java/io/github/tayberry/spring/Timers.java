package io.github.tayberry.spring;

import io.github.tayberry.ApiListener;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.OperationType;
import io.github.tayberry.RequestContext;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Times operations and statements. Clients choose operation names, so only so many become tags. */
final class Timers implements ApiListener {
  private static final int LONGEST_NAME = 100;

  private final Meter.MeterProvider<Timer> operations;
  private final Meter.MeterProvider<Timer> statements;
  private final int maxNames;
  private final Set<String> names = ConcurrentHashMap.newKeySet();

  Timers(MeterRegistry registry, int maxNames) {
    this.operations =
        Timer.builder("tayberry.operations")
            .description("GraphQL operations")
            .withRegistry(registry);
    this.statements =
        Timer.builder("tayberry.statements")
            .description("Tayberry's selects")
            .withRegistry(registry);
    this.maxNames = maxNames;
  }

  @Override
  public void onOperation(
      GraphQLRequest request,
      @Nullable OperationType type,
      @Nullable String name,
      Duration took,
      boolean failed) {
    operations
        .withTags(
            "type", type == null ? "invalid" : type.name().toLowerCase(Locale.ROOT),
            "name", tagOf(name),
            "outcome", outcome(failed))
        .record(took);
  }

  @Override
  public void onStatement(RequestContext context, String hql, Duration took, boolean failed) {
    statements.withTag("outcome", outcome(failed)).record(took);
  }

  // No GraphQL name has brackets.
  private String tagOf(@Nullable String name) {
    return name == null ? "(none)" : names.contains(name) || admit(name) ? name : "(other)";
  }

  private synchronized boolean admit(String name) {
    if (names.size() < maxNames && name.length() <= LONGEST_NAME) {
      names.add(name);
    }
    return names.contains(name);
  }

  private static String outcome(boolean failed) {
    return failed ? "error" : "success";
  }
}
