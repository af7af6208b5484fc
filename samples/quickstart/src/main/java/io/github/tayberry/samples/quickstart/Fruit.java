package io.github.tayberry.samples.quickstart;

import io.github.tayberry.GraphQLType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

/** A fruit, with every attribute exposed. */
@Entity
@GraphQLType(allFields = true, description = "A fruit on sale.")
public class Fruit {
  @Id Long id;

  @Column(nullable = false)
  String name;

  @ManyToOne(optional = false)
  Color color;
}
