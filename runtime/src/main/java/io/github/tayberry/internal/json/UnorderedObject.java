package io.github.tayberry.internal.json;

import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** An input object from a variable whose written order the host did not keep. */
public final class UnorderedObject extends LinkedHashMap<String, @Nullable Object> {
  private static final long serialVersionUID = 1L;
}
