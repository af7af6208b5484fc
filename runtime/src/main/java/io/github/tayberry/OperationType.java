package io.github.tayberry;

/** The three kinds of GraphQL operation. */
public enum OperationType {
  /** Reads. */
  QUERY,
  /** Writes. */
  MUTATION,
  /** Gives a response for each event. */
  SUBSCRIPTION
}
