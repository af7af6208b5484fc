package io.github.tayberry.internal.filter;

/** A custom filter's value that application code gave, which needs no reading. */
public record JavaValue(Object value) {}
