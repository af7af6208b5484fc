package io.github.tayberry.internal.filter;

import io.github.tayberry.internal.error.DetailedException;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.request.FieldExecution;
import io.github.tayberry.internal.words.SchemaWords;
import io.github.tayberry.spi.plan.EntityType;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The "filters" that a client gave a list or a subscription, within the limits on its size. */
public record FilterArgument(FieldExecution execution, Map<?, ?> filter) {
  public static FilterArgument in(
      FieldExecution execution, Map<String, @Nullable Object> arguments) {
    Map<?, ?> filter =
        arguments.get(SchemaWords.FILTERS) instanceof Map<?, ?> given ? given : Map.of();
    FilterSize.check(filter, execution.services().limits());
    return new FilterArgument(execution, filter);
  }

  public Term on(EntityType<?, ?> type, Source.OfEntity rows) {
    return DetailedException.inArgument(
        SchemaWords.FILTERS, () -> new Filters(execution).onList(type, rows, filter));
  }
}
