package io.github.tayberry.internal.schema;

import static java.util.Objects.requireNonNull;

import graphql.TypeResolutionEnvironment;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetcherFactories;
import graphql.schema.GraphQLCodeRegistry;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLSchema;
import graphql.schema.TypeResolver;
import graphql.schema.idl.FieldWiringEnvironment;
import graphql.schema.idl.InterfaceWiringEnvironment;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.TypeDefinitionRegistry;
import graphql.schema.idl.UnionWiringEnvironment;
import graphql.schema.idl.WiringFactory;
import io.github.tayberry.internal.result.ResponseObject;
import io.github.tayberry.spi.value.ValueType;
import io.github.tayberry.spi.value.ValueTypes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes an executable schema in which every field has a fetcher that needs no reflection. */
public final class Schemas {
  /** The built-in scalars that refuse some literals. */
  public static final List<ValueType<?>> TYPED_SCALARS =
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

  private static final List<ValueType<?>> OTHER_SCALARS =
      List.of(ValueTypes.json(Object.class), ValueTypes.UPLOAD, ValueTypes.VOID);

  // graphql-java builds a schema by recursing along its relations, as deep as the longest chain.
  private static final long STACK_BYTES = 512L << 20;

  private Schemas() {}

  public static GraphQLSchema build(
      String sdl, List<ValueType<?>> customScalars, Fetchers fetchers) {
    return onLargeStack(() -> generate(sdl, customScalars, fetchers));
  }

  /** Runs graphql-java's schema generator where even a huge model fits. */
  public static GraphQLSchema onLargeStack(Supplier<GraphQLSchema> generator) {
    return CompletableFuture.supplyAsync(
            generator, work -> new Thread(null, work, "tayberry-schema", STACK_BYTES).start())
        .join();
  }

  private static GraphQLSchema generate(
      String sdl, List<ValueType<?>> customScalars, Fetchers fetchers) {
    TypeDefinitionRegistry registry = new SchemaParser().parse(sdl);
    RuntimeWiring.Builder wiring =
        RuntimeWiring.newRuntimeWiring()
            .codeRegistry(
                GraphQLCodeRegistry.newCodeRegistry()
                    .defaultDataFetcher(DataFetcherFactories.useDataFetcher(Fetchers.NESTED)))
            .wiringFactory(new RowWiring(fetchers));
    Map<String, ValueType<?>> scalars = new HashMap<>();
    Stream.of(TYPED_SCALARS, OTHER_SCALARS, customScalars)
        .flatMap(List::stream)
        .forEach(type -> scalars.put(type.name(), type));
    Stream.of("_Any", "federation__FieldSet")
        .forEach(name -> scalars.put(name, ValueTypes.json(Object.class)));
    scalars.forEach(
        (name, type) ->
            wiring.scalar(
                GraphQLScalarType.newScalar()
                    .name(name)
                    .coercing(new ScalarCoercing(type))
                    .build()));
    return new SchemaGenerator()
        .makeExecutableSchema(
            SchemaGenerator.Options.defaultOptions().captureAstDefinitions(false),
            registry,
            wiring.build());
  }

  private record RowWiring(Fetchers fetchers) implements WiringFactory, TypeResolver {
    @Override
    public boolean providesDataFetcher(FieldWiringEnvironment field) {
      return true;
    }

    @Override
    public DataFetcher<?> getDataFetcher(FieldWiringEnvironment field) {
      return fetchers.of(field.getParentType().getName(), field.getFieldDefinition().getName());
    }

    @Override
    public boolean providesTypeResolver(InterfaceWiringEnvironment type) {
      return true;
    }

    @Override
    public TypeResolver getTypeResolver(InterfaceWiringEnvironment type) {
      return this;
    }

    @Override
    public boolean providesTypeResolver(UnionWiringEnvironment type) {
      return true;
    }

    @Override
    public TypeResolver getTypeResolver(UnionWiringEnvironment type) {
      return this;
    }

    @Override
    public GraphQLObjectType getType(TypeResolutionEnvironment value) {
      ResponseObject row = requireNonNull(value.getObject());
      return row.shape().type();
    }
  }
}
