package io.github.tayberry.internal.result;

/** What stands in a slot whose field failed. */
public record Failure(Throwable cause) {}
