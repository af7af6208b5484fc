package io.github.tayberry.internal.result;

import io.github.tayberry.ApiException;
import io.github.tayberry.OperationException;
import io.github.tayberry.OperationMessage;
import java.util.List;

/** Makes the messages of a refused mutation. */
public final class Messages {
  private Messages() {}

  /** Any refusal as messages, with the kind that its code implies. */
  public static List<OperationMessage> of(ApiException refusal) {
    if (refusal instanceof OperationException already) {
      return already.messages();
    }
    OperationMessage.Kind kind =
        switch (refusal.code()) {
          case "BAD_USER_INPUT" -> OperationMessage.Kind.VALIDATION;
          case "UNAUTHENTICATED", "FORBIDDEN" -> OperationMessage.Kind.PERMISSION;
          default -> OperationMessage.Kind.ERROR;
        };
    return List.of(
        new OperationMessage(kind, String.valueOf(refusal.getMessage()), null, refusal.code()));
  }

  /** A message with its field inside {@code path}, which may be empty. */
  public static OperationMessage inside(String path, OperationMessage message) {
    if (path.isEmpty()) {
      return message;
    }
    String field = message.field() == null ? path : path + "." + message.field();
    return new OperationMessage(message.kind(), message.message(), field, message.code());
  }
}
