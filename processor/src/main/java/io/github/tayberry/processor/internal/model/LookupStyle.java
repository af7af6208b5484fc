package io.github.tayberry.processor.internal.model;

/** The runtime's {@code Lookups}. */
public enum LookupStyle {
  STANDARD,
  WITH_REGEX,
  EQUALITY
}
