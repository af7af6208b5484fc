package io.github.tayberry.walker;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.metamodel.EntityType;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What Hibernate loads, which is what the API has to answer. */
record Stored(EntityManagerFactory factory) {
  List<Map<String, Object>> rows(Shape shape) {
    return each(shape, shape::loaded);
  }

  /** Something of each row of a shape's entity, read while its session is open. */
  <T> List<T> each(Shape shape, Function<Object, T> read) {
    try (EntityManager session = factory.createEntityManager()) {
      session.getTransaction().begin();
      try {
        return session
            .createQuery(
                "select e from " + ((EntityType<?>) shape.managed()).getName() + " e", Object.class)
            .getResultList()
            .stream()
            .map(read)
            .toList();
      } finally {
        session.getTransaction().rollback();
      }
    }
  }
}
