package orchard;

import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

@Entity
@GraphQLType(allFields = true)
public class Fruit {
  @Id Long id;
  String name;

  @GraphQLField(deprecated = "Use name.")
  String title;

  @ManyToOne Color color;
}
