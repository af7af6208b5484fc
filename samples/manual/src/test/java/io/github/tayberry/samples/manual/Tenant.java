package io.github.tayberry.samples.manual;

/** A value of the application's own in a request's context. */
public record Tenant(String name) {}
