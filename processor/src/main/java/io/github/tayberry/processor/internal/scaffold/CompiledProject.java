package io.github.tayberry.processor.internal.scaffold;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled project. Classes are given by their binary names.
 *
 * @param classPath its classes and libraries, Tayberry's runtime among them
 * @param entities the entities that should each have a declaration
 * @param declarations its own classes with {@code @GraphQLType}
 * @param converters its own classes with {@code @Converter}
 * @param root its class with {@code @GraphQLApi}, if it has one
 * @param name what to name a new root class after
 */
public record CompiledProject(
    List<Path> classPath,
    List<String> entities,
    List<String> declarations,
    List<String> converters,
    @Nullable String root,
    String name) {}
