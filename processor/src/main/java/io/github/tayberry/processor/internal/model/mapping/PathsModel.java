package io.github.tayberry.processor.internal.model.mapping;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;

/**
 * What goes into the paths class of an entity or an embeddable.
 *
 * @param hasColumns false for an embeddable that holds only collections and inverse references
 * @param orders the mapping's order of each collection that has one
 * @param inverses for each collection that is nothing but the other side of a reference, that
 *     reference
 * @param targets the paths of each class that an attribute leads to
 * @param descriptions what the entity itself says of each attribute, which may be nothing
 */
public record PathsModel(
    ManagedClass managed,
    List<AttributePath> key,
    boolean hasColumns,
    Map<String, List<SortItem>> orders,
    Map<String, String> inverses,
    Function<TypeElement, ClassName> targets,
    Function<Attribute, String> descriptions) {}
