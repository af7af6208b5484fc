package orchard;

import io.github.tayberry.GraphQLType;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.util.List;

@Entity
@GraphQLType(allFields = true)
public class Color {
  @Id Long id;
  String name;

  @OneToMany(mappedBy = "color")
  List<Fruit> fruits;
}
