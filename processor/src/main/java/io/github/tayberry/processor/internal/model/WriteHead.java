package io.github.tayberry.processor.internal.model;

import com.palantir.javapoet.ClassName;

/** What others need to know of one {@code @GraphQLWrites}, or of the input over an embeddable. */
public record WriteHead(
    String name,
    TypeHead type,
    ClassName plan,
    ClassName input,
    ClassName partial,
    ClassName key) {}
