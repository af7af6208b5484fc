package io.github.tayberry.query;

/**
 * One entry of a map attribute.
 *
 * @param key the entry's key
 * @param value the expression or paths of the entry's value
 */
public record MapEntry<K, V>(Expression<K> key, V value) {}
