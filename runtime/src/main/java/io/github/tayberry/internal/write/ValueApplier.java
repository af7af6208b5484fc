package io.github.tayberry.internal.write;

import io.github.tayberry.ApiException;
import io.github.tayberry.internal.request.FieldExecution;
import io.github.tayberry.spi.write.WriteField;
import io.github.tayberry.spi.write.WriteFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes or changes one entity or embeddable from an edit's values, by its own constructor and
 * setters.
 */
record ValueApplier(FieldExecution execution, Problems problems) {
  static final String CREATE_ONLY = "This field can only be given when the row is created.";

  /**
   * The object after the edit, or null if it could not be made.
   *
   * @param related the entities for a constructor, by attribute, which count as given
   */
  @Nullable Object apply(
      Edit edit, @Nullable Object existing, Map<String, @Nullable Object> related) {
    WriteFields<?> fields = edit.plan.fields();
    boolean complete = true;
    for (WriteField field : fields.all()) {
      boolean missing =
          field.isNeeded(existing == null)
              && !edit.given.contains(field)
              && !related.containsKey(field.attribute());
      if (missing) {
        problems.invalid(Problems.join(edit.path, field.name()), "This field is required.");
      }
      boolean usable = edit.values.get(field) != null || related.get(field.attribute()) != null;
      complete &=
          existing != null || usable || !fields.constructorTakes(field) || !field.isNeeded(true);
    }
    if (!complete) {
      return null;
    }
    boolean rebuilt = existing == null || !fields.carried().isEmpty();
    Map<WriteField, @Nullable Object> values = new LinkedHashMap<>();
    edit.values.forEach((field, value) -> values.put(field, built(field, value, existing)));
    Object object = rebuilt ? construct(edit, existing, values, related) : existing;
    if (object != null) {
      values.forEach(
          (field, value) -> {
            if (existing != null && isKey(edit, field)) {
              return;
            }
            // Hibernate would leave such a column out of the update without a word.
            if (existing != null && field.isCreateOnly()) {
              problems.invalid(Problems.join(edit.path, field.name()), CREATE_ONLY);
            } else if (!(rebuilt && fields.constructorTakes(field))) {
              set(edit, field, object, value);
            }
          });
    }
    return object;
  }

  private static boolean isKey(Edit edit, WriteField field) {
    return edit.target != null
        && !edit.target.path.isEmpty()
        && edit.plan.fields().key().name().equals(field.name());
  }

  private @Nullable Object built(WriteField field, @Nullable Object value, @Nullable Object owner) {
    if (value instanceof Edit edit && field instanceof WriteField.Embedded embedded) {
      return apply(edit, owner == null ? null : embedded.current(owner), Map.of());
    }
    if (value instanceof List<?> edits && field instanceof WriteField.Embeddeds) {
      return edits.stream()
          .map(each -> apply((Edit) each, null, Map.of()))
          .filter(Objects::nonNull)
          .collect(Collectors.toCollection(ArrayList::new));
    }
    return value;
  }

  private @Nullable Object construct(
      Edit edit,
      @Nullable Object previous,
      Map<WriteField, @Nullable Object> values,
      Map<String, @Nullable Object> related) {
    Map<String, @Nullable Object> byAttribute = new HashMap<>(related);
    if (previous != null) {
      edit.plan
          .fields()
          .carried()
          .forEach((attribute, getter) -> byAttribute.put(attribute, getter.apply(previous)));
    }
    values.forEach((field, value) -> byAttribute.put(field.attribute(), value));
    try {
      return edit.plan.fields().construct(byAttribute);
    } catch (RuntimeException thrown) {
      refuse(edit.path, thrown);
      return null;
    }
  }

  private void set(Edit edit, WriteField field, Object object, @Nullable Object value) {
    BiConsumer<Object, @Nullable Object> setter = field.setter();
    String path = Problems.join(edit.path, field.name());
    if (setter == null) {
      problems.invalid(path, CREATE_ONLY);
      return;
    }
    try {
      setter.accept(object, value);
    } catch (RuntimeException thrown) {
      refuse(path, thrown);
    }
  }

  /** An entity's own refusal is reported with the rest, if the application lets clients see it. */
  private void refuse(String path, RuntimeException thrown) {
    if (!(execution.services().exceptions().apply(thrown) instanceof ApiException refusal)) {
      throw thrown;
    }
    problems.add(path, refusal);
  }
}
