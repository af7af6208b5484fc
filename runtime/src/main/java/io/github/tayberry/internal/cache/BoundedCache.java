package io.github.tayberry.internal.cache;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A cache of bounded weight with lock-free reads. Entries live in two generations: when the young
 * one is full the old one is dropped, so whatever was not used since the last turn goes.
 */
public final class BoundedCache<K, V> {
  private final long generationWeight;
  private final ToLongBiFunction<K, V> weigher;
  private volatile Map<K, V> young = new ConcurrentHashMap<>();
  private volatile Map<K, V> old = Map.of();
  private long youngWeight;

  public BoundedCache(long maxWeight, ToLongBiFunction<K, V> weigher) {
    this.generationWeight = maxWeight / 2;
    this.weigher = weigher;
  }

  public @Nullable V get(K key) {
    V value = young.get(key);
    if (value == null) {
      value = old.get(key);
      if (value != null) {
        put(key, value);
      }
    }
    return value;
  }

  /** Keeps an entry, unless it alone would push out a large share of the others. */
  public synchronized void put(K key, V value) {
    long weight = weigher.applyAsLong(key, value);
    if (weight > generationWeight / 4) {
      return;
    }
    if (youngWeight + weight > generationWeight) {
      old = young;
      young = new ConcurrentHashMap<>();
      youngWeight = 0;
    }
    if (young.put(key, value) == null) {
      youngWeight += weight;
    }
  }
}
