package io.github.tayberry.processor.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The permissions of one API, by what they guard. All that stand on one thing have to hold. */
public final class Permits {
  private final Map<String, List<Permit>> types = new HashMap<>();
  private final IdentityHashMap<Object, List<Permit>> members = new IdentityHashMap<>();
  private final List<Method> checks = new ArrayList<>();

  public void addForType(String name, List<Permit> permits) {
    types.put(name, noting(permits));
  }

  /** Records the permissions of a field, a mutation, an input, an input's field or a method. */
  public void add(Object guarded, List<Permit> permits) {
    members.put(guarded, noting(permits));
  }

  public List<Permit> ofType(String name) {
    return types.getOrDefault(name, List.of());
  }

  public List<Permit> of(Object guarded) {
    return members.getOrDefault(guarded, List.of());
  }

  public boolean restrictsType(String name) {
    return ofType(name).stream().anyMatch(Permit::restricts);
  }

  /**
   * Whether the answer differs from row to row, so that the database cannot search by the field.
   */
  public boolean dependsOnRow(Field field) {
    return of(field).stream().anyMatch(permit -> permit.subject() != Permit.Subject.CALLER);
  }

  public List<Method> checks() {
    return checks;
  }

  private List<Permit> noting(List<Permit> permits) {
    permits.stream().map(Permit::check).filter(Objects::nonNull).forEach(checks::add);
    return permits;
  }
}
