package io.github.tayberry.processor.support;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The libraries that test projects are compiled against. */
public final class Libraries {
  /** What an application has. A short class path keeps each compilation quick. */
  public static final List<Path> APPLICATION =
      Stream.of(
              io.github.tayberry.Api.class,
              io.github.tayberry.rest.RestResource.class,
              io.github.tayberry.federation.Key.class,
              graphql.GraphQL.class,
              com.fasterxml.jackson.annotation.JsonIgnore.class,
              jakarta.persistence.Entity.class,
              jakarta.validation.Valid.class,
              org.hibernate.Session.class,
              org.jspecify.annotations.Nullable.class)
          .map(Libraries::holding)
          .toList();

  private Libraries() {}

  /** The jar or folder that a class comes from. */
  public static Path holding(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException impossible) {
      throw new AssertionError(impossible);
    }
  }

  public static String joined(List<Path> paths) {
    return String.join(File.pathSeparator, paths.stream().map(Path::toString).toList());
  }
}
