package io.github.tayberry.maven.internal.changes;

import graphql.language.AstPrinter;
import graphql.language.Definition;
import graphql.language.DescribedNode;
import graphql.language.DirectiveDefinition;
import graphql.language.DirectivesContainer;
import graphql.language.EnumTypeDefinition;
import graphql.language.FieldDefinition;
import graphql.language.ImplementingTypeDefinition;
import graphql.language.InputObjectTypeDefinition;
import graphql.language.InputValueDefinition;
import graphql.language.InterfaceTypeDefinition;
import graphql.language.Node;
import graphql.language.ObjectTypeDefinition;
import graphql.language.OperationTypeDefinition;
import graphql.language.ScalarTypeDefinition;
import graphql.language.SchemaDefinition;
import graphql.language.Type;
import graphql.language.UnionTypeDefinition;
import graphql.schema.idl.TypeUtil;
import io.github.tayberry.maven.internal.bridge.GoalFailure;
import io.github.tayberry.maven.internal.changes.Element.Kind;
import io.github.tayberry.maven.internal.files.GraphQLFile;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Reads SDL into a tree of elements, which drops its order, comments and layout. */
final class Elements {
  // A schema has these only while it uses them. Introspection always uses String and Boolean.
  private static final Set<String> OPTIONAL_SCALARS = Set.of("Int", "Float", "ID");
  private static final Set<String> ALWAYS_THERE =
      Set.of("String", "Boolean", "@skip", "@include", "@deprecated", "@specifiedBy", "@oneOf");

  private final Element schema = new Element(Kind.SCHEMA, "schema");

  private Elements() {}

  static Element of(GraphQLFile file) {
    Elements elements = new Elements();
    file.definitions().forEach(elements::add);
    Element schema = elements.schema;
    if (schema.members.isEmpty()) {
      throw new GoalFailure(
          file.name() + " defines no types. Restore it, or run `mvn compile tayberry:schema`.");
    }
    schema.members.keySet().removeAll(ALWAYS_THERE);
    if (schema.related.isEmpty()) {
      Stream.of("Query", "Mutation", "Subscription")
          .filter(schema.members::containsKey)
          .forEach(root -> schema.related.add(root.toLowerCase(Locale.ROOT) + ": " + root));
    }
    return schema;
  }

  private void add(Definition<?> definition) {
    if (definition instanceof ObjectTypeDefinition type) {
      addWithFields(Kind.OBJECT, type);
    } else if (definition instanceof InterfaceTypeDefinition type) {
      addWithFields(Kind.INTERFACE, type);
    } else if (definition instanceof UnionTypeDefinition type) {
      Element union = add(schema, Kind.UNION, type.getName(), type);
      for (Type<?> member : type.getMemberTypes()) {
        union.related.add(AstPrinter.printAst(member));
      }
    } else if (definition instanceof EnumTypeDefinition type) {
      Element owner = add(schema, Kind.ENUM, type.getName(), type);
      type.getEnumValueDefinitions()
          .forEach(value -> add(owner, Kind.ENUM_VALUE, value.getName(), value));
    } else if (definition instanceof InputObjectTypeDefinition type) {
      Element owner = add(schema, Kind.INPUT, type.getName(), type);
      addInputs(owner, Kind.INPUT_FIELD, type.getInputValueDefinitions());
    } else if (definition instanceof ScalarTypeDefinition type) {
      add(schema, Kind.SCALAR, type.getName(), type);
    } else if (definition instanceof DirectiveDefinition directive) {
      Element owner = add(schema, Kind.DIRECTIVE, "@" + directive.getName(), directive);
      owner.repeatable = directive.isRepeatable();
      directive.getDirectiveLocations().forEach(location -> owner.related.add(location.getName()));
      addInputs(owner, Kind.DIRECTIVE_ARGUMENT, directive.getInputValueDefinitions());
    } else if (definition instanceof SchemaDefinition roots) {
      schema.directives.addAll(roots.getDirectives());
      for (OperationTypeDefinition root : roots.getOperationTypeDefinitions()) {
        schema.related.add(root.getName() + ": " + root.getTypeName().getName());
      }
    } else {
      throw new GoalFailure(
          GraphQLFile.place(definition) + ": A schema cannot hold an operation or a fragment.");
    }
  }

  private static Element add(Element owner, Kind kind, String name, Node<?> node) {
    Element element = owner.member(kind, name);
    if (node instanceof DescribedNode<?> described && described.getDescription() != null) {
      element.description =
          described.getDescription().getContent().replaceAll("(?U)\\s+", " ").strip();
    }
    if (node instanceof DirectivesContainer<?> container) {
      element.directives.addAll(container.getDirectives());
    }
    return element;
  }

  private void addWithFields(Kind kind, ImplementingTypeDefinition<?> type) {
    Element owner = add(schema, kind, type.getName(), type);
    for (Type<?> implemented : type.getImplements()) {
      owner.related.add(AstPrinter.printAst(implemented));
    }
    for (FieldDefinition definition : type.getFieldDefinitions()) {
      Element field = add(owner, Kind.FIELD, definition.getName(), definition);
      field.type = use(definition.getType());
      addInputs(field, Kind.ARGUMENT, definition.getInputValueDefinitions());
    }
  }

  private void addInputs(Element owner, Kind kind, List<InputValueDefinition> definitions) {
    for (InputValueDefinition definition : definitions) {
      Element input = add(owner, kind, definition.getName(), definition);
      input.type = use(definition.getType());
      input.defaultValue = definition.getDefaultValue();
    }
  }

  private Type<?> use(Type<?> type) {
    String name = AstPrinter.printAst(TypeUtil.unwrapAll(type));
    if (OPTIONAL_SCALARS.contains(name)) {
      schema.member(Kind.SCALAR, name);
    }
    return type;
  }
}
