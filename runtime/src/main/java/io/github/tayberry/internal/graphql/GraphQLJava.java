package io.github.tayberry.internal.graphql;

import graphql.GraphQL;
import graphql.GraphQLContext;
import graphql.GraphQLError;
import graphql.GraphQLException;
import graphql.execution.NonNullableFieldWasNullError;
import graphql.execution.RawVariables;
import graphql.execution.ValuesResolver;
import graphql.execution.preparsed.NoOpPreparsedDocumentProvider;
import graphql.introspection.IntrospectionDisabledError;
import graphql.language.OperationDefinition;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.exceptions.ParseCancelledException;
import graphql.parser.exceptions.ParseCancelledTooDeepException;
import graphql.schema.GraphQLSchema;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What graphql-java can do, but not through its public API. */
public final class GraphQLJava {
  private GraphQLJava() {}

  /** An operation's variables as its executor would coerce them. */
  @SuppressWarnings("NullAway") // graphql-java declares its variables non-null, and takes nulls.
  public static Map<String, ?> coerceVariables(
      GraphQLSchema schema,
      OperationDefinition operation,
      Map<String, @Nullable Object> variables) {
    return ValuesResolver.coerceVariableValues(
            schema,
            operation.getVariableDefinitions(),
            RawVariables.of(variables),
            GraphQLContext.getDefault(),
            Locale.ENGLISH)
        .toMap();
  }

  /** Whether graphql-java threw this on purpose, as it does to abort a validation. */
  public static boolean isItsOwn(RuntimeException failure) {
    return failure instanceof GraphQLException;
  }

  public static boolean isTooDeep(InvalidSyntaxException failure) {
    return failure instanceof ParseCancelledTooDeepException;
  }

  public static boolean hasTooManyTokens(InvalidSyntaxException failure) {
    return failure instanceof ParseCancelledException;
  }

  public static boolean isNullInNonNull(GraphQLError error) {
    return error instanceof NonNullableFieldWasNullError;
  }

  public static boolean isIntrospectionDisabled(GraphQLError error) {
    return error instanceof IntrospectionDisabledError;
  }

  /** Whether the application gave an engine a provider of parsed documents. */
  public static boolean hasDocumentProvider(GraphQL engine) {
    return !(engine.getPreparsedDocumentProvider() instanceof NoOpPreparsedDocumentProvider);
  }
}
