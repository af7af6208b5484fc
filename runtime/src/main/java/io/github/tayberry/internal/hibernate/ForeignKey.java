package io.github.tayberry.internal.hibernate;

/** A reference's one column, which by the mapping holds the key of a row that is never hidden. */
public record ForeignKey(StoredColumn column, TableName target) {}
