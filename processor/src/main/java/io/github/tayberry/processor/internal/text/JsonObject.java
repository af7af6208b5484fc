package io.github.tayberry.processor.internal.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object that keeps its members in order, for the files that the processor writes. */
public final class JsonObject {
  private static final int LONGEST_INLINE = 80;

  private final Map<String, Object> members = new LinkedHashMap<>();

  public static JsonObject of(String name, Object value) {
    return new JsonObject().with(name, value);
  }

  /** Sets a member to text, a number, a boolean, an object or a list. Null and "" set nothing. */
  public JsonObject with(String name, @Nullable Object value) {
    if (value != null && !value.equals("")) {
      members.put(name, value);
    }
    return this;
  }

  public @Nullable Object get(String name) {
    return members.get(name);
  }

  public boolean isEmpty() {
    return members.isEmpty();
  }

  /** The text of a file that holds this object. */
  public String toFile() {
    return write(this, "") + "\n";
  }

  private static String write(Object value, String indent) {
    String inner = indent + "  ";
    if (value instanceof JsonObject object) {
      return join(
          object.members.entrySet().stream()
              .map(
                  member ->
                      Literals.quoted(member.getKey()) + ": " + write(member.getValue(), inner))
              .toList(),
          "{",
          "}",
          indent);
    }
    if (value instanceof List<?> items) {
      return join(items.stream().map(item -> write(item, inner)).toList(), "[", "]", indent);
    }
    return value instanceof String text ? Literals.quoted(text) : value.toString();
  }

  private static String join(List<String> parts, String open, String close, String indent) {
    String inline = open + String.join(", ", parts) + close;
    return inline.length() <= LONGEST_INLINE && !inline.contains("\n")
        ? inline
        : open
            + "\n"
            + indent
            + "  "
            + String.join(",\n" + indent + "  ", parts)
            + "\n"
            + indent
            + close;
  }
}
