package io.github.tayberry.processor.model;

/**
 * The schema of one API as SDL.
 *
 * @param federation the definitions that federation adds to it, or empty if it is no subgraph
 */
public record SchemaText(String sdl, String federation) {}
