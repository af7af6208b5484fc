package io.github.tayberry.internal.fetch;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.paging.EntityList;
import io.github.tayberry.internal.paging.ParentPage;
import io.github.tayberry.internal.paging.TotalsStatement;
import io.github.tayberry.internal.result.ResponseObject;
import io.github.tayberry.internal.statement.Key;
import io.github.tayberry.internal.statement.RowSet;
import io.github.tayberry.internal.words.SchemaWords;
import io.github.tayberry.spi.plan.MethodPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the two paged forms share: totals, custom fields, and a page that is read only if something
 * selected needs it.
 *
 * @param <W> what is known about one parent's page
 */
abstract class PagedReader<W extends ParentPage> implements ListReader {
  final EntityList list;
  final TotalsStatement totals;
  private final Loads following = new Loads();
  private final List<PageMethod> pageMethods = new ArrayList<>();

  PagedReader(EntityList list) {
    this.list = list;
    this.totals = new TotalsStatement(list);
  }

  /** The page's statement, which the first call plans. */
  abstract RowSet.Page page();

  @Override
  public final Loads following() {
    return following;
  }

  final TupleReader rows(Selection selection) {
    return ColumnPlanner.rowsOf(list, selection, page(), following);
  }

  /** Plans a field that both forms can have. */
  final Function<W, @Nullable Object> commonField(Selection selection) {
    var overSet = list.type().setField(selection.name());
    var overPage = list.type().pageField(selection.name());
    if (overPage != null) {
      RowSet.Page page = page();
      MethodPlan<?> method = overPage.member();
      pageMethods.add(
          new PageMethod(
              selection,
              method.parents().size(),
              new ColumnPlanner(list.execution(), page.statement(), following)
                  .parentValues(method, overPage.owner().pathsAt(page.rows())),
              following.add(new MethodLoad(list.execution(), selection, method, null))));
      return window -> null;
    }
    Function<Key, ? extends @Nullable Object> value;
    if (overSet != null) {
      value =
          totals.custom(
              overSet
                  .member()
                  .apply(overSet.owner().pathsAt(list.source()), list.execution().call(selection)));
    } else {
      value =
          selection.name().equals(SchemaWords.AGGREGATE)
              ? totals.aggregates(selection)
              : totals.total();
    }
    return window -> value.apply(window.parent());
  }

  /** Makes one parent's object, and queues the methods that fill the rest of it. */
  final @Nullable Object wrap(Function<W, @Nullable Object> wrapper, W window) {
    ResponseObject row = (ResponseObject) requireNonNull(wrapper.apply(window));
    for (PageMethod method : pageMethods) {
      List<List<@Nullable Object>> byRow = window.tuples().stream().map(method.values()).toList();
      int slot = row.shape().slotOf(method.selection().key());
      method
          .load()
          .add(
              Key.NONE,
              MethodLoad.columns(byRow, method.parameters()),
              value -> row.set(slot, value));
    }
    return row;
  }

  private record PageMethod(
      Selection selection,
      int parameters,
      Function<Object[], List<@Nullable Object>> values,
      MethodLoad load) {}
}
