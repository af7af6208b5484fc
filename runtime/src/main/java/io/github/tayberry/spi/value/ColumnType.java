package io.github.tayberry.spi.value;

/** A column of text that the database or Hibernate does not treat as a {@code varchar}. */
public enum ColumnType {
  /** It needs no care. */
  PLAIN,

  /** Text functions take it only after a cast, as with long text, a UUID or a converted value. */
  CAST_TO_TEXT,

  /** PostgreSQL's {@code inet}, whose cast adds a netmask that its value does not show. */
  INET,

  /** PostgreSQL's {@code citext}, which compares in its own way only with another. */
  CITEXT
}
