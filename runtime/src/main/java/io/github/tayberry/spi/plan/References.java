package io.github.tayberry.spi.plan;

import io.github.tayberry.spi.value.Input;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the keys by which a federation router can ask for entities. */
public final class References {
  private final PlainType query;
  private final Map<String, List<Reference>> byTypeName = new LinkedHashMap<>();

  References(PlainType query) {
    this.query = query;
  }

  /** A key whose row is found in the database. Each path is of field names, joined by dots. */
  public void stored(EntityType<?, ?> type, String... key) {
    add(type, key, null, null);
  }

  /** A key of a record that is built from the representation. */
  public void built(PlainType type, Input<?> record, String... key) {
    resolved(type, record, Call::source, Output.of(type), key);
  }

  /** A key for which Java code gets a list of records, and returns what they stand for. */
  public MethodPlan<Void> resolved(
      TypePlan type, Input<?> record, Resolver body, Output output, String... key) {
    MethodPlan<Void> method = new MethodPlan<Void>(body, output).batch();
    method.asField(query, "_entities");
    add(type, key, record, method);
    return method;
  }

  /** The keys of the type with this name, as declared. */
  public List<Reference> of(String typeName) {
    return byTypeName.getOrDefault(typeName, List.of());
  }

  private void add(
      TypePlan type, String[] key, @Nullable Input<?> record, @Nullable MethodPlan<?> method) {
    Reference reference = new Reference(type, List.of(key), record, method);
    String objectName = type instanceof EntityType<?, ?> entity ? entity.objectName() : type.name();
    Stream.of(type.name(), objectName)
        .distinct()
        .forEach(
            name -> byTypeName.computeIfAbsent(name, first -> new ArrayList<>()).add(reference));
  }

  /** One key of one type. It has a record and a method unless the database finds its rows. */
  public record Reference(
      TypePlan type, List<String> key, @Nullable Input<?> record, @Nullable MethodPlan<?> method) {}
}
