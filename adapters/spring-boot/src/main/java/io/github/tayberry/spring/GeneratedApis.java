package io.github.tayberry.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.tayberry.spi.ApiDefinition;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Finds the generated API by the resources that the processor leaves beside each schema. */
final class GeneratedApis {
  static final String RESOURCES = "META-INF/tayberry/*/api-class";
  private static final String PATTERN = "classpath*:" + RESOURCES;

  private GeneratedApis() {}

  /** The API of the class that {@code root} names, or the only API if that is null. */
  static ApiDefinition find(@Nullable ClassLoader loader, @Nullable String root) {
    SortedMap<String, String> classes = classesByRoot(loader);
    if (classes.isEmpty()) {
      throw new IllegalStateException(
          "No generated API is on the class path. Annotate a class with @GraphQLApi, add"
              + " tayberry-processor to the compiler's annotationProcessorPaths, and rebuild.");
    }
    if (!StringUtils.hasText(root) && classes.size() > 1) {
      throw new IllegalStateException(
          "There are several APIs. Set tayberry.root to one of " + classes.keySet() + ".");
    }
    String className = classes.get(StringUtils.hasText(root) ? root.strip() : classes.firstKey());
    if (className == null) {
      throw new IllegalStateException(
          "tayberry.root is "
              + root
              + ", but the @GraphQLApi classes are "
              + classes.keySet()
              + ".");
    }
    Method definition = definitionMethod(className, loader);
    ReflectionUtils.makeAccessible(definition);
    return (ApiDefinition) requireNonNull(ReflectionUtils.invokeMethod(definition, null));
  }

  static Method definitionMethod(String className, @Nullable ClassLoader loader) {
    return ClassUtils.getMethod(ClassUtils.resolveClassName(className, loader), "definition");
  }

  /** The application's bean for each class whose instance methods the API calls. */
  static Object[] resolvers(ApiDefinition definition, BeanFactory beans) {
    return definition.resolverClasses().stream()
        .<Object>map(type -> resolver(type, beans))
        .distinct()
        .toArray();
  }

  private static Object resolver(Class<?> type, BeanFactory beans) {
    Object bean = beans.getBeanProvider(type).getIfAvailable();
    if (bean == null) {
      throw new IllegalStateException(
          type.getName()
              + " has instance methods in the API, but no bean has that class. Annotate it with"
              + " @Component. If it is proxied, leave spring.aop.proxy-target-class on.");
    }
    return bean;
  }

  /** The name of each generated API class, under that of its root. */
  static SortedMap<String, String> classesByRoot(@Nullable ClassLoader loader) {
    SortedMap<String, String> classes = new TreeMap<>();
    try {
      for (Resource found : new PathMatchingResourcePatternResolver(loader).getResources(PATTERN)) {
        String className = found.getContentAsString(UTF_8).strip();
        String[] path = StringUtils.tokenizeToStringArray(found.getURL().toString(), "/");
        String root = StringUtils.uriDecode(path[path.length - 2], UTF_8);
        // A build without a clean leaves the resources of a renamed root behind.
        if (ClassUtils.isPresent(className, loader) && ClassUtils.isPresent(root, loader)) {
          classes.put(root, className);
        }
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException("Cannot read " + PATTERN, unreadable);
    }
    return classes;
  }
}
