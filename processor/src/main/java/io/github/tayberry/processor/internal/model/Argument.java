package io.github.tayberry.processor.internal.model;

import javax.lang.model.element.Element;

/**
 * An argument of a field, or a field of an input object.
 *
 * @param defaultValue a GraphQL literal, or empty
 */
public record Argument(String name, Docs docs, Element origin, InputUse type, String defaultValue)
    implements Parameter {}
