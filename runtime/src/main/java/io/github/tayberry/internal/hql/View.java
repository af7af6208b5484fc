package io.github.tayberry.internal.hql;

/** A GraphQL type over an entity. It decides which row rule a statement adds. */
public interface View {}
