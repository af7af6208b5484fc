package io.github.tayberry.internal.write;

import io.github.tayberry.spi.write.WriteField;
import io.github.tayberry.spi.write.WritePlan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an input asks of one entity or embeddable. */
final class Edit {
  final WritePlan<?> plan;
  final String path;

  /** Java values, or edits for embeddables. A field that was left out has no entry. */
  final Map<WriteField, @Nullable Object> values = new LinkedHashMap<>();

  final Map<WriteField.Relation<?, ?>, Links> links = new LinkedHashMap<>();

  /** The fields that were given, even if what was given is invalid. */
  final Set<WriteField> given = new HashSet<>();

  /** The row to change. There is none for a create, nor for an upsert that found none. */
  @Nullable Reference target;

  @Nullable Object version;
  @Nullable Object form;

  Edit(WritePlan<?> plan, String path) {
    this.plan = plan;
    this.path = path;
  }

  @Nullable Object existing() {
    return target == null ? null : target.entity;
  }

  /** What an input asks of one relation. A to-one is a {@code set} of at most one row. */
  static final class Links {
    final String path;
    final List<Reference> remove = new ArrayList<>();
    final List<Reference> add = new ArrayList<>();
    final List<Edit> update = new ArrayList<>();
    final List<Edit> create = new ArrayList<>();
    @Nullable List<Reference> set;

    Links(String path) {
      this.path = path;
    }
  }
}
