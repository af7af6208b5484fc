package io.github.tayberry.processor.internal.text;

/** Writes GraphQL literals. */
public final class Literals {
  private Literals() {}

  public static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int index = 0; index < text.length(); index++) {
      char next = text.charAt(index);
      if (next == '"' || next == '\\') {
        quoted.append('\\').append(next);
      } else if (next == '\n') {
        quoted.append("\\n");
      } else if (Character.isISOControl(next) || next == '\u2028' || next == '\u2029') {
        quoted.append(String.format("\\u%04x", (int) next));
      } else {
        quoted.append(next);
      }
    }
    return quoted.append('"').toString();
  }
}
