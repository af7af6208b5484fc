package io.github.tayberry.architecture.offenders;

import com.fasterxml.jackson.databind.ObjectMapper;
import graphql.execution.ValuesResolver;
import graphql.schema.PropertyDataFetcher;
import io.github.tayberry.architecture.offenders.internal.Hidden;
import io.github.tayberry.architecture.offenders.internal.Mishap;
import io.github.tayberry.architecture.offenders.spi.Hook;
import jakarta.persistence.EntityManager;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.eclipse.jetty.server.Server;
import org.hibernate.Session;

/** Classes that break the rules on purpose. They are read and never run. */
public final class Offenders {
  private Offenders() {}

  public static final class Reflective {
    List<Object> uses(EntityManager entities, ClassLoader loader) throws ClassNotFoundException {
      Supplier<Object> byReference = String.class::getMethods;
      return List.of(
          byReference,
          Array.getLength(new int[0]),
          MethodHandles.lookup(),
          Class.forName("Fruit"),
          String.class.getDeclaredFields(),
          loader.loadClass("Fruit"),
          ServiceLoader.load(Runnable.class),
          entities.getMetamodel().getEntities(),
          new ObjectMapper(),
          PropertyDataFetcher.fetching("name"));
    }
  }

  public record Intimate(ValuesResolver resolver) {}

  public record Hosted(Session session, Server server) {}

  public record Prying(Hidden hidden) {}

  public record Meddling(Hook hook) {}

  public abstract static class Leaking<T extends Hidden> extends Hook {
    public Hidden[] field;

    public abstract List<? extends Hidden> result();

    protected abstract void parameter(Hidden hidden);

    public abstract void thrown() throws Mishap;

    public abstract Hook forUsers();

    protected abstract Hook forSubclasses();

    abstract Hidden unseen();
  }
}
