package io.github.tayberry.test;

import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.util.List;

@Entity
@GraphQLType(allFields = true)
public class Rack {
  @Id Long id;

  @OneToMany(mappedBy = "rack")
  List<Book> books;

  /** Does not declare what it reads, so it costs a lazy load for each rack. */
  @GraphQLField
  int getBookCount() {
    return books.size();
  }
}
