package io.github.tayberry.internal.schema;

import java.util.Map;

/** A request's variables as the client sent them, before graphql-java reorders their fields. */
record WrittenVariables(Map<String, ?> values) {}
