package io.github.tayberry.samples.manual.rest;

import io.github.tayberry.GraphQLType;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
@GraphQLType(allFields = true)
class Album {
  @Id Long id;
  String title;
}
