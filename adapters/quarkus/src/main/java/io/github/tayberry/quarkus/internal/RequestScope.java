package io.github.tayberry.quarkus.internal;

import io.github.tayberry.RequestContext;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives work CDI's request scope and an identity, as a REST method has them. */
final class RequestScope {
  private RequestScope() {}

  /** For an HTTP request, whose scope ends with the work. */
  static <R extends @Nullable Object> R of(
      RoutingContext http, @Nullable SecurityIdentity identity, Supplier<R> work) {
    return open(
        () -> {
          Arc.container().instance(CurrentVertxRequest.class).get().setCurrent(http);
          signIn(identity);
          return work.get();
        });
  }

  /**
   * For a socket's operation or a subscription's event. A scope that is active is left as it is.
   */
  static <R extends @Nullable Object> R of(RequestContext context, Supplier<R> work) {
    if (Arc.container().requestContext().isActive()) {
      return work.get();
    }
    return open(
        () -> {
          signIn(context.find(SecurityIdentity.class).orElse(null));
          return work.get();
        });
  }

  private static <R extends @Nullable Object> R open(Supplier<R> work) {
    ManagedContext scope = Arc.container().requestContext();
    if (scope.isActive()) {
      return work.get();
    }
    scope.activate();
    try {
      return work.get();
    } finally {
      scope.terminate();
    }
  }

  private static void signIn(@Nullable SecurityIdentity identity) {
    if (identity != null) {
      // The bean is there only with one of the security extensions.
      Optional.ofNullable(Arc.container().instance(CurrentIdentityAssociation.class).get())
          .ifPresent(current -> current.setIdentity(identity));
    }
  }
}
