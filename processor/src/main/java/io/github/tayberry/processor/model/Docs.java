package io.github.tayberry.processor.model;

/**
 * What the schema says about an element besides its type.
 *
 * @param deprecation the reason, or empty if it is not deprecated
 * @param directives applied directives as SDL, each with a leading space
 */
public record Docs(String description, String deprecation, String directives) {
  public static final Docs NONE = of("");

  public static Docs of(String description) {
    return new Docs(description, "", "");
  }
}
