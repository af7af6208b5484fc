package io.github.tayberry;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An input that tells "left out" from null: the first keeps a stored value and the second clears
 * it.
 *
 * @param <T> the type of the value
 */
public final class Omittable<T> {
  private final boolean given;
  private final @Nullable T value;

  private Omittable(boolean given, @Nullable T value) {
    this.given = given;
    this.value = value;
  }

  /** An input that was left out. */
  public static <T> Omittable<T> omitted() {
    return new Omittable<>(false, null);
  }

  /** An input that was given, perhaps as null. */
  public static <T> Omittable<T> of(@Nullable T value) {
    return new Omittable<>(true, value);
  }

  /** Whether a value or an explicit null was given. */
  public boolean isGiven() {
    return given;
  }

  /** What was given, even null, or {@code fallback} if the input was left out. */
  public @Nullable T orElse(@Nullable T fallback) {
    return given ? value : fallback;
  }

  /** Passes on what was given, even null. */
  public void ifGiven(Consumer<@Nullable T> action) {
    if (given) {
      action.accept(value);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Omittable<?> that
        && given == that.given
        && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hash(given, value);
  }

  @Override
  public String toString() {
    return given ? String.valueOf(value) : "(omitted)";
  }
}
