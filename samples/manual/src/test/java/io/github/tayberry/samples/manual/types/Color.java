package io.github.tayberry.samples.manual.types;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
class Color {
  @Id Long id;
  String name;
  String costCentre;
}
