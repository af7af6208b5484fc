package io.github.tayberry.samples.manual.security;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.query.Select;

@GraphQLApi(types = {Note.class, Patient.class})
final class Clinic {
  @GraphQLQuery
  static Select<Note> searchNotes(String text) {
    return NotePaths.select().where(note -> note.title().containsIgnoreCase(text));
  }
}
