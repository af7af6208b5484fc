package io.github.tayberry.samples.spring;

import io.github.tayberry.Caller;
import io.github.tayberry.Changes;
import io.github.tayberry.GraphQLMutation;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.Permission;
import java.util.List;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Component;

/** Queries and mutations on a bean, which method security wraps in a proxy. */
@Component
public class NoteResolvers {
  private final NoteRepository notes;
  private final Archive archive;

  NoteResolvers(NoteRepository notes, Archive archive) {
    this.notes = notes;
    this.archive = archive;
  }

  /** The repository finds everyone's notes, and the row rule leaves only the caller's. */
  @GraphQLQuery
  public List<Note> searchNotes(String text) {
    return notes.findByTitleContainingIgnoreCaseOrderById(text);
  }

  /** How many notes all the users have. */
  @GraphQLQuery
  @PreAuthorize("hasRole('ADMIN')")
  public int noteCount() {
    return Math.toIntExact(notes.count());
  }

  /** Archives all of these notes, or none. */
  @GraphQLMutation
  @Permission(authenticated = true)
  public List<Note> archiveNotes(List<Integer> ids, Caller caller, Changes changes) {
    List<Note> archived =
        ids.stream().map(id -> archive.put(id, caller.name().orElseThrow())).toList();
    archived.forEach(changes::updated);
    return archived;
  }
}
