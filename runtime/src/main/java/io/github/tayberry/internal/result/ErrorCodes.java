package io.github.tayberry.internal.result;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import graphql.ErrorType;
import graphql.ExceptionWhileDataFetching;
import graphql.GraphQLError;
import graphql.execution.NonNullableValueCoercedAsNullException;
import graphql.execution.OneOfNullValueException;
import graphql.execution.OneOfTooManyKeysException;
import graphql.execution.ResultPath;
import graphql.introspection.GoodFaithIntrospection;
import graphql.schema.CoercingParseValueException;
import graphql.validation.ValidationError;
import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.graphql.GraphQLJava;
import java.util.LinkedHashMap;
import java.util.Map;

/** Gives a code to the errors that graphql-java makes itself. */
public final class ErrorCodes {
  private ErrorCodes() {}

  /** The error with a code, and with no other extension of graphql-java's. */
  public static GraphQLError coded(GraphQLError error) {
    if (GraphQLJava.isNullInNonNull(error)) {
      return Errors.nullInNonNull(ResultPath.fromList(requireNonNull(error.getPath())));
    }
    Map<String, Object> extensions =
        new LinkedHashMap<>(requireNonNullElse(error.getExtensions(), Map.of()));
    String message =
        error instanceof ValidationError
            ? withoutSyntaxTree(error.getMessage())
            : error.getMessage();
    if (error instanceof ExceptionWhileDataFetching failed
        && !isBadVariable(failed.getException())) {
      ApiException shown = Errors.masked(failed.getException(), "at " + error.getPath());
      message = String.valueOf(shown.getMessage());
      extensions.put("code", shown.code());
    }
    extensions.putIfAbsent("code", codeOf(error).name());
    return new CodedError(message, error.getLocations(), error.getPath(), extensions);
  }

  /**
   * graphql-java quotes a wrong literal by printing its own classes. The error has its location.
   */
  private static String withoutSyntaxTree(String message) {
    return message
        .replaceFirst("(?s) with value '(Object|Array)Value\\{.*\\}'", "")
        .replaceFirst(
            "(?s) with value '\\w+Value\\{(?:value|name)='?(.*?)'?\\}'", " with value '$1'");
  }

  private static ErrorCode codeOf(GraphQLError error) {
    if (isBadVariable(error) || error instanceof ExceptionWhileDataFetching) {
      return ErrorCode.BAD_USER_INPUT;
    }
    if (error instanceof GoodFaithIntrospection.BadFaithIntrospectionError) {
      return ErrorCode.LIMIT_EXCEEDED;
    }
    if (error.getErrorType() == ErrorType.InvalidSyntax) {
      return ErrorCode.GRAPHQL_PARSE_FAILED;
    }
    return GraphQLJava.isIntrospectionDisabled(error)
            || error.getErrorType() == ErrorType.ValidationError
            || error.getErrorType() == ErrorType.OperationNotSupported
        ? ErrorCode.GRAPHQL_VALIDATION_FAILED
        : ErrorCode.INTERNAL_SERVER_ERROR;
  }

  private static boolean isBadVariable(Object error) {
    return error instanceof CoercingParseValueException
        || error instanceof NonNullableValueCoercedAsNullException
        || error instanceof OneOfNullValueException
        || error instanceof OneOfTooManyKeysException;
  }
}
