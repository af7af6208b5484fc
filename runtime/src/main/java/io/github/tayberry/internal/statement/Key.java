package io.github.tayberry.internal.statement;

import io.github.tayberry.internal.hibernate.Values;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of a row's key, compared by content. */
public final class Key {
  /** Stands for the parent of a root list. */
  public static final Key NONE = new Key(new Object[0]);

  /** Stands for any keys where people read a statement. */
  static final Key ANY = new Key(new Object[] {new Object()});

  private final Object[] parts;

  private Key(Object[] parts) {
    this.parts = parts;
  }

  public static Key of(List<Object> parts) {
    return new Key(parts.toArray());
  }

  /** The key in some columns of a tuple. */
  public static Key in(Object[] tuple, int[] columns) {
    if (columns.length == 0) {
      return NONE;
    }
    Object[] parts = new Object[columns.length];
    for (int part = 0; part < parts.length; part++) {
      parts[part] = tuple[columns[part]];
    }
    return new Key(parts);
  }

  public Object part(int index) {
    return parts[index];
  }

  public List<Object> parts() {
    return Arrays.asList(parts);
  }

  /** The key as a collation that ignores case, accents and padding would see it. */
  List<@Nullable Object> loosely() {
    List<@Nullable Object> loose = new ArrayList<>();
    parts().forEach(part -> loose.add(Values.loose(part)));
    return loose;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Key key) || key.parts.length != parts.length) {
      return false;
    }
    for (int part = 0; part < parts.length; part++) {
      if (!Objects.equals(comparable(parts[part]), comparable(key.parts[part]))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (Object part : parts) {
      hash = 31 * hash + Objects.hashCode(comparable(part));
    }
    return hash;
  }

  private static Object comparable(Object part) {
    if (part instanceof BigDecimal number) {
      return number.stripTrailingZeros();
    }
    return part instanceof byte[] bytes ? ByteBuffer.wrap(bytes) : part;
  }
}
