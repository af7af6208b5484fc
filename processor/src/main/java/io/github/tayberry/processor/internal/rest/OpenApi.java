package io.github.tayberry.processor.internal.rest;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.Field;
import io.github.tayberry.processor.internal.model.FieldSource;
import io.github.tayberry.processor.internal.model.MutationModel;
import io.github.tayberry.processor.internal.model.WriteModel;
import io.github.tayberry.processor.internal.sdl.Sdl;
import io.github.tayberry.processor.internal.sdl.SdlType;
import io.github.tayberry.processor.internal.text.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the OpenAPI 3.1 document of an API's REST resources. */
public final class OpenApi {
  private static final String JSON = "application/json";
  private static final Map<String, String> PROBLEMS =
      Map.of(
          "400", "A parameter or a property is unknown or invalid.",
          "401", "The caller has to sign in.",
          "403", "The caller may not do this.",
          "404", "The row is missing, or hidden from the caller.",
          "409", "The write clashes with what is stored.",
          "412", "The row has changed since the version in If-Match.",
          "428", "The write has to name the version that it changes, in If-Match.",
          "default", "Any other failure.");

  private final ApiModel api;
  private final Sdl sdl;
  private final List<Resource> resources;
  private final OpenApiSchemas schemas;
  private final OpenApiParameters parameters;
  private final SortedSet<String> problems = new TreeSet<>();

  public OpenApi(ApiModel api, Sdl sdl, List<Resource> resources) {
    this.api = api;
    this.sdl = sdl;
    this.resources = resources;
    this.schemas = new OpenApiSchemas(api, sdl);
    this.parameters = new OpenApiParameters(sdl, schemas);
  }

  public JsonObject write() {
    JsonObject paths = new JsonObject();
    resources.forEach(resource -> addPaths(resource, paths));
    JsonObject responses = new JsonObject();
    problems.forEach(
        status ->
            responses.with(
                "Problem." + status,
                response(
                    requireNonNull(PROBLEMS.get(status)),
                    "application/problem+json",
                    schemas.problem())));
    return JsonObject.of("openapi", "3.1.0")
        .with(
            "info",
            JsonObject.of("title", api.root().getSimpleName().toString())
                .with("version", "1")
                .with(
                    "description",
                    "A filter is a field's path and a lookup, joined by dots, as in `genre.name.startsWith=J`. With no lookup it tests equality. Any lookup works at any depth, though only the nearest are listed. Fields that the caller may not read are left out."))
        .with("servers", List.of(JsonObject.of("url", "/")))
        // How callers sign in is the application's business, and unknown here.
        .with("security", List.of(new JsonObject()))
        .with(
            "tags",
            resources.stream()
                .map(
                    resource ->
                        JsonObject.of("name", resource.path())
                            .with("description", resource.type().docs().description()))
                .toList())
        .with("paths", paths)
        .with(
            "components",
            JsonObject.of("schemas", schemas.components())
                .with("parameters", parameters.components())
                .with("responses", responses));
  }

  private void addPaths(Resource resource, JsonObject paths) {
    String base = "/api/" + resource.path();
    String name = resource.type().name();
    List<JsonObject> id =
        List.of(
            JsonObject.of("name", "id")
                .with("in", "path")
                .with("required", true)
                .with("schema", OpenApiSchemas.type("string")));
    JsonObject collection =
        JsonObject.of(
            "get",
            list(
                resource,
                "list" + name,
                "List " + resource.path(),
                api.names().type("Query"),
                resource.list(),
                resource));
    JsonObject item =
        JsonObject.of("parameters", id)
            .with(
                "get",
                operation(
                    resource,
                    "get" + name,
                    "Read one " + name,
                    "200",
                    row(resource, "The row."),
                    "404"));
    resource
        .writes()
        .forEach(
            (kind, mutation) -> {
              switch (kind) {
                case CREATE -> collection.with("post", create(resource, mutation));
                case UPDATE -> item.with("patch", update(resource, mutation));
                default ->
                    item.with(
                        "delete",
                        conditional(
                            resource,
                            operation(
                                resource,
                                "delete" + name,
                                "Delete one " + name,
                                "204",
                                JsonObject.of("description", "It is deleted."),
                                "404",
                                "409")));
              }
            });
    paths.with(base, collection).with(base + "/{id}", item);
    for (Field relation : resource.relations()) {
      String targetName = ((FieldSource.ToMany) relation.source()).target().name();
      Resource target =
          resources.stream()
              .filter(each -> each.type().name().equals(targetName))
              .findFirst()
              .orElseThrow();
      JsonObject list =
          list(
              resource,
              "list" + name + "_" + relation.searchName(),
              "List the " + relation.searchName() + " of one " + name,
              name,
              relation,
              target,
              "404");
      paths.with(
          base + "/{id}/" + relation.searchName(),
          JsonObject.of("parameters", id)
              .with("get", OpenApiSchemas.described(list, relation.docs())));
    }
  }

  private JsonObject list(
      Resource owner,
      String id,
      String summary,
      String parentType,
      Field field,
      Resource listed,
      String... statuses) {
    JsonObject page =
        response("One page.", JSON, schemas.page(listed))
            .with(
                "headers",
                JsonObject.of(
                    "Link", header("The next and the previous page, where there are any.")));
    return operation(owner, id, summary, "200", page, statuses)
        .with(
            "parameters",
            parameters.of(
                member(parentType, field.name()),
                ((FieldSource.ToMany) field.source()).listing().paging()));
  }

  private JsonObject create(Resource resource, MutationModel mutation) {
    String name = resource.type().name();
    JsonObject created = row(resource, "The new row.");
    JsonObject headers =
        created.get("headers") instanceof JsonObject known ? known : new JsonObject();
    created.with("headers", headers.with("Location", header("Where the new row is.")));
    return operation(resource, "create" + name, "Create one " + name, "201", created, "409")
        .with("requestBody", body(JSON, schemas.of(inputOf(mutation) + "!")));
  }

  private JsonObject update(Resource resource, MutationModel mutation) {
    String name = resource.type().name();
    WriteModel write = api.write(requireNonNull(mutation.generated()).write());
    Set<String> elsewhere =
        Stream.of(write.key(), write.version())
            .filter(Objects::nonNull)
            .map(WriteModel.Key::name)
            .collect(Collectors.toSet());
    return conditional(
        resource,
        operation(
                resource,
                "update" + name,
                "Change one " + name,
                "200",
                row(resource, "The row as it now is."),
                "404",
                "409")
            .with(
                "requestBody",
                body("application/merge-patch+json", schemas.patch(inputOf(mutation), elsewhere))));
  }

  private JsonObject conditional(Resource resource, JsonObject operation) {
    if (resource.version() == null) {
      return operation;
    }
    addProblems((JsonObject) requireNonNull(operation.get("responses")), List.of("412", "428"));
    return operation.with(
        "parameters",
        List.of(header("The ETag last seen.").with("name", "If-Match").with("in", "header")));
  }

  private JsonObject operation(
      Resource resource,
      String id,
      String summary,
      String status,
      JsonObject success,
      String... failures) {
    JsonObject responses = JsonObject.of(status, success);
    addProblems(
        responses,
        Stream.concat(Stream.of("400", "401", "403", "default"), Stream.of(failures))
            .sorted()
            .toList());
    return JsonObject.of("operationId", id)
        .with("summary", summary)
        .with("tags", List.of(resource.path()))
        .with("responses", responses);
  }

  private void addProblems(JsonObject responses, List<String> statuses) {
    problems.addAll(statuses);
    statuses.forEach(
        status ->
            responses.with(
                status, JsonObject.of("$ref", "#/components/responses/Problem." + status)));
  }

  private JsonObject row(Resource resource, String description) {
    return response(description, JSON, schemas.row(resource))
        .with(
            "headers",
            resource.version() == null
                ? null
                : JsonObject.of("ETag", header("The row's version.")));
  }

  private String inputOf(MutationModel mutation) {
    String owner =
        mutation.namespace().isEmpty()
            ? api.names().type("Mutation")
            : api.namespaceType(mutation.namespace());
    return member(owner, mutation.name()).arguments().get(0).typeName();
  }

  private SdlType.Member member(String type, String field) {
    return requireNonNull(requireNonNull(sdl.type(type)).members.get(field));
  }

  private static JsonObject response(String description, String mediaType, JsonObject schema) {
    return JsonObject.of("description", description)
        .with("content", JsonObject.of(mediaType, JsonObject.of("schema", schema)));
  }

  private static JsonObject body(String mediaType, JsonObject schema) {
    return JsonObject.of("required", true)
        .with("content", JsonObject.of(mediaType, JsonObject.of("schema", schema)));
  }

  private static JsonObject header(String description) {
    return JsonObject.of("description", description).with("schema", OpenApiSchemas.type("string"));
  }
}
