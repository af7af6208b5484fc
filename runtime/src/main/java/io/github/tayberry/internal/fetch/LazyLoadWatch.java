package io.github.tayberry.internal.fetch;

import static java.util.stream.Collectors.joining;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.LazyLoads;
import io.github.tayberry.internal.hibernate.UnloadedRelations;
import io.github.tayberry.internal.request.FieldExecution;
import io.github.tayberry.spi.plan.FieldPlan;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reports the relations that a method loads from its entities, which {@code reads} should name. */
final class LazyLoadWatch {
  private static final System.Logger LOG = System.getLogger("io.github.tayberry");

  private final FieldExecution execution;
  private final FieldPlan field;
  private final boolean fails;
  private final @Nullable UnloadedRelations unloaded;

  /** Starts just before the method is called for these entities. */
  LazyLoadWatch(FieldExecution execution, FieldPlan field, List<Object> entities) {
    this.execution = execution;
    this.field = field;
    this.fails = execution.request().find(LazyLoads.class).equals(Optional.of(LazyLoads.FAIL));
    this.unloaded =
        fails || !execution.services().loadingLazily().contains(field)
            ? new UnloadedRelations(
                entities, execution.entityManager(), execution.services().models())
            : null;
  }

  /** Ends once the results have been read, since one may be a lazy collection itself. */
  void end() {
    List<String> paths = unloaded == null ? List.of() : unloaded.loadedSince();
    if (paths.isEmpty()) {
      return;
    }
    String message =
        field.coordinate()
            + " loads what its `reads` does not name, with a statement for each row and no row rule. Add "
            + paths.stream().map(path -> '"' + path + '"').collect(joining(", "))
            + " to `reads` in its @GraphQLField.";
    if (fails) {
      throw new ApiException(ErrorCode.INTERNAL_SERVER_ERROR, message);
    } else if (execution.services().loadingLazily().add(field)) {
      LOG.log(System.Logger.Level.WARNING, message);
    }
  }
}
