package io.github.tayberry.maven.internal.bridge;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A project's API over an open database. */
public interface RunningApi extends AutoCloseable {
  /**
   * What an operation would do.
   *
   * @throws GoalFailure if the API refuses it
   */
  Plan explain(String document, Map<String, @Nullable Object> variables, Detail detail);

  /** Serves on the loopback address until closed, and tells the console of each request. */
  URI serve(int port, boolean failOnLazyLoad, Consumer<String> console);

  @Override
  void close();

  /** The form in which statements are shown. The API's own type is in another class loader. */
  enum Detail {
    HQL,
    SQL,
    PLAN
  }

  /** An operation's statements, as a tree in text and as a count. */
  record Plan(String text, int statements, List<String> warnings) {}
}
