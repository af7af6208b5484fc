package io.github.tayberry.samples.manual.federation;

import io.github.tayberry.GraphQLType;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
@GraphQLType(fields = {"id", "stars"})
class Review {
  @Id Long id;
  int bookId;
  int stars;
}
