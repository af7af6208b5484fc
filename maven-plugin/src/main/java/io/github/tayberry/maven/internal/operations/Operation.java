package io.github.tayberry.maven.internal.operations;

import graphql.language.Document;
import graphql.language.OperationDefinition;
import io.github.tayberry.maven.internal.files.GraphQLFile;
import java.util.Locale;
import java.util.Optional;

/**
 * One operation with the fragments that it needs.
 *
 * @param document the same as the body, but with each node's place in its own file
 * @param body the text that a client sends
 */
public record Operation(OperationDefinition definition, Document document, String body) {
  public Optional<String> name() {
    return Optional.ofNullable(definition.getName());
  }

  /** {@code query}, {@code mutation} or {@code subscription}. */
  public String type() {
    return definition.getOperation().name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return GraphQLFile.place(definition) + ": " + type() + name().map(" "::concat).orElse("");
  }
}
