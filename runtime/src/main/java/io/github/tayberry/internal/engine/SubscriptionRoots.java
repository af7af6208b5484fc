package io.github.tayberry.internal.engine;

import graphql.language.DirectivesContainer;
import graphql.language.Document;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.InlineFragment;
import graphql.language.OperationDefinition;
import graphql.language.SelectionSet;
import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rule that a subscription's root field is unconditional, on which graphql-java's validator
 * fails.
 */
final class SubscriptionRoots {
  private SubscriptionRoots() {}

  static void check(Document document) {
    Map<String, SelectionSet> unvisited = new HashMap<>();
    document
        .getDefinitionsOfType(FragmentDefinition.class)
        .forEach(fragment -> unvisited.put(fragment.getName(), fragment.getSelectionSet()));
    document.getDefinitionsOfType(OperationDefinition.class).stream()
        .filter(operation -> operation.getOperation() == OperationDefinition.Operation.SUBSCRIPTION)
        .forEach(operation -> check(operation.getSelectionSet(), unvisited));
  }

  private static void check(@Nullable SelectionSet root, Map<String, SelectionSet> unvisited) {
    for (Object selection : root == null ? List.of() : root.getSelections()) {
      if (selection instanceof DirectivesContainer<?> part
          && (part.hasDirective("skip") || part.hasDirective("include"))) {
        throw new ApiException(
            ErrorCode.GRAPHQL_VALIDATION_FAILED,
            "The root field of a subscription cannot have @skip or @include.");
      } else if (selection instanceof InlineFragment inline) {
        check(inline.getSelectionSet(), unvisited);
      } else if (selection instanceof FragmentSpread spread) {
        check(unvisited.remove(spread.getName()), unvisited);
      }
    }
  }
}
