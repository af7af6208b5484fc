package io.github.tayberry.internal.fetch;

import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.paging.EntityList;
import io.github.tayberry.internal.paging.PageArguments;
import io.github.tayberry.internal.paging.ParentPage;
import io.github.tayberry.internal.paging.Wrappers;
import io.github.tayberry.internal.result.ResponseObject;
import io.github.tayberry.internal.statement.Key;
import io.github.tayberry.internal.statement.RowSet;
import io.github.tayberry.internal.statement.Statement;
import io.github.tayberry.internal.words.SchemaWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the {@code OffsetPaginated} form. */
final class OffsetPageReader extends PagedReader<OffsetPageReader.Found> {
  private final PageArguments.Offset asked;
  private final Function<Found, @Nullable Object> wrapper;
  private RowSet.@Nullable Page page;

  OffsetPageReader(EntityList list) {
    super(list);
    this.asked = PageArguments.offset(list.field(), list.arguments());
    this.wrapper = Wrappers.object(list.selection().onlyShape(), this::field);
  }

  @Override
  RowSet.Page page() {
    if (page == null) {
      page = list.page(asked.offset(), asked.limit());
    }
    return page;
  }

  @Override
  public Function<Key, @Nullable Object> read(List<Key> parents) {
    if (page == null) {
      totals.run(parents);
    }
    Map<Key, List<Object[]>> tuples =
        page == null ? Map.of() : totals.runWith(page.statement(), parents);
    return parent -> wrap(wrapper, new Found(parent, tuples.getOrDefault(parent, List.of())));
  }

  @Override
  public List<Statement> statements() {
    List<Statement> statements = new ArrayList<>(totals.statements());
    if (page != null) {
      statements.add(page.statement());
    }
    return statements;
  }

  private Function<Found, @Nullable Object> field(Selection selection) {
    return switch (selection.name()) {
      case SchemaWords.RESULTS -> {
        TupleReader rows = rows(selection);
        yield found -> rows.readAll(found.tuples());
      }
      case SchemaWords.PAGE_INFO ->
          found ->
              ResponseObject.of(
                  selection.onlyShape(),
                  info -> info.name().equals(SchemaWords.OFFSET) ? asked.offset() : asked.limit());
      default -> commonField(selection);
    };
  }

  record Found(Key parent, List<Object[]> tuples) implements ParentPage {}
}
