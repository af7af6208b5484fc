package io.github.tayberry.internal.operation;

import static java.util.Objects.requireNonNullElse;

import graphql.language.Argument;
import graphql.language.ArrayValue;
import graphql.language.Document;
import graphql.language.Field;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.InlineFragment;
import graphql.language.ObjectField;
import graphql.language.ObjectValue;
import graphql.language.OperationDefinition;
import graphql.language.SelectionSet;
import graphql.language.Value;
import io.github.tayberry.ApiException;
import io.github.tayberry.Limits;
import io.github.tayberry.internal.error.Limit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks a request's size before it is validated, since validation is itself costly on a document
 * that multiplies. Each fragment is measured once.
 */
public final class DocumentLimits {
  // Introspection has fixed bounds of its own, so that lower limits cannot break tools.
  private static final Size INTROSPECTION = new Size(20, 500);
  private static final Size NOTHING = new Size(0, 0);
  private static final int MOST_NESTED_FRAGMENTS = 100;

  private final Limits limits;
  private final Map<String, FragmentDefinition> fragments = new HashMap<>();
  private final Map<String, Size> measured = new HashMap<>();
  private int fragmentNesting;

  private DocumentLimits(Limits limits) {
    this.limits = limits;
  }

  /** Throws if any operation or fragment of a document passes a limit. */
  public static void check(Document document, Limits limits) {
    DocumentLimits checker = new DocumentLimits(limits);
    List<FragmentDefinition> fragments = document.getDefinitionsOfType(FragmentDefinition.class);
    fragments.forEach(fragment -> checker.fragments.put(fragment.getName(), fragment));
    for (OperationDefinition operation : document.getDefinitionsOfType(OperationDefinition.class)) {
      operation
          .getVariableDefinitions()
          .forEach(variable -> checker.checkLiteral(variable.getDefaultValue(), 0));
      checker.checkSize(checker.measure(operation.getSelectionSet()));
    }
    // An unused fragment is invalid, but validation would still expand it.
    fragments.stream()
        .filter(fragment -> !checker.measured.containsKey(fragment.getName()))
        .forEach(fragment -> checker.checkSize(checker.measureFragment(fragment.getName())));
  }

  /** Throws if a variable's value nests too deeply or holds too long a list. */
  public static void checkVariables(Map<String, ?> variables, Limits limits) {
    DocumentLimits checker = new DocumentLimits(limits);
    variables.values().forEach(value -> checker.checkValue(value, 0, 0));
  }

  /** The refusal for a document that the parser gave up on. */
  public static ApiException tooDeepToParse(Limits limits) {
    return Limit.DEPTH.refusal(
        "The document nests deeper than %s selections %s or %s input objects %s."
            .formatted(
                limits.depth(), Limit.DEPTH.tag(), limits.inputDepth(), Limit.INPUT_DEPTH.tag()));
  }

  private void checkSize(Size size) {
    if (size.depth() > limits.depth()) {
      throw Limit.DEPTH.exceeded("Selections nest deeper than " + limits.depth() + " levels");
    }
    if (size.fields() > limits.fields()) {
      throw Limit.FIELDS.exceeded(
          "The operation has more than " + limits.fields() + " fields after its fragments expand");
    }
  }

  private Size measure(@Nullable SelectionSet set) {
    Size size = NOTHING;
    for (graphql.language.Selection<?> selection :
        set == null ? List.<graphql.language.Selection<?>>of() : selectionsOf(set)) {
      if (selection instanceof Field field) {
        size = size.beside(measure(field));
      } else if (selection instanceof InlineFragment fragment) {
        size = size.beside(measure(fragment.getSelectionSet()));
      } else {
        size = size.beside(measureFragment(((FragmentSpread) selection).getName()));
      }
    }
    return size;
  }

  private Size measure(Field field) {
    for (Argument argument : field.getArguments()) {
      checkLiteral(argument.getValue(), 0);
    }
    Size inside = measure(field.getSelectionSet());
    if (!field.getName().equals("__schema") && !field.getName().equals("__type")) {
      return new Size(inside.depth() + 1, inside.fields() + 1);
    }
    if (inside.depth() > INTROSPECTION.depth() || inside.fields() > INTROSPECTION.fields()) {
      throw Limit.INTROSPECTION.exceeded(
          "Introspection may have at most "
              + INTROSPECTION.fields()
              + " fields and "
              + INTROSPECTION.depth()
              + " levels");
    }
    return new Size(1, 1);
  }

  private Size measureFragment(String name) {
    FragmentDefinition fragment = fragments.get(name);
    // A cycle or an unknown name counts for nothing here; validation names it.
    Size known = measured.putIfAbsent(name, NOTHING);
    if (known != null || fragment == null) {
      return requireNonNullElse(known, NOTHING);
    }
    if (++fragmentNesting > Math.max(MOST_NESTED_FRAGMENTS, limits.depth())) {
      throw Limit.DEPTH.exceeded("Fragments nest deeper than " + (fragmentNesting - 1) + " levels");
    }
    Size size = measure(fragment.getSelectionSet());
    fragmentNesting--;
    measured.put(name, size);
    return size;
  }

  private void checkLiteral(@Nullable Value<?> literal, int depth) {
    if (literal instanceof ObjectValue object) {
      checkDepth(depth + 1);
      for (ObjectField field : object.getObjectFields()) {
        checkLiteral(field.getValue(), depth + 1);
      }
    } else if (literal instanceof ArrayValue array) {
      checkLength(array.getValues().size());
      for (Value<?> item : array.getValues()) {
        checkLiteral(item, item instanceof ArrayValue ? checkDepth(depth + 1) : depth);
      }
    }
  }

  private void checkValue(@Nullable Object value, int depth, int lists) {
    if (value instanceof Map<?, ?> object) {
      checkDepth(depth + 1);
      object.values().forEach(field -> checkValue(field, depth + 1, 0));
    } else if (value instanceof Collection<?> items) {
      checkLength(items.size());
      checkDepth(lists);
      items.forEach(item -> checkValue(item, depth, lists + 1));
    }
  }

  private int checkDepth(int depth) {
    if (depth > limits.inputDepth()) {
      throw Limit.INPUT_DEPTH.exceeded(
          "Input objects nest deeper than " + limits.inputDepth() + " levels");
    }
    return depth;
  }

  private void checkLength(int length) {
    if (length > limits.listValues()) {
      throw Limit.LIST_VALUES.exceeded(
          "A list holds "
              + length
              + " values, but at most "
              + limits.listValues()
              + " are allowed");
    }
  }

  private static List<graphql.language.Selection<?>> selectionsOf(SelectionSet set) {
    List<graphql.language.Selection<?>> selections = new ArrayList<>();
    set.getSelections().forEach(selections::add);
    return selections;
  }

  private record Size(int depth, long fields) {
    Size beside(Size other) {
      // Capped, because fragments that double at each step would overflow.
      return new Size(Math.max(depth, other.depth), Math.min(fields + other.fields, 1L << 40));
    }
  }
}
