package io.github.tayberry.internal.hql;

/** A GraphQL type over an entity. It decides which row rule the door adds. */
public interface View {}
