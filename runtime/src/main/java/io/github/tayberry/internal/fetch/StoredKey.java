package io.github.tayberry.internal.fetch;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.filter.Navigation;
import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import io.github.tayberry.internal.request.FieldExecution;
import io.github.tayberry.internal.statement.Key;
import io.github.tayberry.query.QueryInternals;
import io.github.tayberry.spi.plan.Call;
import io.github.tayberry.spi.plan.EntityType;
import io.github.tayberry.spi.plan.Fetch;
import io.github.tayberry.spi.plan.FieldPlan;
import io.github.tayberry.spi.plan.Identity;
import io.github.tayberry.spi.plan.Reached;
import io.github.tayberry.spi.plan.StoredType;
import io.github.tayberry.spi.value.InputObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A federation key whose fields are all in the database, some perhaps behind a to-one. */
final class StoredKey {
  private final FieldExecution execution;
  private final EntityType<?, ?> type;
  private final List<String> paths;
  private final List<Part> readers;

  StoredKey(FieldExecution execution, EntityType<?, ?> type, List<String> paths) {
    this.execution = execution;
    this.type = type;
    this.paths = paths;
    this.readers = parts(new Source.Rows(type.entity(), type, null));
  }

  List<Term> columns(Source.Rows rows) {
    return parts(rows).stream().flatMap(part -> part.columns().stream()).toList();
  }

  /** The values of the {@link #columns} in a representation that has every path. */
  Key in(Map<?, ?> representation) {
    List<Object> values = new ArrayList<>();
    for (int index = 0; index < paths.size(); index++) {
      Object given = requireNonNull(InputObject.at(representation, paths.get(index)));
      if (given instanceof Map || given instanceof List) {
        throw new ApiException(
            ErrorCode.BAD_USER_INPUT,
            "The key field " + paths.get(index) + " takes one plain value.");
      }
      values.addAll(readers.get(index).read().apply(given));
    }
    return Key.of(values);
  }

  private List<Part> parts(Source.Rows rows) {
    return paths.stream().map(path -> part(type, type.at(rows), path)).toList();
  }

  private Part part(StoredType owner, Reached.Composite at, String path) {
    String[] steps = path.split("\\.", 2);
    FieldPlan field = owner.field(steps[0]);
    if (field.fetch() instanceof Fetch.Id) {
      Identity identity = ((EntityType<?, ?>) owner).identity();
      return new Part(
          identity.columns(((Reached.Entity) at).source()), id -> identity.decode(id.toString()));
    }
    Reached reached = Navigation.follow(field, at, new Call(execution));
    return reached instanceof Reached.Value column
        ? new Part(
            List.of(QueryInternals.term(column.expression())),
            value -> List.of(QueryInternals.type(column.expression()).read(value)))
        : part(Navigation.target(field), (Reached.Composite) reached, steps[1]);
  }

  private record Part(List<Term> columns, Function<Object, List<Object>> read) {}
}
