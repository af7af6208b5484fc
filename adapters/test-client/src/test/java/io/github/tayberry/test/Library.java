package io.github.tayberry.test;

import io.github.tayberry.Caller;
import io.github.tayberry.FromContext;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.Permission;
import jakarta.persistence.EntityManager;
import java.util.Locale;
import org.hibernate.SessionFactory;

@GraphQLApi(types = {Rack.class, Book.class})
public class Library {
  @GraphQLQuery
  @Permission(authenticated = true)
  static String greeting(String word, Caller caller, @FromContext Locale locale) {
    return word + " " + caller.name().orElseThrow() + " " + locale;
  }

  @GraphQLQuery
  static boolean stopCounting(EntityManager entityManager) {
    entityManager
        .getEntityManagerFactory()
        .unwrap(SessionFactory.class)
        .getStatistics()
        .setStatisticsEnabled(false);
    return true;
  }
}
