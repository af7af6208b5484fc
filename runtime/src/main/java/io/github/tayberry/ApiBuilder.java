package io.github.tayberry;

/** Configures an {@link Api}. The class generated for a {@code @GraphQLApi} root makes one. */
public interface ApiBuilder {
  /** Adds the objects whose instance methods the API calls, one for each class that has any. */
  ApiBuilder resolvers(Object... instances);

  /** Replaces the default limits. */
  ApiBuilder limits(Limits limits);

  /**
   * Builds the API. It does not touch the database.
   *
   * @throws IllegalStateException if a class with instance methods was given no instance
   */
  Api build();
}
