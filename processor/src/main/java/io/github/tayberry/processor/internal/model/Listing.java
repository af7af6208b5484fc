package io.github.tayberry.processor.internal.model;

import io.github.tayberry.processor.internal.model.mapping.SortItem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One form of a field that lists entities.
 *
 * @param filterFields the field's own choice, or null to take the type's filter
 * @param orderFields the field's own choice, or null to take the type's order
 * @param baseName the field's name without the form's suffix
 */
public record Listing(
    Form form,
    Paging paging,
    @Nullable List<String> filterFields,
    @Nullable List<String> orderFields,
    List<SortItem> defaultOrder,
    String baseName) {
  /** The same list in another form. */
  public Listing as(Form other) {
    return new Listing(other, paging, filterFields, orderFields, defaultOrder, baseName);
  }
}
