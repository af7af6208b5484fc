package io.github.tayberry.internal.change;

import io.github.tayberry.WriteKind;

/**
 * What a watcher listens for.
 *
 * @param entity the name of the entity's class, which every API over it shares
 */
public record Topic(String tenant, String entity, WriteKind kind) {}
