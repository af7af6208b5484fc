package io.github.tayberry.samples.quarkus;

import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.Permission;
import io.github.tayberry.WriteKind;
import io.quarkus.hibernate.orm.panache.PanacheEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.validation.constraints.NotBlank;
import org.jspecify.annotations.Nullable;

/** A book, which anyone can look up. */
@Entity
@GraphQLType(
    allFields = true,
    subscriptions = {WriteKind.CREATE, WriteKind.DELETE})
@GraphQLWrites(
    fields = {"title", "shelf"},
    permission = @Permission(roles = "librarian"))
public class Book extends PanacheEntity {
  @NotBlank(message = "A book needs a title.")
  @Column(nullable = false)
  public String title;

  @ManyToOne(fetch = FetchType.LAZY)
  public @Nullable Shelf shelf;
}
