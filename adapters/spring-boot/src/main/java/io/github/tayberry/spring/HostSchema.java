package io.github.tayberry.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import graphql.language.ObjectTypeDefinition;
import graphql.language.ObjectTypeExtensionDefinition;
import graphql.schema.GraphQLCompositeType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLTypeUtil;
import graphql.schema.GraphqlTypeComparatorRegistry;
import graphql.schema.idl.CombinedWiringFactory;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.SchemaPrinter;
import graphql.schema.idl.TypeDefinitionRegistry;
import io.github.tayberry.Api;
import java.util.List;
import java.util.Set;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.graphql.execution.GraphQlSource;

/** Makes Spring's schema: the generated one, joined with the application's schema files. */
final class HostSchema {
  // Spring insists on a schema file, and the generated one would clash with another "type Query".
  private static final String PLACEHOLDER = "tayberryPlaceholder";
  private static final Set<String> BUILT_IN_DIRECTIVES =
      Set.of(
          "include",
          "skip",
          "deprecated",
          "specifiedBy",
          "oneOf",
          "defer",
          "experimental_disableErrorPropagation");

  private final Api api;
  private final GraphQLSchema generated;
  private final GeneratedWiring wiring;

  HostSchema(Api api) {
    this.api = api;
    this.generated = api.schema();
    this.wiring = new GeneratedWiring(generated);
  }

  void addTo(GraphQlSource.SchemaResourceBuilder builder) {
    byte[] placeholder = ("directive @" + PLACEHOLDER + " on SCHEMA").getBytes(UTF_8);
    builder
        .schemaResources(new ByteArrayResource(placeholder, "Tayberry's generated schema"))
        .schemaFactory(this::join)
        .instrumentation(List.of(new GeneratedInstrumentation(api)));
  }

  private GraphQLSchema join(TypeDefinitionRegistry own, RuntimeWiring ownWiring) {
    own.getDirectiveDefinition(PLACEHOLDER).ifPresent(own::remove);
    refuseReplacedFields(ownWiring);
    TypeDefinitionRegistry all = generatedDefinitions();
    for (String root : wiring.rootNames()) {
      if (own.types().get(root) instanceof ObjectTypeDefinition same) {
        own.remove(same);
        own.add(
            ObjectTypeExtensionDefinition.newObjectTypeExtensionDefinition()
                .name(root)
                .directives(same.getDirectives())
                .fieldDefinitions(same.getFieldDefinitions())
                .build());
      }
    }
    RuntimeWiring both =
        RuntimeWiring.newRuntimeWiring(ownWiring)
            .wiringFactory(new CombinedWiringFactory(List.of(wiring, ownWiring.getWiringFactory())))
            .build();
    GraphQLSchema schema = new SchemaGenerator().makeExecutableSchema(all.merge(own), both);
    refuseMixedTypes(schema);
    wiring.listRootFields(ownWiring);
    return schema;
  }

  private TypeDefinitionRegistry generatedDefinitions() {
    SchemaPrinter.Options options =
        SchemaPrinter.Options.defaultOptions()
            .includeDirectiveDefinition(name -> !BUILT_IN_DIRECTIVES.contains(name))
            .setComparators(GraphqlTypeComparatorRegistry.AS_IS_REGISTRY);
    return new SchemaParser().parse(new SchemaPrinter(options).print(generated));
  }

  private void refuseReplacedFields(RuntimeWiring ownWiring) {
    for (String type : ownWiring.getDataFetchers().keySet()) {
      for (String field : ownWiring.getDataFetchersForType(type).keySet()) {
        if (wiring.isGenerated(type, field)) {
          throw new IllegalStateException(
              type + "." + field + " is a generated field, so a controller cannot map it too.");
        }
      }
    }
  }

  /** Generated types are read as rows, which a controller can neither make nor take. */
  private void refuseMixedTypes(GraphQLSchema schema) {
    for (GraphQLNamedType type : schema.getAllTypesAsList()) {
      if (!(type instanceof GraphQLObjectType object) || type.getName().startsWith("__")) {
        continue;
      }
      for (GraphQLFieldDefinition field : object.getFieldDefinitions()) {
        if (wiring.isGenerated(type.getName(), field.getName())) {
          continue;
        }
        String where = type.getName() + "." + field.getName();
        if (isRow(type)) {
          throw new IllegalStateException(
              "A schema file adds "
                  + where
                  + " to a generated type. Use @GraphQLField or @GraphQLExtension.");
        }
        if (isRow(GraphQLTypeUtil.unwrapAll(field.getType()))) {
          throw new IllegalStateException(
              where
                  + " in a schema file returns a generated type. Use a @GraphQLQuery or @GraphQLMutation method.");
        }
      }
    }
  }

  private boolean isRow(GraphQLNamedType type) {
    return generated.getType(type.getName()) instanceof GraphQLCompositeType
        && !wiring.rootNames().contains(type.getName());
  }
}
