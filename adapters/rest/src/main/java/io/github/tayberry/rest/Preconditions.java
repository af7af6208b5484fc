package io.github.tayberry.rest;

import graphql.schema.GraphQLInputObjectField;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLTypeUtil;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.http.EndpointRequest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns {@code If-Match} into the version that a mutation checks while it holds the row's lock. */
record Preconditions(EndpointRequest request, Resource resource, Reads reads) {
  /** Puts the version into a mutation's data, and says whether the header gave it. */
  boolean apply(
      Resource.Write write,
      GraphQLInputObjectType input,
      String id,
      Map<String, @Nullable Object> data) {
    String header = request.headers().first("If-Match").map(String::strip).orElse("");
    String name = write.version();
    GraphQLInputObjectField field = name == null ? null : input.getField(name);
    boolean needed =
        field != null && GraphQLTypeUtil.isNonNull(field.getType()) && data.get(name) == null;
    if (header.isEmpty() && needed) {
      throw Problem.of(428, ErrorCode.BAD_USER_INPUT, "Send the row's ETag in If-Match.");
    }
    if (header.isEmpty() || (header.equals("*") && !needed)) {
      return false;
    }
    // A tag holds the version alone, so one that a proxy has weakened or a user left unquoted is as
    // good.
    List<String> tags =
        Stream.of(header.split(",", -1))
            .map(tag -> tag.strip().replaceFirst("^W/", "").replace("\"", ""))
            .toList();
    Object version =
        field == null ? null : chosen(tags, GraphQLTypeUtil.unwrapAll(field.getType()), id);
    Object inBody = data.get(name);
    if (name == null
        || version == null
        || (inBody != null && !inBody.toString().equals(version.toString()))) {
      // A missing row is a 404 whatever the header says.
      var unused = reads.current(id, "{ __typename }");
      throw Problem.of(
          412,
          ErrorCode.CONFLICT,
          field == null
              ? "A " + resource.type() + " has no version, so If-Match cannot match. Leave it out."
              : "If-Match does not name the row's version. Read it again.");
    }
    data.put(name, version);
    return true;
  }

  private @Nullable Object chosen(List<String> tags, GraphQLNamedType type, String id) {
    if (tags.size() == 1 && !tags.contains("*")) {
      Object version = Values.fromText(tags.get(0), type);
      return Values.misfit(version, type).isEmpty() ? version : null;
    }
    Object stored = reads.current(id, "{ " + resource.version() + " }").get(resource.version());
    return tags.contains("*") || tags.contains(String.valueOf(stored)) ? stored : null;
  }
}
