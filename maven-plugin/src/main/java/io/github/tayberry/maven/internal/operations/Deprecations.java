package io.github.tayberry.maven.internal.operations;

import graphql.language.Argument;
import graphql.language.ArrayValue;
import graphql.language.AstPrinter;
import graphql.language.Definition;
import graphql.language.EnumValue;
import graphql.language.Field;
import graphql.language.FragmentDefinition;
import graphql.language.InlineFragment;
import graphql.language.Node;
import graphql.language.ObjectField;
import graphql.language.ObjectValue;
import graphql.language.OperationDefinition;
import graphql.language.Selection;
import graphql.language.SelectionSet;
import graphql.language.Type;
import graphql.language.TypeName;
import graphql.language.Value;
import graphql.language.VariableDefinition;
import graphql.schema.GraphQLArgument;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLEnumValueDefinition;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLInputObjectField;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import graphql.schema.idl.TypeUtil;
import io.github.tayberry.maven.internal.files.GraphQLFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where one operation or fragment uses a deprecated field, argument or value. */
final class Deprecations {
  private final GraphQLSchema schema;
  private final List<String> found = new ArrayList<>();

  private Deprecations(GraphQLSchema schema) {
    this.schema = schema;
  }

  static List<String> in(Definition<?> definition, GraphQLSchema schema) {
    Deprecations deprecations = new Deprecations(schema);
    if (definition instanceof FragmentDefinition fragment) {
      deprecations.visit(
          fragment.getSelectionSet(), deprecations.typeOf(fragment.getTypeCondition()));
    } else if (definition instanceof OperationDefinition operation) {
      for (VariableDefinition variable : operation.getVariableDefinitions()) {
        deprecations.visitValue(
            variable.getDefaultValue(), deprecations.typeOf(variable.getType()));
      }
      deprecations.visit(
          operation.getSelectionSet(),
          switch (operation.getOperation()) {
            case QUERY -> schema.getQueryType();
            case MUTATION -> schema.getMutationType();
            case SUBSCRIPTION -> schema.getSubscriptionType();
          });
    }
    return deprecations.found;
  }

  private void visit(@Nullable SelectionSet selections, @Nullable GraphQLType parent) {
    if (selections == null) {
      return;
    }
    for (Selection<?> selection : selections.getSelections()) {
      if (selection instanceof InlineFragment fragment) {
        TypeName condition = fragment.getTypeCondition();
        visit(fragment.getSelectionSet(), condition == null ? parent : typeOf(condition));
      } else if (selection instanceof Field field
          && parent instanceof GraphQLFieldsContainer type) {
        visitField(field, type);
      }
    }
  }

  private void visitField(Field field, GraphQLFieldsContainer owner) {
    GraphQLFieldDefinition definition = owner.getFieldDefinition(field.getName());
    if (definition == null) {
      return;
    }
    String coordinate = owner.getName() + "." + field.getName();
    note(field, coordinate, definition.getDeprecationReason());
    for (Argument given : field.getArguments()) {
      GraphQLArgument argument = definition.getArgument(given.getName());
      if (argument != null) {
        note(given, coordinate + "(" + given.getName() + ":)", argument.getDeprecationReason());
        visitValue(given.getValue(), GraphQLTypeUtil.unwrapAll(argument.getType()));
      }
    }
    visit(field.getSelectionSet(), GraphQLTypeUtil.unwrapAll(definition.getType()));
  }

  private void visitValue(@Nullable Value<?> value, @Nullable GraphQLType type) {
    if (value instanceof ArrayValue list) {
      list.getValues().forEach(item -> visitValue(item, type));
    } else if (value instanceof EnumValue given && type instanceof GraphQLEnumType owner) {
      GraphQLEnumValueDefinition constant = owner.getValue(given.getName());
      if (constant != null) {
        note(given, owner.getName() + "." + given.getName(), constant.getDeprecationReason());
      }
    } else if (value instanceof ObjectValue object
        && type instanceof GraphQLInputObjectType owner) {
      for (ObjectField given : object.getObjectFields()) {
        GraphQLInputObjectField field = owner.getField(given.getName());
        if (field != null) {
          // The parser keeps no place for an object's field.
          note(
              given.getValue(),
              owner.getName() + "." + given.getName(),
              field.getDeprecationReason());
          visitValue(given.getValue(), GraphQLTypeUtil.unwrapAll(field.getType()));
        }
      }
    }
  }

  private @Nullable GraphQLType typeOf(Type<?> type) {
    return schema.getType(AstPrinter.printAst(TypeUtil.unwrapAll(type)));
  }

  private void note(Node<?> use, String coordinate, @Nullable String reason) {
    if (reason != null) {
      found.add(GraphQLFile.place(use) + ": " + coordinate + " is deprecated: " + reason);
    }
  }
}
