package io.github.tayberry.processor.internal.diagnostic;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** The "did you mean" that ends a message about an unknown name. */
public final class Suggestions {
  private static final int MOST_LISTED = 12;

  private Suggestions() {}

  /** The closest known name, or failing that some of them, as a sentence with a leading space. */
  public static String forName(String unknown, Collection<String> known) {
    Optional<String> closest =
        known.stream()
            .sorted()
            .min(Comparator.comparingInt(name -> distance(unknown, name)))
            .filter(name -> distance(unknown, name) <= Math.max(2, unknown.length() / 3));
    if (closest.isPresent()) {
      return " Did you mean \"" + closest.get() + "\"?";
    }
    String listed = known.stream().sorted().limit(MOST_LISTED).collect(joining(", "));
    return known.isEmpty()
        ? ""
        : " Choose from: " + listed + (known.size() > MOST_LISTED ? ", ..." : ".");
  }

  private static int distance(String left, String right) {
    int[] costs = IntStream.rangeClosed(0, right.length()).toArray();
    for (int row = 1; row <= left.length(); row++) {
      int diagonal = costs[0];
      costs[0] = row;
      for (int column = 1; column <= right.length(); column++) {
        boolean same =
            Character.toLowerCase(left.charAt(row - 1))
                == Character.toLowerCase(right.charAt(column - 1));
        int replace = diagonal + (same ? 0 : 1);
        diagonal = costs[column];
        costs[column] = Math.min(replace, Math.min(costs[column], costs[column - 1]) + 1);
      }
    }
    return costs[right.length()];
  }
}
