package io.github.tayberry.walker;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What a walk ran and found. */
public final class Outcome {
  private final Map<String, Integer> counts = new TreeMap<>();
  private final Set<String> failures = new LinkedHashSet<>();
  private final Set<String> remarks = new LinkedHashSet<>();

  Outcome() {}

  /** How many of each kind of thing were tried. */
  public Map<String, Integer> counts() {
    return counts;
  }

  /** Internal errors, answers unlike Hibernate's, and mutations that never succeeded. */
  public Set<String> failures() {
    return failures;
  }

  /** What may be the model's own doing, such as a refused value, and what could not be tried. */
  public Set<String> remarks() {
    return remarks;
  }

  void count(String kind) {
    counts.merge(kind, 1, Integer::sum);
  }

  /** Fails unless two lists hold the same items as often, in any order. */
  void requireSame(String what, List<?> answered, List<?> loaded) {
    List<Object> extra = new ArrayList<>(answered);
    List<Object> missing = new ArrayList<>();
    for (Object item : loaded) {
      if (!extra.remove(item)) {
        missing.add(item);
      }
    }
    if (!extra.isEmpty() || !missing.isEmpty()) {
      failures.add(
          "%s: only the API has %s, and only Hibernate has %s"
              .formatted(
                  what, extra.stream().limit(2).toList(), missing.stream().limit(2).toList()));
    }
  }
}
