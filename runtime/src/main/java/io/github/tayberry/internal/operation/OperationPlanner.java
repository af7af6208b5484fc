package io.github.tayberry.internal.operation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import graphql.introspection.Introspection;
import graphql.language.BooleanValue;
import graphql.language.Directive;
import graphql.language.DirectivesContainer;
import graphql.language.Field;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.InlineFragment;
import graphql.language.SelectionSet;
import graphql.language.TypeName;
import graphql.language.Value;
import graphql.language.VariableReference;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLInterfaceType;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import graphql.schema.GraphQLUnionType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the fields of a valid document, as the specification's CollectFields does. */
public final class OperationPlanner {
  private final GraphQLSchema schema;
  private final Map<String, FragmentDefinition> fragments;
  private final Map<String, ?> variables;

  // The object types of an interface share its selections, or each level would multiply the plan.
  private final Map<Planned, Selection> planned = new HashMap<>();

  public OperationPlanner(
      GraphQLSchema schema, Map<String, FragmentDefinition> fragments, Map<String, ?> variables) {
    this.schema = schema;
    this.fragments = fragments;
    this.variables = variables;
  }

  /** Plans one response key and everything beneath it. */
  public Selection plan(GraphQLFieldDefinition definition, List<Field> nodes) {
    Planned identity = new Planned(nodes, GraphQLTypeUtil.simplePrint(definition.getType()));
    Selection known = planned.get(identity);
    if (known != null) {
      return known;
    }
    List<SelectionSet> sets =
        nodes.stream().map(Field::getSelectionSet).filter(Objects::nonNull).toList();
    Map<String, Shape> shapes = new LinkedHashMap<>();
    for (GraphQLObjectType type : objectTypes(GraphQLTypeUtil.unwrapAll(definition.getType()))) {
      shapes.put(type.getName(), shape(type, sets));
    }
    Selection selection = new Selection(nodes.get(0).getResultKey(), definition, nodes, shapes);
    planned.put(identity, selection);
    return selection;
  }

  /** Plans what some selection sets select on one object type. */
  public Shape shape(GraphQLObjectType type, List<SelectionSet> sets) {
    Map<String, List<Field>> byKey = new LinkedHashMap<>();
    Set<String> visited = new HashSet<>();
    sets.forEach(set -> collect(type, set, byKey, visited));
    List<Selection> fields = new ArrayList<>();
    for (List<Field> nodes : byKey.values()) {
      fields.add(
          plan(Introspection.getFieldDefinition(schema, type, nodes.get(0).getName()), nodes));
    }
    return new Shape(type, fields);
  }

  private void collect(
      GraphQLObjectType type,
      SelectionSet set,
      Map<String, List<Field>> byKey,
      Set<String> visited) {
    for (graphql.language.Selection<?> selection : set.getSelections()) {
      if (!isIncluded((DirectivesContainer<?>) selection)) {
        continue;
      }
      if (selection instanceof Field field) {
        byKey.computeIfAbsent(field.getResultKey(), key -> new ArrayList<>()).add(field);
      } else if (selection instanceof InlineFragment fragment) {
        if (applies(fragment.getTypeCondition(), type)) {
          collect(type, fragment.getSelectionSet(), byKey, visited);
        }
      } else if (selection instanceof FragmentSpread spread && visited.add(spread.getName())) {
        FragmentDefinition fragment = requireNonNull(fragments.get(spread.getName()));
        if (applies(fragment.getTypeCondition(), type)) {
          collect(type, fragment.getSelectionSet(), byKey, visited);
        }
      }
    }
  }

  private boolean isIncluded(DirectivesContainer<?> node) {
    for (Directive directive : node.getDirectives()) {
      boolean skip = directive.getName().equals("skip");
      if ((skip || directive.getName().equals("include")) && condition(directive) == skip) {
        return false;
      }
    }
    return true;
  }

  private boolean condition(Directive directive) {
    Value<?> value = requireNonNull(directive.getArgument("if")).getValue();
    return value instanceof VariableReference variable
        ? Boolean.TRUE.equals(variables.get(variable.getName()))
        : ((BooleanValue) value).isValue();
  }

  private boolean applies(@Nullable TypeName condition, GraphQLObjectType type) {
    return condition == null
        || objectTypes(requireNonNull(schema.getType(requireNonNull(condition.getName()))))
            .contains(type);
  }

  private List<GraphQLObjectType> objectTypes(GraphQLType type) {
    if (type instanceof GraphQLInterfaceType anInterface) {
      return requireNonNullElse(schema.getImplementations(anInterface), List.of());
    }
    if (type instanceof GraphQLUnionType union) {
      return union.getTypes().stream().map(GraphQLObjectType.class::cast).toList();
    }
    return type instanceof GraphQLObjectType object ? List.of(object) : List.of();
  }

  private record Planned(List<Field> nodes, String type) {}
}
