package io.github.tayberry.processor.internal.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method that runs around writes.
 *
 * @param kinds constants of the runtime's {@code WriteKind}
 * @param form the form that it is limited to
 */
public record WriteHook(
    boolean before, Method method, List<String> kinds, @Nullable ClassName form) {}
