package io.github.tayberry.samples.micronaut;

import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

/** A fruit, which anyone may read and write. */
@Entity
@GraphQLType(allFields = true)
@GraphQLWrites(fields = "name")
public class Fruit {
  @Id @GeneratedValue Long id;

  @Column(nullable = false, unique = true)
  String name;

  void setName(String name) {
    this.name = name;
  }
}
