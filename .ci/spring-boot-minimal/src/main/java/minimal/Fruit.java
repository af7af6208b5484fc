package minimal;

import io.github.tayberry.GraphQLType;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
@GraphQLType(allFields = true)
public class Fruit {
  @Id Long id;
}
