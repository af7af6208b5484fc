package io.github.tayberry.maven.internal.bridge;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to start a project's API.
 *
 * @param apiClass the generated class
 * @param setupClass the project's class that supplies what cannot be constructed, if any
 * @param caller who sends every request, or null for someone anonymous
 */
public record Launch(
    String apiClass,
    Mappings mappings,
    Database database,
    @Nullable String setupClass,
    @Nullable String caller,
    List<String> roles) {

  /** What Hibernate is told of the project. A class named {@code package-info} is a package. */
  public record Mappings(List<String> classes, Map<String, String> properties) {}

  /** Where the rows are. */
  public sealed interface Database {}

  /**
   * A new H2 database in memory.
   *
   * @param needsTables whether a table that H2 cannot create is a failure
   * @param script the SQL to run once the tables are there, if any
   */
  public record Embedded(boolean needsTables, @Nullable Script script) implements Database {}

  /** SQL, and the name of its file. */
  public record Script(String name, String text) {}

  /** A database whose schema is someone else's. */
  public record External(String url, @Nullable String user, @Nullable String password)
      implements Database {
    @Override
    public String toString() {
      return "an external database";
    }
  }
}
