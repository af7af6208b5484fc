package io.github.tayberry.samples.manual.support;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;

/** Compares Java as a page shows it with Java in a file. Comments and layout do not count. */
public record JavaText(String tokens) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(//.*|/\\*(?s:.*?)\\*/)|\"\"\"(?s:.*?)\"\"\"|\"(?:\\\\.|[^\"\\\\\n])*+\"|'(?:\\\\.|[^'\\\\])'|(?<=\\s)\\.\\.\\.|\\w+|\\S");

  public static JavaText of(String java) {
    return new JavaText(
        TOKEN
            .matcher(java)
            .results()
            .filter(token -> token.group(1) == null)
            .map(token -> " " + token.group() + " ")
            .collect(joining()));
  }

  /** Whether this has the excerpt, in which {@code ...} after a space stands for any code. */
  public boolean contains(JavaText excerpt) {
    int from = 0;
    for (String part : excerpt.tokens.split(" \\.\\.\\. ", -1)) {
      int found = tokens.indexOf(part, from);
      if (found < 0) {
        return false;
      }
      from = found + part.length();
    }
    return true;
  }
}
