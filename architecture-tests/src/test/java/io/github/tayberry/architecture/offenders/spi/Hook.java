package io.github.tayberry.architecture.offenders.spi;

/** A class that only generated code may use. */
public class Hook {}
