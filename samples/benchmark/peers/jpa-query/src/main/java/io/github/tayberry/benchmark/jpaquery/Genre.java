package io.github.tayberry.benchmark.jpaquery;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;

/** A row of the {@code genre} table. */
@Entity
public class Genre {
  @Id
  @Column(name = "genre_id")
  private Integer id;

  private @Nullable String name;

  public Integer getId() {
    return id;
  }

  public @Nullable String getName() {
    return name;
  }
}
