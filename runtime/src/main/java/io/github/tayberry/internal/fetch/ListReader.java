package io.github.tayberry.internal.fetch;

import io.github.tayberry.internal.statement.Key;
import io.github.tayberry.internal.statement.Statement;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one list field, in one of its forms, for all parents. */
interface ListReader {
  /** Runs the field's own statements, and gives a way to make each parent's value once. */
  Function<Key, @Nullable Object> read(List<Key> parents);

  /** The statements that {@link #read} may run. */
  List<Statement> statements();

  /** What runs once the values are made. */
  Loads following();
}
