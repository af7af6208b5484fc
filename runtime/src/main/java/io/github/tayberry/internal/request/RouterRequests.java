package io.github.tayberry.internal.request;

import io.github.tayberry.internal.result.ResponseObject;
import java.util.IdentityHashMap;
import java.util.Map;

/** What a federation router sent to ask for each object of the response. */
public final class RouterRequests {
  private final IdentityHashMap<ResponseObject, Map<?, ?>> representations =
      new IdentityHashMap<>(0);

  RouterRequests() {}

  public void add(ResponseObject object, Map<?, ?> representation) {
    representations.put(object, representation);
  }

  /** An object's representation, which is empty if the object was reached in another way. */
  public Map<?, ?> representationOf(ResponseObject object) {
    return representations.getOrDefault(object, Map.of());
  }
}
