package io.github.tayberry.processor.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One stated permission. With no conditions it lets anyone through.
 *
 * @param roles the roles of which the caller needs one, or null if none is needed
 */
public record Permit(
    boolean authenticated,
    @Nullable List<String> roles,
    @Nullable Method check,
    Subject subject,
    boolean silent) {
  /** What a check looks at. */
  public enum Subject {
    CALLER,
    PARENT,
    RESULT
  }

  public boolean restricts() {
    return authenticated || roles != null || check != null;
  }
}
