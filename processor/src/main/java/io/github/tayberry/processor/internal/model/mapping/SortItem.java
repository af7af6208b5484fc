package io.github.tayberry.processor.internal.model.mapping;

/**
 * One step of a declared order.
 *
 * @param direction a constant of the runtime's {@code Direction}
 */
public record SortItem(AttributePath path, String direction) {}
