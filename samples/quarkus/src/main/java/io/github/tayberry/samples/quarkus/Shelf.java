package io.github.tayberry.samples.quarkus;

import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.Permission;
import io.quarkus.hibernate.orm.panache.PanacheEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;

/** Where books stand. */
@Entity
@GraphQLType(allFields = true, plural = "shelves")
@GraphQLWrites(
    fields = {"name", "books"},
    nested = "books",
    permission = @Permission(roles = "librarian"))
public class Shelf extends PanacheEntity {
  @Column(nullable = false, unique = true)
  public String name;

  @OneToMany(mappedBy = "shelf")
  public List<Book> books = new ArrayList<>();
}
