package io.github.tayberry.internal.write;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.OperationException;
import io.github.tayberry.OperationMessage;
import io.github.tayberry.internal.result.Messages;
import java.util.ArrayList;
import java.util.List;

/**
 * Everything that is wrong with one write, gathered so that the client hears of all of it at once.
 */
final class Problems {
  private final List<OperationMessage> messages = new ArrayList<>();

  static String join(String path, Object step) {
    return path.isEmpty() ? step.toString() : path + "." + step;
  }

  void invalid(String path, String message) {
    messages.add(OperationMessage.invalid(path.isEmpty() ? null : path, message));
  }

  /** As {@link #invalid}, unless the field already has a problem. */
  void invalidOnce(String path, String message) {
    if (messages.stream().noneMatch(other -> path.equals(other.field()))) {
      invalid(path, message);
    }
  }

  void add(String path, ErrorCode code, String message) {
    add(path, new ApiException(code, message));
  }

  void add(String path, ApiException refusal) {
    Messages.of(refusal).forEach(message -> messages.add(Messages.inside(path, message)));
  }

  /** Adds a validator's message, unless the mapping has already objected to the same field. */
  void addValidated(OperationMessage message, int mappingMessages) {
    boolean known =
        message.field() != null
            && messages.subList(0, mappingMessages).stream()
                .anyMatch(other -> message.field().equals(other.field()));
    if (!known && !messages.contains(message)) {
      messages.add(message);
    }
  }

  int count() {
    return messages.size();
  }

  /** Throws if there is a problem that leaves nothing further to check. */
  void throwIfFatal() {
    if (messages.stream().anyMatch(message -> message.kind() != OperationMessage.Kind.VALIDATION)) {
      throwIfAny();
    }
  }

  void throwIfAny() {
    // A caller who may not write learns nothing else.
    List<OperationMessage> denials =
        messages.stream()
            .filter(message -> message.kind() == OperationMessage.Kind.PERMISSION)
            .toList();
    if (!messages.isEmpty()) {
      throw new OperationException(denials.isEmpty() ? messages : denials);
    }
  }
}
