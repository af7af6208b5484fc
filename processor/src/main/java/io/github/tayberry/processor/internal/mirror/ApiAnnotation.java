package io.github.tayberry.processor.internal.mirror;

/** Tayberry's annotations. The processor runs without their classes, so it knows them by name. */
public enum ApiAnnotation {
  AFTER_WRITE("AfterWrite"),
  BEFORE_WRITE("BeforeWrite"),
  CONVERSION("Conversion"),
  FILTER_FIELD("FilterField"),
  FILTER_HOOK("FilterHook"),
  FROM_CONTEXT("FromContext"),
  GRAPHQL_API("GraphQLApi"),
  GRAPHQL_ARGUMENT("GraphQLArgument"),
  GRAPHQL_DIRECTIVE("GraphQLDirective"),
  GRAPHQL_EXTENSION("GraphQLExtension"),
  GRAPHQL_FIELD("GraphQLField"),
  GRAPHQL_ID("GraphQLId"),
  GRAPHQL_INPUT("GraphQLInput"),
  GRAPHQL_MUTATION("GraphQLMutation"),
  GRAPHQL_QUERY("GraphQLQuery"),
  GRAPHQL_SCALAR("GraphQLScalar"),
  GRAPHQL_SUBSCRIPTION("GraphQLSubscription"),
  GRAPHQL_TYPE("GraphQLType"),
  GRAPHQL_WRITES("GraphQLWrites"),
  ORDER_FIELD("OrderField"),
  ORDER_HOOK("OrderHook"),
  PAGE_FIELD("PageField"),
  PARENT("Parent"),
  PERMISSION("Permission"),
  RESULT("Result"),
  ROOT_VALUE("RootValue"),
  ROW_RULE("RowRule"),
  REFERENCE_RESOLVER("federation.ReferenceResolver"),
  FROM_ROUTER("federation.FromRouter"),
  REST_RESOURCE("rest.RestResource");

  private final String path;

  ApiAnnotation(String path) {
    this.path = path;
  }

  /** Its name after {@code io.github.tayberry.}. */
  public String path() {
    return path;
  }

  @Override
  public String toString() {
    return "@" + path.substring(path.indexOf('.') + 1);
  }
}
