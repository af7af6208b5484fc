package io.github.tayberry.maven.internal.changes;

/**
 * One difference between two schemas.
 *
 * @param coordinate what changed, as in {@code Fruit.name} or {@code Query.fruits(order:)}
 * @param what the rest of a sentence that starts with the coordinate
 */
public record Change(Severity severity, String coordinate, String what) {
  /** What a change means for a client that was written for the older schema. */
  public enum Severity {
    BREAKING,
    DANGEROUS,
    SAFE
  }

  @Override
  public String toString() {
    return coordinate + " " + what + ".";
  }
}
