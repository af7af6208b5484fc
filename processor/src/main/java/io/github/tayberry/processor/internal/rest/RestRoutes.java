package io.github.tayberry.processor.internal.rest;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.Field;
import io.github.tayberry.processor.internal.model.FieldSource;
import io.github.tayberry.processor.internal.model.MutationModel;
import io.github.tayberry.processor.internal.model.WriteModel;
import io.github.tayberry.processor.internal.text.JsonObject;
import java.util.List;

/** Writes the file from which the REST adapter learns the GraphQL behind each route. */
public record RestRoutes(ApiModel api) {
  public JsonObject write(List<Resource> resources) {
    JsonObject byPath = new JsonObject();
    resources.forEach(resource -> byPath.with(resource.path(), describe(resource)));
    return byPath;
  }

  private JsonObject describe(Resource resource) {
    JsonObject relations = new JsonObject();
    for (Field relation : resource.relations()) {
      String target = api.type(((FieldSource.ToMany) relation.source()).target()).restPath();
      relations.with(
          relation.searchName(), JsonObject.of("field", relation.name()).with("resource", target));
    }
    JsonObject writes = new JsonObject();
    resource.writes().forEach((kind, mutation) -> writes.with(kind.name(), describe(mutation)));
    Field version = resource.version();
    return JsonObject.of("type", resource.type().name())
        .with("one", resource.one().name())
        .with("list", resource.list().name())
        .with("id", resource.id().name())
        .with("version", version == null ? null : version.name())
        .with("row", properties(resource.row(), resource.polymorphic()))
        .with("relations", relations)
        .with("writes", writes);
  }

  private JsonObject describe(MutationModel mutation) {
    MutationModel.Generated generated = requireNonNull(mutation.generated());
    WriteModel write = api.write(generated.write());
    WriteModel.Key version = write.version();
    return JsonObject.of("field", mutation.name())
        .with("namespace", mutation.namespace())
        .with("argument", generated.argument())
        .with("key", requireNonNull(write.key()).name())
        .with("version", version == null ? null : version.name());
  }

  private static JsonObject properties(List<Resource.Property> row, boolean withTypeName) {
    JsonObject properties =
        new JsonObject().with("__typename", withTypeName ? new JsonObject() : null);
    for (Resource.Property property : row) {
      Field id = property.id();
      properties.with(
          property.name(),
          id != null
              ? JsonObject.of("relation", property.field().name()).with("id", id.name())
              : new JsonObject()
                  .with(
                      "row",
                      property.nested().isEmpty() ? null : properties(property.nested(), false)));
    }
    return properties;
  }
}
