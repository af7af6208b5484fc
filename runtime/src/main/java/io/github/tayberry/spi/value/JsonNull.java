package io.github.tayberry.spi.value;

/** What a value type writes for a JSON column that holds the value {@code null}. */
public enum JsonNull {
  INSTANCE
}
