package io.github.tayberry.spi.plan;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value made on first use, which lets types refer to each other and keeps start-up short. */
public final class Lazy<T> {
  private final Supplier<T> maker;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  public T get() {
    T known = value;
    if (known != null) {
      return known;
    }
    synchronized (this) {
      T made = value;
      if (made == null) {
        made = maker.get();
        value = made;
      }
      return made;
    }
  }
}
