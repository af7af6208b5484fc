package io.github.tayberry;

import java.util.List;

/** Checks objects before they are stored. The Bean Validation adapter provides one. */
public interface InputValidator {
  /** Everything that is wrong with an object, with each field as a path of Java property names. */
  List<OperationMessage> validate(Object value);

  /** The violations behind an exception that the JPA provider's own validation threw, if any. */
  default List<OperationMessage> violationsIn(Throwable failure) {
    return List.of();
  }
}
