package io.github.tayberry.samples.spring;

import io.github.tayberry.BeforeWrite;
import io.github.tayberry.Caller;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.Permission;
import io.github.tayberry.RowRule;
import io.github.tayberry.WriteKind;
import io.github.tayberry.query.Condition;
import io.github.tayberry.rest.RestResource;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.validation.constraints.NotBlank;
import org.jspecify.annotations.Nullable;

/** A note, which only its owner can see or change. */
@Entity
@RestResource
@GraphQLType(
    fields = {"id", "title", "archived", "topic"},
    subscriptions = {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE})
@GraphQLWrites(
    fields = {"title", "topic"},
    permission = @Permission(authenticated = true))
public class Note {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  @NotBlank(message = "A note needs a title.")
  @Column(nullable = false)
  String title;

  @Column(nullable = false)
  String owner;

  boolean archived;

  @ManyToOne(fetch = FetchType.LAZY)
  @Nullable Topic topic;

  @RowRule
  static Condition own(NotePaths note, Caller caller) {
    return caller.name().map(name -> note.owner().eq(name)).orElse(Condition.never());
  }

  @BeforeWrite(WriteKind.CREATE)
  static void sign(Note note, Caller caller) {
    note.owner = caller.name().orElseThrow();
  }

  void setTitle(String title) {
    this.title = title;
  }

  @Nullable Topic getTopic() {
    return topic;
  }

  void setTopic(@Nullable Topic topic) {
    this.topic = topic;
  }

  void archive() {
    archived = true;
  }
}
