package io.github.tayberry.samples.spring;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An ordinary service. Called from a resolver, it joins the field's transaction. */
@Service
class Archive {
  private final NoteRepository notes;

  Archive(NoteRepository notes) {
    this.notes = notes;
  }

  @Transactional
  public Note put(long id, String owner) {
    Note note =
        notes
            .findByIdAndOwner(id, owner)
            .orElseThrow(
                () -> new ApiException(ErrorCode.NOT_FOUND, "There is no note " + id + "."));
    note.archive();
    return notes.saveAndFlush(note);
  }
}
