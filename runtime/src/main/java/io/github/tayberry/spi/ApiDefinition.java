package io.github.tayberry.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.ApiBuilder;
import io.github.tayberry.Transactions;
import io.github.tayberry.spi.plan.EntityType;
import io.github.tayberry.spi.plan.PlainFields;
import io.github.tayberry.spi.plan.PlainType;
import io.github.tayberry.spi.value.ValueType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Everything that the processor found for one API. */
public final class ApiDefinition {
  final String sdl;
  final List<EntityType<?, ?>> entities = new ArrayList<>();
  final List<PlainType> roots = new ArrayList<>();
  final List<ValueType<?>> scalars = new ArrayList<>();
  final List<Class<?>> resolverClasses = new ArrayList<>();
  String federation = "";
  @Nullable PlainType subscription;
  UnaryOperator<Object> unproxy = entity -> entity;

  /** A definition with the schema in {@code sdl}, which is null if the resource is missing. */
  public ApiDefinition(@Nullable InputStream sdl) {
    this.sdl = read(sdl);
  }

  /** Adds the definitions that make a subgraph's SDL a whole schema. */
  public void federation(@Nullable InputStream definitions) {
    federation = read(definitions);
  }

  /** Adds a type over an entity. */
  public void entity(EntityType<?, ?> type) {
    entities.add(type);
  }

  /** Adds {@code Query} or {@code Mutation}. */
  public void root(String name, Consumer<PlainFields> description) {
    roots.add(new PlainType(name, Object.class, description));
  }

  /** Adds {@code Subscription}. */
  public void subscription(String name, Consumer<PlainFields> description) {
    subscription = new PlainType(name, Object.class, description);
    roots.add(subscription);
  }

  /** Adds one of the application's scalars. */
  public void scalar(ValueType<?> type) {
    scalars.add(type);
  }

  /** Says that the application has to pass in an instance of this class. */
  public void needsInstance(Class<?> type) {
    resolverClasses.add(type);
  }

  /** The classes that {@link ApiBuilder#resolvers} needs an instance of. */
  public List<Class<?>> resolverClasses() {
    return List.copyOf(resolverClasses);
  }

  /** Sets how to get at the entity behind a lazy proxy, for which JPA has no method. */
  public void unproxy(UnaryOperator<Object> function) {
    unproxy = function;
  }

  /** A builder for the API. */
  public ApiBuilder builder(Transactions transactions) {
    return new DefinitionBuilder(this, transactions);
  }

  private static String read(@Nullable InputStream resource) {
    if (resource == null) {
      throw new IllegalStateException(
          "The generated schema is not on the class path. Rebuild the project, and keep"
              + " META-INF/tayberry when packaging it.");
    }
    try (resource) {
      return new String(resource.readAllBytes(), UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
