package io.github.tayberry.maven.internal.operations;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import graphql.ParseAndValidate;
import graphql.language.Definition;
import graphql.language.Document;
import graphql.language.FragmentDefinition;
import graphql.language.NamedNode;
import graphql.language.OperationDefinition;
import graphql.language.SourceLocation;
import graphql.schema.GraphQLSchema;
import graphql.validation.ValidationError;
import graphql.validation.ValidationErrorType;
import io.github.tayberry.maven.internal.bridge.GoalFailure;
import io.github.tayberry.maven.internal.files.GraphQLFile;
import io.github.tayberry.maven.internal.operations.Fragments.Fragment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The operations of some files, and what is wrong with them, each with its file and line. */
public final class Documents {
  private final GraphQLSchema schema;
  private final List<Operation> operations = new ArrayList<>();
  private final Set<String> errors = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private Documents(GraphQLSchema schema) {
    this.schema = schema;
  }

  /** Reads and validates the files. Type definitions in them are passed over. */
  public static Documents read(List<Path> paths, GraphQLSchema schema) {
    Documents documents = new Documents(schema);
    List<GraphQLFile> files = new ArrayList<>();
    for (Path path : paths) {
      try {
        files.add(GraphQLFile.read(path));
      } catch (GoalFailure unreadable) {
        documents.errors.add(requireNonNull(unreadable.getMessage()));
      }
    }
    Fragments fragments = new Fragments(files, documents.errors);
    for (GraphQLFile file : files) {
      documents.checkNames(file.definitions(OperationDefinition.class));
      documents.checkNames(file.definitions(FragmentDefinition.class));
      file.definitions(OperationDefinition.class)
          .forEach(operation -> documents.add(file, operation, fragments));
      file.definitions(FragmentDefinition.class)
          .forEach(fragment -> documents.check(file, fragment, fragments));
    }
    return documents;
  }

  public List<Operation> operations() {
    return operations;
  }

  public Set<String> errors() {
    return errors;
  }

  /** The uses of anything deprecated. */
  public Set<String> warnings() {
    return warnings;
  }

  private void add(GraphQLFile file, OperationDefinition operation, Fragments fragments) {
    List<Fragment> needed = fragments.neededBy(file, operation);
    Document document = validate(operation, needed);
    // A client that loads such a file sends all of it, with its comments and its last line feed.
    boolean isWholeFile =
        file.definitions().size() == needed.size() + 1
            && needed.stream().allMatch(fragment -> fragment.file().equals(file));
    String body =
        isWholeFile
            ? file.text()
            : Stream.concat(Stream.of(file.textOf(operation)), needed.stream().map(Fragment::text))
                .collect(joining("\n\n"));
    operations.add(new Operation(operation, document, body));
  }

  /** A fragment that no operation uses yet should fit the schema too. */
  private void check(GraphQLFile file, FragmentDefinition fragment, Fragments fragments) {
    List<Fragment> needed = fragments.neededBy(file, fragment);
    needed.removeIf(other -> other.definition().equals(fragment));
    validate(fragment, needed);
  }

  private Document validate(Definition<?> definition, List<Fragment> needed) {
    Document.Builder builder = Document.newDocument().definition(definition);
    needed.forEach(fragment -> builder.definition(fragment.definition()));
    Document document = builder.build();
    for (ValidationError error : ParseAndValidate.validate(schema, document, Locale.ENGLISH)) {
      if (error.getValidationErrorType() != ValidationErrorType.UnusedFragment) {
        errors.add(placeOf(error, definition) + ": " + textOf(error));
      }
    }
    warnings.addAll(Deprecations.in(definition, schema));
    return document;
  }

  private void checkNames(List<? extends NamedNode<?>> definitions) {
    Set<String> names = new HashSet<>();
    for (NamedNode<?> definition : definitions) {
      String name = definition.getName();
      if (name != null && !names.add(name)) {
        errors.add(GraphQLFile.place(definition) + ": This file defines " + name + " twice.");
      }
    }
  }

  private static String placeOf(ValidationError error, Definition<?> definition) {
    List<SourceLocation> places = error.getLocations();
    return places == null || places.isEmpty()
        ? GraphQLFile.place(definition)
        : GraphQLFile.place(places.get(0));
  }

  /** The prefix holds a path that differs for each user of a fragment, and the line says more. */
  private static String textOf(ValidationError error) {
    return error.getMessage().replaceFirst("^Validation error \\(.*?\\) ?: ", "");
  }
}
