package io.github.tayberry.internal.hibernate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a collection says who its members are: in their own rows, or in a table of its own.
 *
 * @param owner the columns that hold the owner's key
 * @param member for a table of its own, the column that holds a member's key, if one does
 * @param position the order column, if there is one
 */
public record Links(
    List<StoredColumn> owner,
    boolean hasOwnTable,
    @Nullable StoredColumn member,
    @Nullable StoredColumn position) {
  public TableName table() {
    return owner.get(0).table();
  }
}
