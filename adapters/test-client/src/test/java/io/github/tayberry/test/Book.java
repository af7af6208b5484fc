package io.github.tayberry.test;

import io.github.tayberry.GraphQLType;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.jspecify.annotations.Nullable;

@Entity
@GraphQLType(allFields = true)
public class Book {
  @Id Long id;
  @Nullable String title;
  @ManyToOne Rack rack;
}
