package io.github.tayberry.spi;

import io.github.tayberry.Api;
import io.github.tayberry.ApiBuilder;
import io.github.tayberry.Limits;
import io.github.tayberry.Transactions;
import io.github.tayberry.internal.engine.Engine;
import io.github.tayberry.internal.request.Catalog;
import io.github.tayberry.internal.request.Services;
import io.github.tayberry.internal.schema.Fetchers;
import io.github.tayberry.internal.schema.Schemas;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects an application's settings, and assembles its API. */
final class DefinitionBuilder implements ApiBuilder {
  private final ApiDefinition definition;
  private final Transactions transactions;
  private final List<Object> instances = new ArrayList<>();
  private Limits limits = Limits.defaults();

  DefinitionBuilder(ApiDefinition definition, Transactions transactions) {
    this.definition = definition;
    this.transactions = transactions;
  }

  @Override
  public ApiBuilder resolvers(Object... more) {
    instances.addAll(List.of(more));
    return this;
  }

  @Override
  public ApiBuilder limits(Limits newLimits) {
    limits = newLimits;
    return this;
  }

  @Override
  public Api build() {
    Services services =
        new Services(new Catalog(definition.entities), transactions, limits, instancesByClass());
    return new Engine(
        Schemas.build(
            definition.sdl, definition.scalars, new Fetchers(services, definition.roots)));
  }

  private Map<Class<?>, Object> instancesByClass() {
    Map<Class<?>, Object> byClass = new HashMap<>();
    for (Class<?> type : definition.resolverClasses) {
      List<Object> fitting = instances.stream().filter(type::isInstance).toList();
      if (fitting.size() != 1) {
        throw new IllegalStateException(
            type.getName()
                + " has instance methods in the API, so resolvers(...) needs one instance of it, but got "
                + fitting.size()
                + ".");
      }
      byClass.put(type, fitting.get(0));
    }
    return byClass;
  }
}
