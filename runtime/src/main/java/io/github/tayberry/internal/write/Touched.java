package io.github.tayberry.internal.write;

import io.github.tayberry.WriteKind;
import io.github.tayberry.spi.plan.EntityType;
import org.jspecify.annotations.Nullable;

/**
 * A row that a write creates, changes or deletes.
 *
 * @param edit what the input asked of it, or null if only a link to it changed
 */
record Touched(
    EntityType<?, ?> type, Object entity, WriteKind kind, String path, @Nullable Edit edit) {}
