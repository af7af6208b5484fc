package io.github.tayberry.samples.quickstart;

import io.github.tayberry.GraphQLType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.util.List;

/** A colour, with its exposed attributes listed. */
@Entity
@GraphQLType(fields = {"id", "name", "fruits"})
public class Color {
  @Id Long id;

  @Column(nullable = false)
  String name;

  @OneToMany(mappedBy = "color")
  List<Fruit> fruits;
}
