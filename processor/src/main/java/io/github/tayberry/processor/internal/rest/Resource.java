package io.github.tayberry.processor.internal.rest;

import io.github.tayberry.processor.internal.model.Field;
import io.github.tayberry.processor.internal.model.MutationModel;
import io.github.tayberry.processor.internal.model.StoredTypeModel;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A type as REST serves it.
 *
 * @param version the field that its ETag is made of
 * @param relations its paginated lists of other resources
 * @param writes the mutations behind POST, PATCH and DELETE
 */
public record Resource(
    StoredTypeModel type,
    Field one,
    Field list,
    Field id,
    @Nullable Field version,
    boolean polymorphic,
    List<Property> row,
    List<Field> relations,
    Map<MutationModel.Kind, MutationModel> writes) {

  public String path() {
    return type.restPath();
  }

  /**
   * One property of a row.
   *
   * @param id for a to-one, the id field of its target
   * @param nested for embeddables, their properties
   */
  public record Property(String name, Field field, @Nullable Field id, List<Property> nested) {}
}
