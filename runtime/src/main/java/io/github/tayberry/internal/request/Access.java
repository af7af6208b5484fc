package io.github.tayberry.internal.request;

import static java.util.Objects.requireNonNull;

import graphql.schema.GraphQLTypeUtil;
import io.github.tayberry.ApiException;
import io.github.tayberry.internal.hql.Environment;
import io.github.tayberry.internal.operation.Selection;
import io.github.tayberry.internal.result.Failure;
import io.github.tayberry.spi.plan.Call;
import io.github.tayberry.spi.plan.EntityType;
import io.github.tayberry.spi.plan.Fetch;
import io.github.tayberry.spi.plan.FieldPlan;
import io.github.tayberry.spi.plan.Guard;
import io.github.tayberry.spi.plan.MethodPlan;
import io.github.tayberry.spi.plan.Resolver;
import io.github.tayberry.spi.plan.StoredType;
import io.github.tayberry.spi.plan.TypePlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides permissions. Row rules are not here: every statement holds those. */
public final class Access {
  private Access() {}

  /** Why the caller may not use a field or the type that it leads to, or null if they may. */
  public static @Nullable Denial toField(FieldPlan field, Environment environment) {
    Guard guard = field.guard();
    ApiException reason =
        guard == null || !environment.enforcesAccess()
            ? null
            : guard.denial(new Call(environment), field.coordinate());
    if (guard != null && reason != null) {
      return Denial.of(field, reason, environment);
    }
    TypePlan target = field.target();
    Denial denial = target == null ? null : toType(target, environment);
    // The row rule already shows no rows of such a type, and that gives proper empty pages.
    return denial != null
            && denial.silent()
            && target instanceof EntityType<?, ?>
            && !(field.fetch() instanceof Fetch.Mutation)
        ? null
        : denial;
  }

  /** Why the caller may not see any value of a type, or null if they may. */
  public static @Nullable Denial toType(TypePlan type, Environment environment) {
    for (TypePlan each = type;
        each != null;
        each = each instanceof StoredType stored ? stored.base() : null) {
      Guard guard = each.guard();
      ApiException reason =
          guard == null || !environment.enforcesAccess()
              ? null
              : guard.denial(new Call(environment), each.name());
      if (guard != null && reason != null) {
        return new Denial(reason, guard.isSilent());
      }
    }
    return null;
  }

  /**
   * Throws unless the caller may use a field. To ignore a filter in silence would be a wrong
   * answer.
   */
  public static void require(FieldPlan field, Environment environment) {
    Denial denial = toField(field, environment);
    if (denial != null) {
      throw denial.reason();
    }
  }

  /** Why a field's check on its parent denies it, or null if that allows. */
  public static @Nullable Denial toParent(FieldPlan field, Call call) {
    ApiException reason =
        Guard.denial(requireNonNull(field.parentCheck()).body(), call, field.coordinate());
    return reason == null ? null : Denial.of(field, reason, call.environment());
  }

  /** Why the caller may not see what a method returned, or null if they may. */
  public static @Nullable ApiException toResult(
      MethodPlan<?> method, Call call, @Nullable Object result) {
    Resolver check = method.resultCheck();
    return check == null
        ? null
        : Guard.denial(check, call.on(result, List.of()), method.field().coordinate());
  }

  /** A refusal to read. */
  public record Denial(ApiException reason, boolean silent) {
    /** A field's own refusal. */
    public static Denial of(FieldPlan field, ApiException reason, Environment environment) {
      Guard guard = field.guard();
      return new Denial(
          reason,
          guard != null && guard.isSilent() && !PlainRefusals.areAskedBy(environment.request()));
    }

    /** What the denied field shows. */
    public @Nullable Object value(Selection selection) {
      if (!silent) {
        return new Failure(reason);
      }
      return GraphQLTypeUtil.isList(GraphQLTypeUtil.unwrapNonNull(selection.definition().getType()))
          ? List.of()
          : null;
    }
  }
}
