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
import io.github.tayberry.spi.value.ValueType;
import io.github.tayberry.spi.value.ValueTypes;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;

/** Builds a schema that validates documents without any of the project's classes. */
public final class ValidationSchema {
  private static final List<ValueType<?>> SCALARS =
      List.of(
          ValueTypes.LONG,
          ValueTypes.BIG_INTEGER,
          ValueTypes.BIG_DECIMAL,
          ValueTypes.UUID,
          ValueTypes.LOCAL_DATE,
          ValueTypes.LOCAL_TIME,
          ValueTypes.LOCAL_DATE_TIME,
          ValueTypes.OFFSET_DATE_TIME,
          ValueTypes.DURATION,
          ValueTypes.BYTE_ARRAY);

  // graphql-java recurses along the longest chain of relations.
  private static final long STACK_BYTES = 512L << 20;

  private ValidationSchema() {}

  public static GraphQLSchema of(String sdl) {
    RuntimeWiring wiring = RuntimeWiring.newRuntimeWiring().wiringFactory(new Wiring()).build();
    return CompletableFuture.supplyAsync(
            () -> new SchemaGenerator().makeExecutableSchema(new SchemaParser().parse(sdl), wiring),
            work -> new Thread(null, work, "tayberry-schema", STACK_BYTES).start())
        .join();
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
      for (ValueType<?> type : SCALARS) {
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
