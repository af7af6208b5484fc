package io.github.tayberry.internal.paging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.hql.SortKey;
import io.github.tayberry.internal.json.Json;
import io.github.tayberry.internal.result.Errors;
import io.github.tayberry.internal.result.Failure;
import io.github.tayberry.spi.value.ColumnType;
import io.github.tayberry.spi.value.ValueType;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The text of keyset cursors. Clients store these, so the form is fixed: URL-safe base64 of a JSON
 * array that holds "k1", a checksum of the type and its order, and then the row's sort values. In
 * "k2", which is written only where it is needed, a list of one value is a {@link StoredValue}.
 */
final class KeysetCursors {
  private static final String FORMAT = "k1";
  private static final String FORMAT_WITH_STORED = "k2";
  private static final int HEADER = 2;

  private final List<SortKey> order;
  private final String fingerprint;

  KeysetCursors(String typeName, List<SortKey> order) {
    this.order = order;
    StringBuilder described = new StringBuilder(typeName);
    for (SortKey key : order) {
      described
          .append(' ')
          .append(key.label())
          .append(key.descending() ? '-' : '+')
          .append(key.nullsFirst() ? '^' : '$');
    }
    CRC32 checksum = new CRC32();
    checksum.update(described.toString().getBytes(UTF_8));
    this.fingerprint = Long.toHexString(checksum.getValue());
  }

  String encode(List<@Nullable Object> values) {
    List<@Nullable Object> items = new ArrayList<>(List.of(FORMAT, fingerprint));
    for (int index = 0; index < order.size(); index++) {
      Object value = values.get(index);
      if (value instanceof Failure unreadable) {
        throw Errors.shown(unreadable.cause(), "in a cursor");
      } else if (value instanceof StoredValue stored) {
        items.set(0, FORMAT_WITH_STORED);
        items.add(List.of(stored.value()));
      } else {
        items.add(value == null ? null : order.get(index).type().write(value));
      }
    }
    return Base64.getUrlEncoder().withoutPadding().encodeToString(Json.write(items));
  }

  List<@Nullable Object> decode(String cursor) {
    List<?> items = parse(cursor);
    if (items.size() <= HEADER
        || !(FORMAT.equals(items.get(0)) || FORMAT_WITH_STORED.equals(items.get(0)))) {
      throw malformed(cursor);
    }
    if (!fingerprint.equals(items.get(1))) {
      throw new ApiException(
          ErrorCode.BAD_USER_INPUT,
          "The cursor belongs to another order or type. Send the order that it came from, or start again without it.");
    }
    if (items.size() != HEADER + order.size()) {
      throw malformed(cursor);
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (int index = 0; index < order.size(); index++) {
      Object item = items.get(HEADER + index);
      try {
        values.add(
            item == null
                ? null
                : read(order.get(index), item, FORMAT_WITH_STORED.equals(items.get(0))));
      } catch (ApiException wrongForm) {
        throw malformed(cursor);
      }
    }
    return values;
  }

  /** Whether a cursor would be written for these values, and for those that it was read as. */
  boolean areSame(List<@Nullable Object> read, List<@Nullable Object> decoded) {
    return decode(encode(read)).equals(decoded);
  }

  private static Object read(SortKey key, Object item, boolean mayBeStored) {
    ValueType<?> stored = StoredValue.typeFor(key);
    if (mayBeStored
        && stored != null
        && item instanceof List<?> one
        && one.size() == 1
        && one.get(0) != null) {
      return StoredValue.of(stored.read(one.get(0)));
    }
    Object value = key.type().read(item);
    return key.type().column() == ColumnType.CITEXT
        ? new StoredValue(value, "cast(? as citext)")
        : value;
  }

  static ApiException malformed(String cursor) {
    return new ApiException(
        ErrorCode.BAD_USER_INPUT, ValueType.quote(cursor) + " is not a cursor of this connection.");
  }

  private static List<?> parse(String cursor) {
    try {
      String json = new String(Base64.getUrlDecoder().decode(cursor.strip()), UTF_8);
      return Json.parse(json) instanceof List<?> items ? items : List.of();
    } catch (IllegalArgumentException notOurs) {
      throw malformed(cursor);
    }
  }
}
