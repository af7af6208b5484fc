package io.github.tayberry.processor.internal.model;

import com.palantir.javapoet.ClassName;
import io.github.tayberry.processor.internal.model.mapping.Attribute;
import io.github.tayberry.processor.internal.model.mapping.SortItem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A GraphQL type over an entity or an embeddable. Its lists hold only what it declares itself.
 *
 * @param isDefault whether relations lead to it unless they say otherwise
 * @param restPath its segment of a REST URL, or empty if it is no resource
 * @param nodeId the attribute that global ids hold in place of the key
 */
public record StoredTypeModel(
    TypeHead head,
    Docs docs,
    ClassName resolvers,
    @Nullable TypeHead base,
    boolean isDefault,
    boolean isNode,
    @Nullable Attribute nodeId,
    boolean hasAggregates,
    List<SortItem> defaultOrder,
    List<Field> fields,
    CustomMethods customMethods,
    List<Field> queries,
    List<Field> subscriptions,
    String restPath) {
  public String name() {
    return head.name();
  }
}
