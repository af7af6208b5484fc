package io.github.tayberry.maven.internal.operations;

import static java.util.Objects.requireNonNull;

import graphql.GraphQLContext;
import graphql.execution.CoercedVariables;
import graphql.language.Value;
import graphql.schema.Coercing;
import graphql.schema.CoercingParseLiteralException;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.MockedWiringFactory;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.ScalarWiringEnvironment;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import io.github.tayberry.ApiException;
import io.github.tayberry.internal.operation.Literals;
import io.github.tayberry.internal.schema.Schemas;
import io.github.tayberry.spi.value.ValueType;
import java.util.Locale;

/** Builds a schema that validates documents without any of the project's classes. */
public final class ValidationSchema {
  private ValidationSchema() {}

  public static GraphQLSchema of(String sdl) {
    RuntimeWiring wiring = RuntimeWiring.newRuntimeWiring().wiringFactory(new Wiring()).build();
    return Schemas.onLargeStack(
        () -> new SchemaGenerator().makeExecutableSchema(new SchemaParser().parse(sdl), wiring));
  }

  private static final class Wiring extends MockedWiringFactory {
    @Override
    public GraphQLScalarType getScalar(ScalarWiringEnvironment environment) {
      String name = environment.getScalarTypeDefinition().getName();
      return GraphQLScalarType.newScalar().name(name).coercing(new LiteralCheck(name)).build();
    }
  }

  /** Reads a literal of Tayberry's scalars as the server does, and accepts any of another. */
  private record LiteralCheck(String scalar) implements Coercing<Object, Object> {
    @Override
    public Object parseLiteral(
        Value<?> literal, CoercedVariables variables, GraphQLContext context, Locale locale) {
      for (ValueType<?> type : Schemas.TYPED_SCALARS) {
        if (type.name().equals(scalar)) {
          try {
            type.read(requireNonNull(Literals.toJson(literal, name -> name)));
          } catch (ApiException refused) {
            throw new CoercingParseLiteralException(refused.getMessage(), refused);
          }
        }
      }
      return literal;
    }
  }
}
