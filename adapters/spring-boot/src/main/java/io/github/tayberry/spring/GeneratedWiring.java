package io.github.tayberry.spring;

import static java.util.Objects.requireNonNull;

import graphql.TrivialDataFetcher;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLInterfaceType;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLUnionType;
import graphql.schema.TypeResolver;
import graphql.schema.idl.FieldWiringEnvironment;
import graphql.schema.idl.InterfaceWiringEnvironment;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.ScalarWiringEnvironment;
import graphql.schema.idl.UnionWiringEnvironment;
import graphql.schema.idl.WiringFactory;
import io.micrometer.context.ContextSnapshot;
import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.graphql.execution.ContextPropagationHelper;

/**
 * Gives the generated schema's fetchers, scalars and type resolvers to a schema that includes it.
 */
final class GeneratedWiring implements WiringFactory {
  private final GraphQLSchema generated;
  private final Set<String> rootNames;

  GeneratedWiring(GraphQLSchema generated) {
    this.generated = generated;
    this.rootNames =
        Stream.of(
                generated.getQueryType(),
                generated.getMutationType(),
                generated.getSubscriptionType())
            .filter(Objects::nonNull)
            .map(GraphQLObjectType::getName)
            .collect(Collectors.toSet());
  }

  Set<String> rootNames() {
    return rootNames;
  }

  boolean isGenerated(String type, String field) {
    return generated.getType(type) instanceof GraphQLObjectType object
        && object.getFieldDefinition(field) != null;
  }

  /** Whether {@code host} still has every generated field, with nothing around its fetcher. */
  boolean isIntactIn(GraphQLSchema host) {
    for (GraphQLNamedType type : generated.getAllTypesAsList()) {
      if (type instanceof GraphQLObjectType object && !type.getName().startsWith("__")) {
        for (GraphQLFieldDefinition field : object.getFieldDefinitions()) {
          if (!(host.getType(type.getName()) instanceof GraphQLObjectType same)
              || same.getFieldDefinition(field.getName()) == null
              || !(host.getCodeRegistry().getDataFetcher(same, field) instanceof Fetcher)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /**
   * Shows the generated root fields to Spring's start-up report, which would call them unmapped.
   */
  void listRootFields(RuntimeWiring inspected) {
    for (String root : rootNames) {
      for (GraphQLFieldDefinition field : object(root).getFieldDefinitions()) {
        inspected
            .getDataFetchers()
            .computeIfAbsent(root, name -> new LinkedHashMap<>())
            .put(field.getName(), fetcher(root, field.getName()));
      }
    }
  }

  @Override
  public boolean providesDataFetcher(FieldWiringEnvironment field) {
    return isGenerated(field.getParentType().getName(), field.getFieldDefinition().getName());
  }

  @Override
  public DataFetcher<?> getDataFetcher(FieldWiringEnvironment field) {
    return fetcher(field.getParentType().getName(), field.getFieldDefinition().getName());
  }

  @Override
  public boolean providesScalar(ScalarWiringEnvironment scalar) {
    return generated.getType(scalar.getScalarTypeDefinition().getName())
        instanceof GraphQLScalarType;
  }

  @Override
  public GraphQLScalarType getScalar(ScalarWiringEnvironment scalar) {
    return requireNonNull(generated.getTypeAs(scalar.getScalarTypeDefinition().getName()));
  }

  @Override
  public boolean providesTypeResolver(InterfaceWiringEnvironment type) {
    return generated.containsType(type.getInterfaceTypeDefinition().getName());
  }

  @Override
  public boolean providesTypeResolver(UnionWiringEnvironment type) {
    return generated.containsType(type.getUnionTypeDefinition().getName());
  }

  @Override
  public TypeResolver getTypeResolver(InterfaceWiringEnvironment type) {
    GraphQLInterfaceType same = generated.getTypeAs(type.getInterfaceTypeDefinition().getName());
    return generated.getCodeRegistry().getTypeResolver(requireNonNull(same));
  }

  @Override
  public TypeResolver getTypeResolver(UnionWiringEnvironment type) {
    GraphQLUnionType same = generated.getTypeAs(type.getUnionTypeDefinition().getName());
    return generated.getCodeRegistry().getTypeResolver(requireNonNull(same));
  }

  private GraphQLObjectType object(String name) {
    return requireNonNull(generated.getObjectType(name));
  }

  private Fetcher fetcher(String type, String field) {
    GraphQLObjectType parent = object(type);
    return new Fetcher(
        generated
            .getCodeRegistry()
            .getDataFetcher(parent, requireNonNull(parent.getFieldDefinition(field))),
        rootNames.contains(type));
  }

  /**
   * Marked as trivial so that Spring leaves it alone, and does not take a generated connection for
   * a page of Spring Data's. Only root fields run the application's code and need its thread
   * locals.
   */
  private record Fetcher(DataFetcher<?> generated, boolean isRoot)
      implements TrivialDataFetcher<@Nullable Object> {
    @Override
    public @Nullable Object get(DataFetchingEnvironment field) throws Exception {
      if (!isRoot) {
        return generated.get(field);
      }
      try (ContextSnapshot.Scope restored =
          ContextPropagationHelper.captureFrom(field.getGraphQlContext()).setThreadLocals()) {
        return generated.get(field);
      }
    }
  }
}
