package io.github.tayberry.internal.hql;

import io.github.tayberry.internal.hibernate.StoredColumn;
import io.github.tayberry.internal.storage.Storage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a test against a list so that its text repeats. Hibernate translates a statement again for
 * each run if a parameter holds a list.
 */
final class ValueLists {
  // Longer lists go as one parameter, or each would weigh heavily in Hibernate's query cache.
  private static final int MOST_SPELLED_OUT = 128;

  private ValueLists() {}

  /**
   * A test with "in" or "not in" as the nodes that are written for it.
   *
   * @param arrays what is known of the columns, on a database that takes a list as one array
   */
  static Syntax expand(
      Syntax left, String operator, List<Object> values, @Nullable Storage arrays) {
    StoredColumn column =
        arrays != null && left instanceof Syntax.Path path ? path.columnIn(arrays) : null;
    Object[] array = column == null ? null : column.arrayOf(withoutStandIns(values));
    if (array != null) {
      return new Syntax.Phrase(
          List.of(
              Syntax.text("cast(sql('? = any(?)', "),
              left,
              Syntax.text(", "),
              new Syntax.Parameter(array),
              Syntax.text(") as Boolean) = " + operator.equals("in"))));
    }
    if (values.size() > MOST_SPELLED_OUT) {
      return Syntax.infix(left, " " + operator + " ", new Syntax.Parameter(padded(values)));
    }
    List<Syntax> each = padded(values).stream().<Syntax>map(Syntax.Parameter::new).toList();
    return Syntax.infix(left, " " + operator + " ", Syntax.joined(", ", each).parenthesized());
  }

  private static List<Object> withoutStandIns(List<Object> values) {
    return values.get(0).equals(Syntax.Parameter.ANY) ? List.of() : values;
  }

  /** Rounds a list up to one of a few lengths by repeating its first value. */
  private static List<Object> padded(List<Object> values) {
    List<Object> padded = new ArrayList<>(values);
    padded.addAll(
        Collections.nCopies(Padding.lengthFor(values.size()) - values.size(), values.get(0)));
    return padded;
  }
}
