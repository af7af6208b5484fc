package io.github.tayberry.samples.spring;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

/** An ordinary Spring Data repository. It sees every row, since row rules are the API's. */
interface NoteRepository extends JpaRepository<Note, Long> {
  List<Note> findByTitleContainingIgnoreCaseOrderById(String text);

  Optional<Note> findByIdAndOwner(long id, String owner);
}
