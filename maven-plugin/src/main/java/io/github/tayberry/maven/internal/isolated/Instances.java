package io.github.tayberry.maven.internal.isolated;

import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.maven.internal.bridge.GoalFailure;
import jakarta.persistence.EntityManagerFactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the objects that an application's own {@code main} or container would. */
final class Instances {
  private final EntityManagerFactory factory;
  private final List<Method> suppliers;

  Instances(EntityManagerFactory factory, @Nullable String setupClass) {
    this.factory = factory;
    this.suppliers = setupClass == null ? List.of() : suppliersOf(setupClass);
  }

  /** What the setup class gives for a type, if it has a method for it. */
  <T> Optional<T> supplied(Class<T> type) {
    List<Method> fitting =
        suppliers.stream().filter(method -> type.isAssignableFrom(method.getReturnType())).toList();
    if (fitting.size() > 1) {
      throw new GoalFailure("The `setup` class has several methods for " + type.getName() + ".");
    }
    return fitting.stream().findFirst().map(method -> type.cast(call(method)));
  }

  Object resolver(Class<?> type) {
    return supplied(type).map(Object.class::cast).orElseGet(() -> construct(type));
  }

  private Object construct(Class<?> type) {
    return Stream.of(type.getDeclaredConstructors())
        .filter(constructor -> isCallable(constructor) && !Modifier.isAbstract(type.getModifiers()))
        .max(Comparator.comparingInt(Constructor::getParameterCount))
        .map(this::call)
        .orElseThrow(
            () ->
                new GoalFailure(
                    "The API needs an instance of %s, which has no constructor without arguments. Write a class with a static method that returns one, and name it with -Dtayberry.setup or the setting `setup`."
                        .formatted(type.getName())));
  }

  private Object call(Executable maker) {
    Object[] arguments = Collections.nCopies(maker.getParameterCount(), factory).toArray();
    try {
      maker.setAccessible(true);
      Object made =
          maker instanceof Method method
              ? method.invoke(null, arguments)
              : ((Constructor<?>) maker).newInstance(arguments);
      if (made == null) {
        throw new GoalFailure(maker + " returned null.");
      }
      return made;
    } catch (ReflectiveOperationException failure) {
      throw GoalFailure.of(maker + " failed", requireNonNullElse(failure.getCause(), failure));
    }
  }

  private static List<Method> suppliersOf(String setupClass) {
    try {
      return Stream.of(Class.forName(setupClass).getDeclaredMethods())
          .filter(method -> Modifier.isStatic(method.getModifiers()) && isCallable(method))
          .filter(method -> !Modifier.isPrivate(method.getModifiers()))
          .toList();
    } catch (ClassNotFoundException missing) {
      throw new GoalFailure(
          "The `setup` class " + setupClass + " is not among the project's main classes.", missing);
    }
  }

  private static boolean isCallable(Executable maker) {
    return Stream.of(maker.getParameterTypes()).allMatch(EntityManagerFactory.class::equals);
  }
}
