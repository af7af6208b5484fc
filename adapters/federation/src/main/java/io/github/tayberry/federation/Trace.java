package io.github.tayberry.federation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import graphql.GraphQLError;
import graphql.execution.ExecutionStepInfo;
import graphql.language.SourceLocation;
import graphql.schema.GraphQLTypeUtil;
import io.github.tayberry.internal.json.Json;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One response's tree of timings, as the {@code Trace} message of Apollo's {@code reports.proto}.
 */
final class Trace {
  private static final int END_TIME = 3;
  private static final int START_TIME = 4;
  private static final int DURATION = 11;
  private static final int ROOT = 14;

  private final Instant started = Instant.now();
  private final long startedNanos = System.nanoTime();
  private final Node root = new Node();

  /** Nanoseconds since the operation began. */
  long elapsed() {
    return System.nanoTime() - startedNanos;
  }

  synchronized void fetched(ExecutionStepInfo field, long start) {
    ProtoMessage node =
        at(field.getPath().toList())
            .message
            .text(Node.TYPE, GraphQLTypeUtil.simplePrint(field.getType()))
            .text(Node.PARENT_TYPE, requireNonNull(field.getObjectType()).getName())
            .number(Node.START, start)
            .number(Node.END, elapsed());
    String name = requireNonNull(field.getFieldDefinition()).getName();
    if (!name.equals(field.getResultKey())) {
      node.text(Node.ORIGINAL_FIELD_NAME, name);
    }
  }

  synchronized byte[] finish(List<GraphQLError> errors) {
    for (GraphQLError error : errors) {
      at(requireNonNullElse(error.getPath(), List.of())).message.nested(Node.ERROR, encode(error));
    }
    long duration = elapsed();
    return new ProtoMessage()
        .nested(START_TIME, timestamp(started))
        .nested(END_TIME, timestamp(started.plusNanos(duration)))
        .number(DURATION, duration)
        .nested(ROOT, root.finish())
        .toBytes();
  }

  private Node at(List<Object> path) {
    Node node = root;
    for (Object step : path) {
      node = node.children.computeIfAbsent(step, Node::of);
    }
    return node;
  }

  /** The message is field 1, each location 2 (line 1, column 2), and the whole error as JSON 4. */
  private static ProtoMessage encode(GraphQLError error) {
    ProtoMessage encoded = new ProtoMessage().text(1, error.getMessage());
    for (SourceLocation location :
        requireNonNullElse(error.getLocations(), List.<SourceLocation>of())) {
      if (location.getLine() > 0) {
        encoded.nested(
            2, new ProtoMessage().number(1, location.getLine()).number(2, location.getColumn()));
      }
    }
    return encoded.bytes(4, Json.write(error.toSpecification()));
  }

  private static ProtoMessage timestamp(Instant instant) {
    return new ProtoMessage().number(1, instant.getEpochSecond()).number(2, instant.getNano());
  }

  /** A field, an item of a list, or the root. */
  private static final class Node {
    static final int RESPONSE_NAME = 1;
    static final int INDEX = 2;
    static final int TYPE = 3;
    static final int START = 8;
    static final int END = 9;
    static final int ERROR = 11;
    static final int CHILD = 12;
    static final int PARENT_TYPE = 13;
    static final int ORIGINAL_FIELD_NAME = 14;

    final ProtoMessage message = new ProtoMessage();
    final Map<Object, Node> children = new LinkedHashMap<>();

    static Node of(Object step) {
      Node node = new Node();
      if (step instanceof Number index) {
        node.message.number(INDEX, index.longValue());
      } else {
        node.message.text(RESPONSE_NAME, step.toString());
      }
      return node;
    }

    ProtoMessage finish() {
      children.values().forEach(child -> message.nested(CHILD, child.finish()));
      return message;
    }
  }
}
