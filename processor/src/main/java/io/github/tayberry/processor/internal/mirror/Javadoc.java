package io.github.tayberry.processor.internal.mirror;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a Javadoc comment into the Markdown of a GraphQL description. */
public final class Javadoc {
  private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^\\s*@(?=[a-zA-Z]+\\b)");
  private static final Pattern INLINE_TAG =
      Pattern.compile("\\{@(\\w+)\\s+((?:[^{}]|\\{[^{}]*})*)}");

  private final List<String> blocks;

  public Javadoc(String comment) {
    this.blocks = List.of(BLOCK_TAG.split(comment, -1));
  }

  public String description() {
    return markdown(blocks.get(0));
  }

  /** The text after a tag such as {@code deprecated} or {@code param size}, or an empty string. */
  public String tag(String tag) {
    Pattern start =
        Pattern.compile(tag.replace(" ", "\\s+").replace("$", "\\$") + "\\s(.*)", Pattern.DOTALL);
    return blocks.stream()
        .skip(1)
        .map(start::matcher)
        .filter(Matcher::matches)
        .map(found -> markdown(found.group(1)))
        .findFirst()
        .orElse("");
  }

  private static String markdown(String html) {
    String inlined =
        INLINE_TAG
            .matcher(html)
            .replaceAll(tag -> Matcher.quoteReplacement(inline(tag.group(1), tag.group(2))));
    String text =
        inlined
            .replaceAll("\\s*\\n\\s*\\n\\s*", "<p>")
            .replaceAll("\\s+", " ")
            .replaceAll("(?i)(\\s*</?p>\\s*)+", "\n\n")
            .replaceAll("(?i)\\s*<li>\\s*", "\n- ")
            .replaceAll("(?i)</?code>", "`")
            .replaceAll("(?i)</?(b|i|em|strong|ul|ol|li|br|pre)\\s*/?>", "");
    return text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&").strip();
  }

  private static String inline(String tag, String content) {
    String text = content.strip();
    if (tag.startsWith("link")) {
      String[] targetAndLabel = text.replaceFirst("\\([^)]*\\)", "").split("\\s+", 2);
      return targetAndLabel.length == 2
          ? targetAndLabel[1]
          : targetAndLabel[0].replaceFirst("^#", "").replace('#', '.');
    }
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return tag.equals("code") ? "`" + escaped + "`" : escaped;
  }
}
