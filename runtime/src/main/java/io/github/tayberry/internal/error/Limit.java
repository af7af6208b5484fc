package io.github.tayberry.internal.error;

import io.github.tayberry.ErrorCode;

/** What a request can ask too much of, under the name that errors give it. */
public enum Limit {
  DEPTH("depth"),
  INPUT_DEPTH("inputDepth"),
  FIELDS("fields"),
  INTROSPECTION("introspection"),
  LIST_VALUES("listValues"),
  CONDITIONS("conditions"),
  MAX_LIMIT("maxLimit"),
  ROWS_WRITTEN("rowsWritten"),
  RESPONSE_OBJECTS("responseObjects"),
  RESPONSE_BYTES("responseBytes"),
  TIMEOUT("timeout"),
  SUBSCRIBER_BYTES("subscriberBytes");

  private final String setting;

  Limit(String setting) {
    this.setting = setting;
  }

  public String setting() {
    return setting;
  }

  /** How a message names this limit. */
  public String tag() {
    return "(limit: " + setting + ")";
  }

  /** The refusal for one sentence, which this ends with the limit's name. */
  public DetailedException exceeded(String what) {
    return refusal(what + " " + tag() + ".");
  }

  public DetailedException exceeded(String what, String remedy) {
    return refusal(what + " " + tag() + ". " + remedy);
  }

  /** The refusal for a whole message that holds {@link #tag} itself. */
  public DetailedException refusal(String message) {
    return new DetailedException(ErrorCode.LIMIT_EXCEEDED.name(), message, this);
  }
}
