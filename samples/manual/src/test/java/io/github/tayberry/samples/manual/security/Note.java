package io.github.tayberry.samples.manual.security;

import io.github.tayberry.Caller;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.RowRule;
import io.github.tayberry.query.Condition;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
@GraphQLType(fields = {"id", "title"})
@GraphQLWrites(fields = "title", mutations = GraphQLWrites.Mutation.DELETE)
class Note {
  @Id Long id;
  String title;
  String keeper;
  boolean locked;

  void setTitle(String title) {
    this.title = title;
  }

  @RowRule
  static Condition own(NotePaths note, Caller caller) {
    return caller.name().map(name -> note.keeper().eq(name)).orElse(Condition.never());
  }

  @RowRule(writes = true) // a further rule for rows that are created, changed or deleted
  static Condition open(NotePaths note) {
    return note.locked().eq(false);
  }
}
