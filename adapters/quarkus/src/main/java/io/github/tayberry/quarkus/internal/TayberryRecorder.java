package io.github.tayberry.quarkus.internal;

import io.github.tayberry.spi.ApiDefinition;
import io.quarkus.arc.Arc;
import io.quarkus.runtime.annotations.Recorder;
import io.quarkus.runtime.shutdown.ShutdownListener;
import io.vertx.core.Handler;
import io.vertx.ext.web.RoutingContext;
import java.lang.reflect.Method;
import java.util.function.Supplier;

/** What the build steps leave to be run when the application starts. */
@Recorder
public class TayberryRecorder {
  /** The definition that a generated API class holds. */
  public static ApiDefinition definitionIn(String apiClass) {
    try {
      Method definition =
          Class.forName(apiClass, true, Thread.currentThread().getContextClassLoader())
              .getDeclaredMethod("definition");
      definition.setAccessible(true);
      return (ApiDefinition) definition.invoke(null);
    } catch (ReflectiveOperationException failure) {
      throw failure.getCause() instanceof RuntimeException own
          ? own
          : new IllegalStateException(
              "Cannot load "
                  + apiClass
                  + ". If one of its classes was deleted, save the @GraphQLApi class again, or rebuild.",
              failure);
    }
  }

  public Supplier<ApiDefinition> definition(String apiClass) {
    return () -> definitionIn(apiClass);
  }

  /** Ends streams before Quarkus waits for requests, since it counts them among those. */
  public ShutdownListener shutdownListener() {
    return new ShutdownListener() {
      @Override
      public void preShutdown(ShutdownNotification notification) {
        try {
          Arc.container().instance(ServedApi.class).get().stop();
        } finally {
          notification.done();
        }
      }
    };
  }

  public Handler<RoutingContext> handler() {
    return http -> Arc.container().instance(ServedApi.class).get().handle(http);
  }
}
