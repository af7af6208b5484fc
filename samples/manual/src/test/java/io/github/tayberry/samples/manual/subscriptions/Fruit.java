package io.github.tayberry.samples.manual.subscriptions;

import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.WriteKind;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

@Entity
@GraphQLType(
    allFields = true,
    subscriptions = {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE})
@GraphQLWrites(fields = "name")
class Fruit {
  @Id @GeneratedValue Long id;
  String name;
  boolean ripe;

  void setName(String name) {
    this.name = name;
  }

  void ripen() {
    ripe = true;
  }
}
